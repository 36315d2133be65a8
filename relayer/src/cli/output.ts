import type { RunOptions } from "../log.ts";
import type { Flags } from "./flags.ts";

export function print({ json }: Flags, result: unknown, lines: readonly string[]): void {
  process.stdout.write(`${json ? JSON.stringify(result) : lines.join("\n")}\n`);
}

/** A command reports through its result, so logs are off unless asked for. */
export function quietly({ logLevel = "silent" }: Flags): RunOptions {
  return { logLevel };
}

/** Ascending numbers as `1-4, 7`. */
export function ranges(numbers: readonly number[]): string {
  const starts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const ends = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  const parts = starts.map((start, index) =>
    start === ends[index] ? `${start}` : `${start}-${ends[index]}`,
  );
  return parts.length > 20 ? `${parts.slice(0, 20).join(", ")}, ...` : parts.join(", ");
}
