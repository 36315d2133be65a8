// Lists of voters in files, for every command that takes or writes one.
import {
  type ElectorateReading,
  formatElectorate,
  type ReadOptions,
  readElectorate,
} from "@sealgate/sdk/electorate";
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "../arguments.ts";
import { CliError, messageOf } from "../errors.ts";
import { readBytes, writeAtomically } from "../files.ts";
import { printNote } from "../output.ts";

export type { ReadOptions };

export function weight(text: string): bigint {
  if (/^\d{1,39}$/.test(text)) return BigInt(text);
  throw new InvalidArgumentError("Expected a whole number, in the weights' own unit.");
}

export function withReadOptions(command: Command): Command {
  const options = [
    new Option("--address-column <name>", "the column or JSON field of the voters"),
    new Option("--weight-column <name>", "the column or JSON field of their weights"),
    new Option("--equal", "give everyone 1").conflicts(["weightColumn", "denom"]),
    new Option("--decimals <count>", "multiply weights by 10 to this power").argParser(wholeNumber(0, 36)),
    new Option("--decimal-mark <mark>", "which mark starts the decimals").choices([".", ","]),
    new Option("--sum-duplicates", "add up the rows of one account"),
    new Option("--skip-contracts", "leave out 32-byte accounts, which cannot sign"),
    new Option("--min-weight <weight>", "leave out accounts with less").argParser(weight),
    new Option("--denom <name>", "count only this token"),
    new Option("--list <name>", "the sheet or JSON path, if the file has several lists"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading the list of voters:"));
  return command;
}

export async function readList(file: string, options: ReadOptions): Promise<ElectorateReading> {
  return readElectorate(await readBytes(file, "the electorate file"), options);
}

/** Also says, on standard error, how the file was read. */
export async function loadElectorate(
  file: string,
  options: ReadOptions = {},
): Promise<ElectorateReading["list"]> {
  const { list, columns, warnings } = await readList(file, options);
  printNote(`${file}: ${list.size} voters, total weight ${list.totalWeight}. ${describeColumns(columns)}.`);
  printWarnings(warnings);
  return list;
}

export function describeColumns({ address, weight }: ElectorateReading["columns"]): string {
  return `Voters from "${address}", ${weight === null ? "and everyone has a weight of 1" : `weights from "${weight}"`}`;
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) printNote(`warning: ${warning}`);
}

/** JSON if the name says so, and otherwise CSV. */
export async function writeList(file: string, voters: Parameters<typeof formatElectorate>[0]): Promise<void> {
  await writeAtomically(file, formatElectorate(voters, /\.json$/i.test(file) ? "json" : "csv")).catch(
    (cause: unknown) => {
      throw new CliError(`Cannot write ${file}.`, { details: messageOf(cause), cause });
    },
  );
}
