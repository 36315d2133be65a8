import Papa from "papaparse";
import { type Cells, findLayout, type Layout } from "./columns.ts";
import { problemAt, quoted } from "./error.ts";
import { MAX_VOTERS } from "./limits.ts";
import { looksLikeAddress } from "./names.ts";
import type { VoterRow } from "./row.ts";
import { cleanCell, lineCounter } from "./text.ts";

const DELIMITERS = [",", ";", "\t", "|", " "];
const SAMPLE_CHARACTERS = 32_768;
const MAX_ROWS = MAX_VOTERS + 100;

export function readCsv(text: string): VoterRow[] {
  const rows = splitRows(text, findDelimiter(text), true);
  const layout = findLayout(rows);
  return rows.slice(layout.firstVoter).map((row) => toVoterRow(row, layout));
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

function splitRows(text: string, delimiter: string, strict: boolean): Cells[] {
  const lineAt = lineCounter(text);
  const rows: Cells[] = [];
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
      if (rows.push({ line, cells }) > MAX_ROWS) throw problemAt(line, `The limit is ${MAX_VOTERS} voters.`);
    },
  });
  return rows;
}

// "#" may also head a column of row numbers, and "#1" may number a voter.
function isComment(cells: readonly string[]): boolean {
  return /^#\s*[^\s\d]/.test(cells[0] ?? "") && !cells.slice(1).some(looksLikeAddress);
}

function toVoterRow({ line, cells }: Cells, layout: Layout): VoterRow {
  const extra = cells.slice(layout.width).find((cell) => cell !== "");
  if (extra !== undefined) {
    return {
      line,
      problem: `${quoted(extra)} stands beyond the last column. If it is part of the weight, write digits only.`,
    };
  }
  const weight = layout.weight === undefined ? undefined : (cells[layout.weight] ?? "");
  return { line, address: cells[layout.address] ?? "", weight };
}
