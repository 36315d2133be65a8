// xlsx. Loaded only when a workbook is read.
import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { messageOf } from "../../errors.ts";
import { ElectorateError, problemAt } from "../error.ts";
import { MAX_FILE_BYTES, MAX_ROWS } from "../limits.ts";
import { looksLikeAddress } from "./cells.ts";
import { tableOfGrid } from "./grid.ts";
import { type FoundList, tooManyRows } from "./table.ts";
import { cleanCell, machineNumber } from "./text.ts";

const MAX_UNPACKED_BYTES = 2 * MAX_FILE_BYTES;
const MAX_CELLS = 20 * MAX_ROWS;
/** A spreadsheet keeps this many digits of a number. */
const PRECISION = 15;
const TOO_LARGE = "The workbook is too large. Save the list's sheet as CSV.";

export async function workbookLists(file: Uint8Array): Promise<FoundList[]> {
  const sheets = await Promise.resolve()
    .then(() => readWorkbook(unpacked(file), { parseNumber: numberText }))
    .catch((error: unknown) => {
      if (error instanceof ElectorateError) throw error;
      throw problemAt(1, `This is not a whole xlsx workbook (${messageOf(error)}). Save it as CSV or xlsx.`);
    });
  const lists = sheets.flatMap(({ sheet, data }) => {
    const grid = data
      .map((cells, at) => ({ line: at + 1, cells: cells.map(cellText) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ""));
    if (grid.length > MAX_ROWS) throw tooManyRows(MAX_ROWS + 1);
    const hasVoters = grid.some(({ cells }) => cells.some(looksLikeAddress));
    // A table need not start in column A.
    const margin = grid.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
    const read = (): ReturnType<FoundList["read"]> =>
      tableOfGrid(grid.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })));
    return hasVoters ? [{ name: sheet, line: 1, read }] : [];
  });
  if (lists.length === 0) throw problemAt(1, "The workbook holds no address.");
  return lists;
}

/**
 * The same archive, measured and no longer compressed. The reader would unpack any size, and would do it in
 * workers that a Content-Security-Policy forbids.
 */
function unpacked(file: Uint8Array): ArrayBuffer {
  let bytes = 0;
  const parts = unzipSync(file, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      bytes += originalSize;
      if (bytes > MAX_UNPACKED_BYTES) throw problemAt(1, TOO_LARGE);
      return true;
    },
  });
  const cells = Object.values(parts).reduce((sum, part) => sum + extentOf(new TextDecoder().decode(part)), 0);
  if (cells > MAX_CELLS) throw problemAt(1, TOO_LARGE);
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

/** The reader fills the rectangle up to the farthest cell, however few lie in it. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      1,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** What the sheet shows, without the noise of binary fractions. A number that has lost digits is refused later. */
function numberText(source: string): string {
  const value = Number(source);
  if (Math.abs(value) >= 10 ** PRECISION) return value.toExponential();
  return machineNumber(String(Number(value.toPrecision(PRECISION))));
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? (cell.toJSON() ?? "") : cleanCell(String(cell ?? ""));
}
