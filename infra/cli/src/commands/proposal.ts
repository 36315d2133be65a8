import { type Gateway, type Proposal, voting } from "@sealgate/sdk";
import type { Command } from "commander";
import {
  basisPoints,
  type ClosingOptions,
  closingOf,
  commandGroup,
  id,
  newestFirst,
  type PageOptions,
  wholeNumber,
  withClosing,
  withPaging,
} from "../arguments.ts";
import { loadElectorate, withReadOptions } from "../electorate/file.ts";
import {
  auditList,
  electorateRows,
  type ListOptions,
  membershipIn,
  publishCreated,
} from "../electorate/lists.ts";
import { verifyCommand } from "../electorate/verify.ts";
import { CliError } from "../errors.ts";
import {
  type AccountOptions,
  accountCommand,
  type NetworkOptions,
  networkCommand,
  privateGateway,
  publicGateway,
} from "../network-file.ts";
import { printResult, table } from "../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../request.ts";

interface CreateOptions extends RequestOptions, ClosingOptions, ListOptions {
  readonly description?: string;
  readonly option?: string[];
  readonly publish: boolean;
  readonly quorum?: number;
  readonly threshold?: number;
  readonly minBallots?: number;
}

type VoteOptions = RequestOptions & ListOptions;

export function proposalCommand(): Command {
  return commandGroup("proposal", "hold a confidential vote", [
    withReadOptions(withClosing(requestCommand("create <name>", "open a proposal")))
      .option("--description <text>", "what is to be decided")
      .option("--option <names...>", "2 to 16 options (default: yes no abstain no_with_veto)")
      .option("--electorate <file>", "a list of voters and weights (default: anyone may vote)")
      .option("--no-publish", "keep that list from the clerk, and so from the public")
      .option("--quorum <percent>", "the share of the electorate's weight that must vote", basisPoints)
      .option("--threshold <percent>", "the share that the winner needs", basisPoints)
      .option("--min-ballots <count>", "with fewer ballots the totals stay hidden", wholeNumber(0))
      .action(create),
    withReadOptions(requestCommand("vote", "cast or replace your ballot"))
      .argument("<id>", "the proposal", id)
      .argument("<option>")
      .option("--electorate <file>", "the proposal's list of voters (default: the clerk's)")
      .action(vote),
    requestCommand("close", "close a proposal whose time is up, which reveals the totals")
      .argument("<id>", "the proposal", id)
      .action((proposalId: number, options: RequestOptions) =>
        runRequest(options, (gateway, tracking) => voting(gateway).close(proposalId, tracking)),
      ),
    withPaging(networkCommand("list", "list proposals")).action(list),
    withReadOptions(networkCommand("show", "show a proposal and its result"))
      .argument("<id>", "the proposal", id)
      .option("--electorate <file>", "check it against this list of voters (default: the clerk's)")
      .action(show),
    verifyCommand(),
    accountCommand("my-vote", "show your own ballot").argument("<id>", "the proposal", id).action(showBallot),
  ]);
}

async function create(name: string, options: CreateOptions): Promise<void> {
  const proposal = {
    name,
    description: options.description,
    options: options.option,
    quorumBps: options.quorum,
    thresholdBps: options.threshold,
    minBallots: options.minBallots,
    ...closingOf(options),
    electorate: options.electorate ? await loadElectorate(options.electorate, options) : undefined,
  };
  await runRequest(
    options,
    async (gateway, tracking) => {
      const outcome = await voting(gateway).createProposal(proposal, tracking);
      if (outcome.status !== "executed" || !proposal.electorate || !options.publish) return outcome;
      return {
        ...outcome,
        published: await publishCreated(gateway.network, proposal.electorate, outcome.data),
      };
    },
    ({ proposalId }) => `Proposal ${proposalId} is open.`,
  );
}

function vote(proposalId: number, option: string, options: VoteOptions): Promise<void> {
  return runRequest(options, async (gateway, tracking) => {
    const proposal = await findProposal(gateway, proposalId);
    if (!proposal.options.includes(option)) {
      throw new CliError(`Proposal ${proposalId} has no such option.`, {
        advice: `Choose one of: ${proposal.options.join(", ")}.`,
      });
    }
    const membership =
      proposal.electorate &&
      (await membershipIn(
        gateway.network,
        proposal.electorate,
        { proposalId },
        gateway.address ?? "",
        options,
      ));
    return voting(gateway).vote({ proposalId, option, membership }, tracking);
  });
}

async function list(options: NetworkOptions & PageOptions): Promise<void> {
  const proposals = await voting(await publicGateway(options)).proposals(newestFirst(options));
  const rows = proposals.map(({ id, status, turnout, name }) => [
    String(id),
    status,
    `${turnout} ballots`,
    name,
  ]);
  printResult(options, { proposals }, table(rows, "No proposals."));
}

async function show(proposalId: number, options: NetworkOptions & ListOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const proposal = await findProposal(gateway, proposalId);
  const { result, electorate } = proposal;
  const audit = electorate && (await auditList(gateway.network, electorate, { proposalId }, options));
  const rows = [
    ["Name", proposal.name],
    ...proposal.description.split(/\r?\n/).map((line, at) => [at === 0 ? "Description" : "", line]),
    ["Creator", proposal.creator],
    ["Options", proposal.options.join(", ")],
    ...electorateRows(electorate, audit),
    ["Quorum", `${proposal.quorumBps / 100}%`],
    ["Threshold", `${proposal.thresholdBps / 100}%`],
    ["Least ballots", String(proposal.minBallots)],
    ["Closes", proposal.closesAt.toISOString()],
    ["Status", proposal.status],
    ["Ballots", String(proposal.turnout)],
    ...(result ? [["Outcome", [result.outcome, result.winner].filter(Boolean).join(": ")]] : []),
    ...(result?.totals ?? []).map(({ option, weight }) => ["", `${weight} for ${option}`]),
    ...(result && audit?.status === "misstated"
      ? [["", "Do not trust this result: the electorate is misstated."]]
      : []),
  ];
  printResult(options, { ...proposal, electorateCheck: audit }, table(rows));
}

async function showBallot(proposalId: number, options: AccountOptions): Promise<void> {
  const ballot = await voting(await privateGateway(options)).myVote(proposalId);
  printResult(options, ballot, ballot ? `${ballot.option} (weight ${ballot.weight})` : "You have not voted.");
}

async function findProposal(gateway: Gateway, proposalId: number): Promise<Proposal> {
  const proposal = await voting(gateway).proposal(proposalId);
  if (!proposal) throw new CliError(`There is no proposal ${proposalId}.`);
  return proposal;
}
