// Rows of cells as a table: tells titles and the header from the voters.
import { problemAt, quoted } from "../error.ts";
import { looksLikeAddress, looksLikeAmount, looksLikeBadAddress, looksLikeNumber } from "./cells.ts";
import { isAddressName, isAmountName } from "./names.ts";
import type { Column, Row, Table } from "./table.ts";

const MAX_COLUMNS = 1000;

export function tableOfGrid(grid: readonly Row[]): Table {
  const firstAddress = grid.findIndex(({ cells }) => cells.some(looksLikeAddress));
  const sample = grid[firstAddress];
  if (!sample) throw problemAt(grid[0]?.line ?? 1, "The file holds no address.");

  const above = grid.slice(0, firstAddress);
  const header = findHeader(above, sample);
  // Without a header, a row that is shaped like a voter is one with a broken address rather than a title.
  const firstVoter = header
    ? above.indexOf(header) + 1
    : grid.findIndex((row) => row === sample || hasBadAddress(row, sample) || hasAmount(row, sample));
  const width = usedWidth(header ?? sample);
  const { line } = header ?? sample;
  if (width > MAX_COLUMNS) throw problemAt(line, `The limit is ${MAX_COLUMNS} columns.`);
  const doubtful = grid.slice(0, firstVoter).findLast((row) => row !== header || !namesItsColumns(row));
  return {
    line,
    columns: columnsOf(header && !countsFromZero(header) ? header.cells : [], width),
    rows: grid.slice(firstVoter).map((row) => withinWidth(row, width)),
    warnings:
      doubtful && !/^sep=/i.test(doubtful.cells[0] ?? "") ? [skipped(doubtful, doubtful === header)] : [],
  };
}

function findHeader(above: readonly Row[], sample: Row): Row | undefined {
  const candidates = above.filter((row) => isHeader(row, sample));
  const last = candidates.at(-1);
  const named = candidates.findLast(({ cells }) =>
    cells.some((cell) => /^(\w+ ?)?address$|^(addr|wallet)$/i.test(cell)),
  );
  // Under a line that says "address", a later one is a voter unless it names columns too.
  const header = named && last && !namesItsColumns(last) ? named : last;
  const earlierVoter =
    header &&
    !namesItsColumns(header) &&
    above.slice(0, above.indexOf(header)).some((row) => hasBadAddress(row, sample));
  return earlierVoter ? undefined : header;
}

function isHeader(row: Row, sample: Row): boolean {
  const { cells } = row;
  if (countsFromZero(row) && usedWidth(row) === usedWidth(sample)) return true;
  if (cells.some(looksLikeNumber) || hasBadAddress(row, sample)) return false;
  const namesAddress = cells.some(isAddressName);
  if (!namesAddress && hasAmount(row, sample)) return false;
  // It names every column that holds something, except perhaps a first one of row numbers.
  const namesAll = sample.cells.every((cell, at) => cell === "" || at === 0 || Boolean(cells[at]));
  const namesSeveral = cells.filter((cell) => cell !== "").length > 1;
  if (namesSeveral) return namesAll || namesAddress;
  return namesAll && (usedWidth(sample) === 1 || (namesAddress && cells[0] === ""));
}

function namesItsColumns(row: Row): boolean {
  return countsFromZero(row) || row.cells.some((cell) => isAddressName(cell) || isAmountName(cell));
}

/** How a data frame heads columns that have no names. */
function countsFromZero({ cells }: Row): boolean {
  return /^,?0,1(,2(,3(,4)?)?)?$/.test(cells.join());
}

function hasBadAddress({ cells }: Row, sample: Row): boolean {
  // Alone above a wider table, `example.org` is a title.
  if (
    cells.filter(Boolean).length === 1 &&
    sample.cells.filter(Boolean).length > 1 &&
    /^\S+\.\S+$/.test(cells[0] ?? "")
  )
    return false;
  return cells.some(
    (cell, at) =>
      looksLikeAddress(sample.cells[at] ?? "") && looksLikeBadAddress(cell) && !isFlattenedField(cell),
  );
}

/** Such as `user.address`, which is no name service's name. */
function isFlattenedField(cell: string): boolean {
  return isAddressName(/\.(\w+)$/.exec(cell)?.[1] ?? "") || /\.id$/.test(cell);
}

function hasAmount({ cells }: Row, sample: Row): boolean {
  return cells.some((cell, at) => looksLikeAmount(sample.cells[at] ?? "") && looksLikeAmount(cell));
}

function columnsOf(header: readonly string[], width: number): Column[] {
  return Array.from({ length: width }, (_, index) => {
    const label = header[index] ?? "";
    const unique = label !== "" && header.indexOf(label) === header.lastIndexOf(label);
    const name = unique ? label : label ? `${label} (column ${index + 1})` : `column ${index + 1}`;
    // A first column with no name, under a header, numbers the rows.
    return { index, name, label: label || (index === 0 && header.length > 0 ? "#" : ""), nested: false };
  });
}

function withinWidth(row: Row, width: number): Row {
  const extra = row.cells.find((cell, at) => at >= width && cell !== "");
  if (extra === undefined) return row;
  const problem = `${quoted(extra)} stands beyond the last column. If it is part of the weight, write digits only.`;
  return { ...row, problem };
}

function skipped({ line, cells }: Row, asHeader: boolean): string {
  const text = cells.filter(Boolean).join(", ");
  return `Line ${line}, ${quoted(text)}, was taken for a ${asHeader ? "header" : "title"} and not for a voter.`;
}

function usedWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}
