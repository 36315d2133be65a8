import { describeSecrecy, type Proposal, voting } from "@sealgate/sdk";
import type { Command } from "commander";
import { id } from "../../arguments.ts";
import { withReadOptions } from "../../electorate/file.ts";
import { auditAmendment, auditRows, type ListOptions, membershipIn } from "../../electorate/lists.ts";
import { CliError } from "../../errors.ts";
import { type AccountOptions, accountCommand, privateGateway } from "../../network-file.ts";
import { printNote, printResult, table } from "../../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../../request.ts";
import { findProposal } from "./find.ts";
import { effectRows } from "./rows.ts";

interface VoteOptions extends RequestOptions, ListOptions {
  readonly rules?: string;
  readonly blank?: boolean;
}

export function voteCommand(): Command {
  const command = requestCommand("vote", "cast or replace your ballot")
    .argument("<id>", "the proposal", id)
    .argument("[options...]", "one option, or in an approval vote all that you approve of")
    .option("--blank", "in an approval vote, approve of none")
    .option("--rules <hash>", "vote only under these rules, as `proposal show` or the organiser gave them")
    .option("--electorate <file>", "the proposal's list of voters (default: the clerk's)");
  return withReadOptions(command).action(vote);
}

export function myVoteCommand(): Command {
  return accountCommand("my-vote", "show your own ballot")
    .argument("<id>", "the proposal", id)
    .action(showBallot);
}

function vote(proposalId: number, chosen: string[], options: VoteOptions): Promise<void> {
  return runRequest(options, async (gateway, tracking) => {
    const { network, address = "" } = gateway;
    const proposal = await findProposal(gateway, proposalId);
    checkChoice(proposal, chosen, options);
    const { electorate } = proposal;
    const membership =
      electorate && (await membershipIn(network, electorate, { proposalId }, address, options));
    const weight = BigInt(membership?.weight ?? 0);
    const { published, trusted, ownRisk } = describeSecrecy(proposal, await gateway.stateVersion(), weight);
    // A misstated amendment is flagged and not refused, since members must be able to vote it down.
    const newList = auditRows("New list", await auditAmendment(network, proposal, options));
    const terms = [["Proposal", proposal.name], ...effectRows(proposal, network), ...newList];
    printNote([...table(terms), published, trusted, ...(ownRisk ? [ownRisk] : [])].join("\n"));
    const rulesHash = options.rules ?? proposal.rulesHash;
    return voting(gateway).vote({ proposalId, options: chosen, membership, rulesHash }, tracking);
  });
}

function checkChoice(
  { id, options, approval }: Proposal,
  chosen: readonly string[],
  { blank }: VoteOptions,
): void {
  const advice = `Choose ${approval ? "any" : "one"} of: ${options.join(", ")}.`;
  if (chosen.some((option) => !options.includes(option)))
    throw new CliError(`Proposal ${id} has no such option.`, { advice });
  if (!approval && (chosen.length !== 1 || blank))
    throw new CliError(`Proposal ${id} takes exactly one option.`, { advice });
  if (Boolean(blank) !== (chosen.length === 0))
    throw new CliError("Either name the options that you approve of, or give --blank.", { advice });
}

async function showBallot(proposalId: number, options: AccountOptions): Promise<void> {
  const ballot = await voting(await privateGateway(options)).myVote(proposalId);
  const marked = ballot?.options?.join(", ") ?? ballot?.option;
  printResult(
    options,
    ballot,
    ballot ? `${marked || "No option"} (weight ${ballot.weight})` : "You have not voted.",
  );
}
