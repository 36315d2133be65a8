import { InvalidInputError, SealgateError } from "../errors.ts";
import { type FilePreview, REMEDY_ADVICE, type Remedy } from "./options.ts";

const PROBLEMS_IN_MESSAGE = 10;
const NAMES_IN_MESSAGE = 12;

export interface ElectorateProblem {
  /** The line of the file, or the position in a list of entries, counted from 1. */
  readonly line: number;
  readonly message: string;
}

interface Findings {
  readonly problemCount?: number;
  readonly remedies?: readonly Remedy[];
  readonly preview?: FilePreview;
}

/** The list cannot be used as it is. `problems` says where and why. */
export class ElectorateError extends SealgateError {
  override name = "ElectorateError";
  override readonly code = "electorate";
  /** The first 1,000. */
  readonly problems: readonly ElectorateProblem[];
  readonly problemCount: number;
  /** The options that would settle some of them. */
  readonly remedies: readonly Remedy[];
  readonly preview: FilePreview | undefined;

  constructor(problems: readonly ElectorateProblem[], findings: Findings = {}) {
    const { problemCount = problems.length, remedies = [], preview } = findings;
    const shown = problems
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map(({ line, message }) => `line ${line}: ${message}`);
    if (problemCount > shown.length) shown.push(`and ${problemCount - shown.length} more`);
    const advice = remedies.map((remedy) => REMEDY_ADVICE[remedy]);
    if (advice.length > 0 && preview?.columns.length)
      advice.unshift(`Its columns are ${listed(preview.columns)}.`);
    super(`The electorate has ${problemCount === 1 ? "a problem" : `${problemCount} problems`}.`, {
      advice: advice.join(" ") || undefined,
      details: shown.join("\n"),
    });
    this.problems = problems;
    this.problemCount = problemCount;
    this.remedies = remedies;
    this.preview = preview;
  }
}

/** A fault of one row that an option would settle. */
export class RowError extends InvalidInputError {
  constructor(
    message: string,
    readonly remedies: readonly Remedy[],
  ) {
    super(message);
  }
}

export function problemAt(line: number, message: string, ...remedies: Remedy[]): ElectorateError {
  return new ElectorateError([{ line, message }], { remedies });
}

/** A user's value, short and with control characters escaped, for a message. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 70 ? `${value.slice(0, 70)}…` : value);
}

/** `"a", "b" and "c"`. */
export function listed(values: readonly string[], conjunction = "and"): string {
  const names = values.slice(0, NAMES_IN_MESSAGE).map(quoted);
  const last = values.length > names.length ? `${values.length - names.length} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} ${conjunction} ${last}` : (last ?? "");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
