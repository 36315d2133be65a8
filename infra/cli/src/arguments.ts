import { Command, InvalidArgumentError, Option } from "commander";
import { CliError } from "./errors.ts";

const SECONDS_PER_UNIT: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

export const id = wholeNumber(1);

export function seconds(text: string): number {
  const [, count, unit = ""] = /^([1-9]\d{0,8})\s*([smhd])$/i.exec(text) ?? [];
  const perUnit = SECONDS_PER_UNIT[unit.toLowerCase()];
  if (!perUnit) throw new InvalidArgumentError("Expected a number and a unit, such as 90s, 30m, 12h or 7d.");
  return Number(count) * perUnit;
}

/** In the largest unit that `seconds` reads back exactly. */
export function formatSeconds(count: number): string {
  const [unit, size] = Object.entries(SECONDS_PER_UNIT).findLast(([, each]) => count % each === 0) ?? [
    "s",
    1,
  ];
  return `${count / size}${unit}`;
}

/** A percentage with up to two decimals, in hundredths of a percent. */
export function basisPoints(text: string): number {
  const [, whole, fraction = ""] = /^(\d{1,3})(?:\.(\d{1,2}))?%?$/.exec(text) ?? [];
  const value = Number(`${whole}${fraction.padEnd(2, "0")}`);
  if (value <= 10_000) return value;
  throw new InvalidArgumentError("Expected a percentage from 0 to 100, such as 33.4.");
}

export function instant(text: string): Date {
  const date = new Date(text);
  const zoned = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.test(text);
  if (zoned && !Number.isNaN(date.getTime())) return date;
  throw new InvalidArgumentError("Expected a time with its zone, such as 2027-03-01T18:00Z.");
}

export function jsonCommand(nameAndArguments: string, description: string): Command {
  const [name, ...args] = nameAndArguments.split(" ");
  const command = new Command(name)
    .description(description)
    .option("--json", "print the result as one line of JSON");
  return args.length > 0 ? command.arguments(args.join(" ")) : command;
}

export interface ClosingOptions {
  readonly duration?: number;
  readonly closesAt?: Date;
}

export function withClosing(command: Command): Command {
  return command
    .addOption(new Option("--duration <time>", "how long it stays open: 30m, 12h, 7d").argParser(seconds))
    .addOption(new Option("--closes-at <time>", "when it closes").argParser(instant).conflicts("duration"));
}

export function closingOf({
  duration,
  closesAt,
}: ClosingOptions): { durationSeconds: number } | { closesAt: Date } {
  if (closesAt) return { closesAt };
  if (duration) return { durationSeconds: duration };
  throw new CliError("Say when it closes, with --duration or --closes-at.");
}

export interface PageOptions {
  readonly before?: number;
  readonly limit?: number;
}

export function withPaging(command: Command): Command {
  return command
    .option("--before <id>", "list those older than this one", id)
    .option("--limit <count>", "how many to list, newest first", wholeNumber(1, 100));
}

export function newestFirst({ before, limit }: PageOptions): {
  startAfter?: number;
  limit?: number;
  descending: true;
} {
  return { startAfter: before, limit, descending: true };
}

export function commandGroup(name: string, description: string, commands: readonly Command[]): Command {
  const group = new Command(name).description(description);
  for (const command of commands) group.addCommand(command);
  return group;
}
