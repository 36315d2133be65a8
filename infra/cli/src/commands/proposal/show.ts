import { describeSecrecy, voting } from "@sealgate/sdk";
import type { Command } from "commander";
import { id, newestFirst, type PageOptions, withPaging } from "../../arguments.ts";
import { withReadOptions } from "../../electorate/file.ts";
import {
  auditAmendment,
  auditList,
  auditRows,
  electorateRows,
  type ListOptions,
} from "../../electorate/lists.ts";
import { type NetworkOptions, networkCommand, publicGateway } from "../../network-file.ts";
import { printResult, table } from "../../output.ts";
import { findProposal } from "./find.ts";
import { effectRows, labelled, resultRows, tellerRows } from "./rows.ts";

export function listCommand(): Command {
  return withPaging(networkCommand("list", "list proposals")).action(list);
}

export function showCommand(): Command {
  const command = networkCommand("show", "show a proposal and its result")
    .argument("<id>", "the proposal", id)
    .option("--electorate <file>", "check it against this list of voters (default: the clerk's)");
  return withReadOptions(command).action(show);
}

async function list(options: NetworkOptions & PageOptions): Promise<void> {
  const proposals = await voting(await publicGateway(options)).proposals(newestFirst(options));
  const rows = proposals.map(({ id, phase, turnout, name }) => [
    String(id),
    phase,
    `${turnout} ballots`,
    name,
  ]);
  printResult(options, { proposals }, table(rows, "No proposals."));
}

async function show(proposalId: number, options: NetworkOptions & ListOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const proposal = await findProposal(gateway, proposalId);
  const { result, electorate, opensAt, rulesHash } = proposal;
  const audit = electorate && (await auditList(gateway.network, electorate, { proposalId }, options));
  const amendmentCheck = await auditAmendment(gateway.network, proposal, options);
  const { published, trusted } = describeSecrecy(proposal, await gateway.stateVersion());
  const rows = [
    ["Name", proposal.name],
    ...labelled("Description", proposal.description.split(/\r?\n/)),
    ["Creator", proposal.creator],
    ...effectRows(proposal, gateway.network),
    ...auditRows("New list", amendmentCheck),
    ["Options", `${proposal.options.join(", ")}${proposal.approval ? " (approve of any number)" : ""}`],
    ...electorateRows(electorate, audit),
    ["Quorum", `${proposal.quorumBps / 100}%`],
    ["Threshold", `${proposal.thresholdBps / 100}%`],
    ["Least ballots", String(proposal.minBallots)],
    ["Reveals", proposal.reveal],
    ...(opensAt ? [["Opens", opensAt.toISOString()]] : []),
    ["Closes", proposal.closesAt.toISOString()],
    ...(rulesHash ? [["Rules' hash", rulesHash]] : []),
    ["Status", proposal.phase],
    ["Ballots", String(proposal.turnout)],
    ...tellerRows(proposal),
    ...resultRows(proposal),
    ...(result && audit?.status === "misstated"
      ? [["", "Do not trust this result: the electorate is misstated."]]
      : []),
  ];
  printResult(options, { ...proposal, electorateCheck: audit, amendmentCheck }, [
    ...table(rows),
    "",
    published,
    trusted,
  ]);
}
