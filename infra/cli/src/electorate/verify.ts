import { voting } from "@sealgate/sdk";
import { checkElectorate, describeSource, repeatSnapshot, type VoterList } from "@sealgate/sdk/electorate";
import type { Command } from "commander";
import { id } from "../arguments.ts";
import { CliError } from "../errors.ts";
import { type NetworkOptions, networkCommand, publicGateway } from "../network-file.ts";
import { printResult, table } from "../output.ts";
import { printWarnings, withReadOptions, writeList } from "./file.ts";
import { auditAmendment, auditRows, findList, type ListOptions } from "./lists.ts";
import { progressPrinter } from "./progress.ts";

type VerifyOptions = NetworkOptions & ListOptions & { readonly out?: string };

export function verifyCommand(): Command {
  const command = networkCommand(
    "verify",
    "check the electorate: rebuild a snapshot from the chain, or else read the list",
  )
    .argument("<id>", "the proposal", id)
    .option("--electorate <file>", "check this list instead")
    .option("--out <file>", "write the list that was rebuilt from the chain");
  return withReadOptions(command).action(verify);
}

async function verify(proposalId: number, options: VerifyOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const { network } = gateway;
  const proposal = await voting(gateway).proposal(proposalId);
  if (!proposal) throw new CliError(`There is no proposal ${proposalId}.`);
  const stated = proposal.electorate;
  if (!stated) throw new CliError(`Proposal ${proposalId} has no electorate: any key may vote.`);

  const source = options.electorate ? undefined : stated.source;
  let list: VoterList | undefined;
  if (source) {
    const snapshot = await repeatSnapshot(network, source, { onProgress: progressPrinter() });
    printWarnings(snapshot.warnings);
    if (options.out) await writeList(options.out, snapshot);
    list = snapshot.list;
    checkElectorate(list, stated, "snapshot");
  } else {
    if (options.out)
      throw new CliError("--out writes a snapshot that was rebuilt from the chain, and there is none here.");
    list = await findList(network, stated, { proposalId }, options);
  }
  if (!list) {
    throw new CliError(`Proposal ${proposalId} records no snapshot, and no clerk has its list.`, {
      advice: "Name the file with --electorate.",
    });
  }

  const amendmentCheck = await auditAmendment(network, proposal, { ...options, strict: true });
  const { root, size, totalWeight } = list;
  const against = source ? "chain" : options.electorate ? "file" : "clerk";
  printResult(
    options,
    { verified: true, against, root, size, totalWeight, source: stated.source ?? null, amendmentCheck },
    [
      source
        ? `Verified against the chain. ${describeSource(source)} give this very electorate.`
        : "Root, size and total weight agree with the list. Who belongs on it was not checked.",
      ...table([
        ["Root", root],
        ["Voters", String(size)],
        ["Total weight", String(totalWeight)],
        ...auditRows("New list", amendmentCheck),
      ]),
    ],
  );
}
