// Finds the header, the address column and the weight column of a table. Never guesses between two.
import { problemAt, quoted } from "./error.ts";
import { addressNames, isRowNumberName, looksLikeAddress, weightNames } from "./names.ts";
import { looksLikeNumber } from "./weight.ts";

const NAME_THE_COLUMNS = 'Add a header row that names the columns "address" and "weight".';

export interface Cells {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Layout {
  /** Rows before this one are titles and the header. */
  readonly firstVoter: number;
  readonly address: number;
  /** Absent when the list has no weights. */
  readonly weight: number | undefined;
  /** Cells beyond this many must be empty. */
  readonly width: number;
}

export function findLayout(rows: readonly Cells[]): Layout {
  const firstAddress = rows.findIndex(({ cells }) => cells.some(looksLikeAddress));
  const sample = rows[firstAddress];
  if (!sample) throw problemAt(rows[0]?.line ?? 1, "The file holds no address.");

  const headerAt = rows.slice(0, firstAddress).findLastIndex(({ cells }) => isHeader(cells, sample.cells));
  const header = rows[headerAt];
  const address = addressColumn(sample, header);
  const weight = weightColumn(rows.slice(firstAddress), header, address);
  // Without a header, a row with a weight is a voter with a broken address rather than a title.
  const firstVoter = header
    ? headerAt + 1
    : rows.findIndex(
        (row) => row === sample || (weight !== undefined && looksLikeNumber(row.cells[weight] ?? "")),
      );
  return { firstVoter, address, weight, width: usedWidth(header ?? sample) };
}

function isHeader(cells: readonly string[], sample: readonly string[]): boolean {
  if (cells.some(looksLikeNumber)) return false;
  // It names every column that holds something, except perhaps a first one of row numbers.
  const namesAll = sample.every((cell, at) => cell === "" || at === 0 || Boolean(cells[at]));
  const namesSeveral = cells.filter((cell) => cell !== "").length > 1;
  return namesSeveral
    ? namesAll || addressNames(cells).length > 0
    : namesAll && usedWidth({ cells: sample }) === 1;
}

function addressColumn(sample: Cells, header: Cells | undefined): number {
  const holding = positions(sample.cells, looksLikeAddress);
  const named = addressNames(header?.cells ?? []).filter((at) => holding.includes(at));
  const exact = named.filter((at) => header?.cells[at]?.toLowerCase() === "address");
  const [column] = [holding, named, exact].find((candidates) => candidates.length === 1) ?? [];
  if (column === undefined)
    throw problemAt(sample.line, `Several columns hold addresses. ${NAME_THE_COLUMNS}`);
  return column;
}

function weightColumn(
  voters: readonly Cells[],
  header: Cells | undefined,
  address: number,
): number | undefined {
  const line = header?.line ?? voters[0]?.line ?? 1;
  const named = weightNames(header?.cells ?? []).filter((at) => at !== address);
  if (named.length > 1) {
    const names = named.map((at) => quoted(header?.cells[at] ?? "")).join(" or ");
    throw problemAt(line, `The weight could be ${names}. Name just one column "weight".`);
  }
  if (named.length === 1) return named[0];

  const startingWithDigit = new Set(
    voters.flatMap(({ cells }) => positions(cells, (cell) => /^\W?\d/.test(cell))),
  );
  const candidates = [...startingWithDigit].filter((at) => at !== address && !numbersRows(at, header));
  if (candidates.length === 0) return undefined;
  // An unknown name is believed only in the plain layout: an address, then a number.
  const plain = header
    ? address === 0 && usedWidth(header) === 2
    : !countsUp(candidates[0] ?? 0, address, voters);
  if (candidates.length === 1 && plain) return candidates[0];
  throw problemAt(line, `It is not clear which column holds the weight. ${NAME_THE_COLUMNS}`);
}

function numbersRows(column: number, header: Cells | undefined): boolean {
  const name = header?.cells[column];
  return name !== undefined && isRowNumberName(name) && (name !== "" || column === 0);
}

/** 1, 2, 3… ahead of the addresses may be row numbers. */
function countsUp(column: number, address: number, voters: readonly Cells[]): boolean {
  const start = voters[0]?.cells[column] === "0" ? 0 : 1;
  return column < address && voters.every(({ cells }, at) => cells[column] === String(start + at));
}

function usedWidth({ cells }: Pick<Cells, "cells">): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function positions(cells: readonly string[], test: (cell: string) => boolean): number[] {
  return cells.flatMap((cell, at) => (test(cell) ? [at] : []));
}
