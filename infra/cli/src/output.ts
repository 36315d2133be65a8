// Results go to standard output and everything else to standard error, so that pipes get only results.
import { SealgateError } from "@sealgate/sdk";
import { messageOf } from "./errors.ts";

export interface OutputOptions {
  readonly json?: boolean;
}

/** Prints `value` as one line of JSON, with integers of any size as strings, or else `text`. */
export function printResult({ json }: OutputOptions, value: unknown, text: string | readonly string[]): void {
  process.stdout.write(`${json ? toJson(value) : [text].flat().map(printable).join("\n")}\n`);
}

export function printNote(text: string): void {
  process.stderr.write(`${text.split("\n").map(printable).join("\n")}\n`);
}

export function reportFailure(error: unknown, json: boolean): void {
  process.exitCode = 1;
  printNote(`error: ${messageOf(error)}`);
  if (!json) return;
  const code = error instanceof SealgateError ? error.code : "error";
  const problems = error instanceof SealgateError && "problems" in error ? error.problems : undefined;
  const { problemCount, reason, leastWeight }: Record<string, unknown> =
    problems || code === "snapshot" || code === "electorate_mismatch" ? Object(error) : {};
  printResult(
    { json },
    { error: { code, message: messageOf(error), problems, problemCount, reason, leastWeight } },
    "",
  );
}

/** Rows as aligned columns, or `whenEmpty`. */
export function table(rows: readonly (readonly string[])[], whenEmpty = ""): string[] {
  const cells = rows.map((row) => row.map(printable));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const lines = cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join("  ")
      .trimEnd(),
  );
  return lines.length > 0 ? lines : [whenEmpty];
}

function toJson(value: unknown): string {
  return printable(
    JSON.stringify(value ?? null, (_, field) => (typeof field === "bigint" ? String(field) : field)),
  );
}

// Names and notes are other people's text: they must not steer the terminal or fake a line.
function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
