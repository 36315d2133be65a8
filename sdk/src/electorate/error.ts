import { SealgateError } from "../errors.ts";

const PROBLEMS_IN_MESSAGE = 10;

export interface ElectorateProblem {
  /** The line of the file, or the position in a list of entries, counted from 1. */
  readonly line: number;
  readonly message: string;
}

/** The list cannot be used as it is. `problems` says where and why. */
export class ElectorateError extends SealgateError {
  override name = "ElectorateError";
  override readonly code = "electorate";
  readonly problems: readonly ElectorateProblem[];

  constructor(problems: readonly ElectorateProblem[]) {
    const shown = problems
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map(({ line, message }) => `line ${line}: ${message}`);
    if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
    super(`The electorate has ${problems.length === 1 ? "a problem" : `${problems.length} problems`}.`, {
      details: shown.join("\n"),
    });
    this.problems = problems;
  }
}

export function problemAt(line: number, message: string): ElectorateError {
  return new ElectorateError([{ line, message }]);
}

/** A user's value, short and with control characters escaped, for a message. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 50 ? `${value.slice(0, 50)}…` : value);
}
