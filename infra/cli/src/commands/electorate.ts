import {
  describeSource,
  type Electorate,
  type NamedBy,
  publishElectorate,
  takeSnapshot,
} from "@sealgate/sdk/electorate";
import { type Command, Option } from "commander";
import { commandGroup, id, jsonCommand, wholeNumber } from "../arguments.ts";
import {
  describeColumns,
  loadElectorate,
  printWarnings,
  type ReadOptions,
  readList,
  weight,
  withReadOptions,
  writeList,
} from "../electorate/file.ts";
import { nameOf, requireMembership } from "../electorate/lists.ts";
import { progressPrinter } from "../electorate/progress.ts";
import { CliError } from "../errors.ts";
import { loadNetwork, type NetworkOptions, networkCommand } from "../network-file.ts";
import { type OutputOptions, printResult, table } from "../output.ts";

type FileOptions = OutputOptions & ReadOptions;

interface SnapshotOptions extends NetworkOptions {
  readonly staked?: true;
  readonly holders?: string;
  readonly bondedOnly?: boolean;
  readonly height?: number;
  readonly minWeight?: bigint;
  readonly out: string;
}

interface PublishOptions extends NetworkOptions, ReadOptions {
  readonly proposal?: number;
  readonly space?: string;
}

export function electorateCommand(): Command {
  return commandGroup("electorate", "make, check and publish a list of voters", [
    withReadOptions(
      jsonCommand("build <file>", "read a CSV, JSON or xlsx list, and print its root, size and total weight"),
    )
      .option("--out <file>", "write the clean list, as CSV or .json")
      .action(build),
    networkCommand("snapshot", "list the stakers, or a token's holders, on the source chain")
      .addOption(new Option("--staked", "weigh accounts by their stake").conflicts("holders"))
      .option("--holders <denom>", "weigh accounts by their balance of this token")
      .addOption(
        new Option("--bonded-only", "leave out stake with jailed and inactive validators").conflicts(
          "holders",
        ),
      )
      .option("--height <block>", "default: the latest", wholeNumber(1))
      .option("--min-weight <weight>", "leave out accounts with less, in the smallest unit", weight)
      .requiredOption("--out <file>", "where to write the list, as CSV or .json")
      .action(snapshot),
    withReadOptions(jsonCommand("proof <file> <address>", "print one voter's weight and proof")).action(
      prove,
    ),
    withReadOptions(networkCommand("publish <file>", "hand the clerk the list of a proposal or space"))
      .addOption(
        new Option("--proposal <id>", "the proposal that has this list").argParser(id).conflicts("space"),
      )
      .option("--space <name>", "the space that has it")
      .action(publish),
  ]);
}

async function build(file: string, options: FileOptions & { readonly out?: string }): Promise<void> {
  const reading = await readList(file, options);
  const { list, columns, warnings } = reading;
  if (options.out) await writeList(options.out, reading);
  printWarnings(warnings);
  printList(options, list, { columns, warnings }, [["Columns", describeColumns(columns)]]);
}

async function snapshot(options: SnapshotOptions): Promise<void> {
  const { staked, holders, bondedOnly, height, minWeight, out } = options;
  const subject = holders === undefined ? staked && { staked, bondedOnly } : { holders };
  if (!subject) throw new CliError("Say whom to list, with --staked or --holders DENOM.");
  const taken = await takeSnapshot(
    await loadNetwork(options),
    { ...subject, height, minWeight },
    { onProgress: progressPrinter() },
  );
  await writeList(out, taken);
  printWarnings(taken.warnings);
  printList(options, taken.list, { height: taken.height, warnings: taken.warnings, out }, [
    ["Written to", out],
  ]);
}

async function prove(file: string, address: string, options: FileOptions): Promise<void> {
  const membership = requireMembership(await loadElectorate(file, options), address, file);
  printResult(options, membership, [`Weight ${membership.weight}`, ...membership.proof]);
}

async function publish(file: string, options: PublishOptions): Promise<void> {
  const { proposal, space } = options;
  const namedBy: NamedBy | undefined = proposal ? { proposalId: proposal } : space ? { space } : undefined;
  if (!namedBy) throw new CliError("Say whose list it is, with --proposal ID or --space NAME.");
  const [network, list] = await Promise.all([loadNetwork(options), loadElectorate(file, options)]);
  await publishElectorate(network, list, namedBy);
  printResult(options, { root: list.root, published: true }, `The clerk has the list of ${nameOf(namedBy)}.`);
}

function printList(
  options: OutputOptions,
  list: Electorate & { readonly source?: string },
  fields: object,
  rows: string[][],
): void {
  const { root, size, totalWeight, source } = list;
  printResult(
    options,
    { root, size, totalWeight, source, ...fields },
    table([
      ["Root", root],
      ["Voters", String(size)],
      ["Total weight", String(totalWeight)],
      ...(source ? [["Source", describeSource(source)]] : []),
      ...rows,
    ]),
  );
}
