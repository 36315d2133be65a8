import Papa from "papaparse";
import { problemAt } from "../error.ts";
import { MAX_ROWS } from "../limits.ts";
import { looksLikeAddress } from "./cells.ts";
import { tableOfGrid } from "./grid.ts";
import { type FoundList, type Row, tooManyRows } from "./table.ts";
import { cleanCell, lineCounter } from "./text.ts";

const DELIMITERS = [",", ";", "\t", "|", " "];
const SAMPLE_CHARACTERS = 32_768;
const YAML_SAMPLE_LINES = 40;

export function csvList(text: string): FoundList {
  if (isYaml(text)) {
    throw problemAt(1, "This is YAML. Export it again as JSON: with a Cosmos command, add --output json.");
  }
  return { name: "", line: 1, read: () => tableOfGrid(splitRows(text, findDelimiter(text), true)) };
}

// A plain list of `- address` lines is YAML too, but reads well enough as a table.
function isYaml(text: string): boolean {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split("\n")
    .filter((line) => !/^\s*(#|---|$)/.test(line))
    .slice(0, YAML_SAMPLE_LINES);
  const keys = lines.map((line) => /^[\s-]*['"]?([\w@./]+)['"]?:(?: |$)/.exec(line)?.[1]);
  const fields = new Set(keys.filter((key) => key !== undefined));
  const addressesInFields = lines.some(
    (line, at) => keys[at] && line.split(/[\s'":]+/).some(looksLikeAddress),
  );
  return fields.size > 1 && addressesInFields && lines.every((line, at) => keys[at] || /^(\s|- )/.test(line));
}

// Counting delimiters would be fooled by titles and decimal commas; the right one sets addresses apart.
function findDelimiter(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const scores = DELIMITERS.map(
    (delimiter) =>
      splitRows(sample, delimiter, false).filter(({ cells }) => cells.some(looksLikeAddress)).length,
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function splitRows(text: string, delimiter: string, strict: boolean): Row[] {
  const lineAt = lineCounter(text);
  const rows: Row[] = [];
  let rowStart = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }) => {
      const line = lineAt(rowStart);
      rowStart = meta.cursor;
      // An open quote swallows the following voters into one cell.
      if (strict && errors.length > 0) throw problemAt(line, "A quote is not closed, or text follows it.");
      const cells = data.map(cleanCell).filter((cell) => delimiter !== " " || cell !== "");
      if (cells.every((cell) => cell === "") || isComment(cells)) return;
      if (rows.push({ line, cells }) > MAX_ROWS) throw tooManyRows(line);
    },
  });
  return rows;
}

// "#" may also head a column of row numbers, and "#1" may number a voter.
function isComment(cells: readonly string[]): boolean {
  return /^#\s*[^\s\d]/.test(cells[0] ?? "") && !cells.slice(1).some(looksLikeAddress);
}
