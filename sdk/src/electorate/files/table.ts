// Every kind of file is read into a table first, so that one set of rules chooses among its columns.
import { type ElectorateError, listed, problemAt, quoted } from "../error.ts";
import { MAX_ROWS, MAX_VOTERS } from "../limits.ts";
import type { Remedy } from "../options.ts";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the row gives no voter, whichever columns are used. */
  readonly problem?: string;
}

export interface Column {
  readonly index: number;
  /** Unique in its table: what is shown, and what an option names. */
  readonly name: string;
  /** What the file calls it, with no path before it. Empty if it has no name. */
  readonly label: string;
  /** It lies deeper in the JSON than the voter's own fields, or beside the list. */
  readonly nested: boolean;
}

export interface Table {
  /** Of the header, or else of the first row. */
  readonly line: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly warnings: readonly string[];
}

/** One of the lists that a file holds. */
export interface FoundList {
  readonly name: string;
  readonly line: number;
  /** Taken when no option names another, if it is the only such list. */
  readonly obvious?: boolean;
  read(): Table;
}

const SAMPLE_CELLS = 500;

/** The column's first cells that hold something. */
export function sampleOf({ rows }: Table, { index }: Column): string[] {
  const sample: string[] = [];
  for (const { cells } of rows) {
    const cell = cells[index];
    if (cell && sample.push(cell) === SAMPLE_CELLS) break;
  }
  return sample;
}

export function tooManyRows(line: number): ElectorateError {
  return problemAt(line, `The limit is ${MAX_VOTERS} voters, in at most ${MAX_ROWS} rows.`);
}

export function namesOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => name);
}

/** The column that an option names: in full, by the last part of its path, or by its position. */
export function columnNamed({ columns, line }: Table, given: string, option: Remedy): Column {
  const wanted = given.trim().toLowerCase();
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => name === given,
    // A coin is one column, though the file has its amount in a field of its own.
    ({ name }) => [name, `${name}.amount`].some((path) => path.toLowerCase() === wanted),
    ({ label }) => label !== "" && label.toLowerCase() === wanted,
    ({ index }) => String(index + 1) === wanted,
  ];
  const matches = tests.map((test) => columns.filter(test)).find(({ length }) => length > 0) ?? [];
  const [column, other] = matches;
  if (!column) throw problemAt(line, `No column is called ${quoted(given)}.`, option);
  if (other) throw problemAt(line, `${quoted(given)} could be ${listed(namesOf(matches), "or")}.`, option);
  return column;
}
