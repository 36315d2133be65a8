import { type Closing, type Gateway, type NewProposal, type Reveal, voting } from "@sealgate/sdk";
import { assessExposure, type VoterList } from "@sealgate/sdk/electorate";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  basisPoints,
  type ClosingOptions,
  closingOf,
  instant,
  wholeNumber,
  withClosing,
} from "../../arguments.ts";
import { loadElectorate, printWarnings, withReadOptions } from "../../electorate/file.ts";
import { type ListOptions, publishCreated } from "../../electorate/lists.ts";
import { printNote } from "../../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../../request.ts";
import { findSpace, proposerIn } from "../space/lookup.ts";
import { exposureLines, noiseOption } from "./exposure.ts";

interface Payment {
  readonly to: string;
  readonly amount: string;
}

interface CreateOptions extends RequestOptions, ClosingOptions, ListOptions {
  readonly description?: string;
  readonly option?: string[];
  readonly approval?: boolean;
  readonly publish: boolean;
  readonly quorum?: number;
  readonly threshold?: number;
  readonly minBallots?: number;
  readonly reveal?: Reveal;
  readonly noise?: number;
  readonly teller?: string[];
  readonly opensAt?: Date;
  readonly space?: string;
  readonly pay?: Payment[];
  readonly payOut?: Payment[];
}

export function createCommand(): Command {
  const reveal = new Option(
    "--reveal <what>",
    "what the close publishes (default: totals, or the space's rule)",
  );
  const command = withClosing(requestCommand("create <name>", "open a proposal"))
    .option("--opens-at <time>", "open it later; --duration then counts from that time", instant)
    .option("--description <text>", "what is to be decided")
    .option("--option <names...>", "2 to 16 options (default: yes no abstain no_with_veto)")
    .option("--approval", "let each voter mark any number of options")
    .option("--electorate <file>", "a list of voters and weights (default: anyone may vote)")
    .option("--no-publish", "keep that list from the clerk, and so from the public")
    .option("--quorum <percent>", "the share of the electorate's weight that must vote", basisPoints)
    .option("--threshold <percent>", "the share that the winner needs", basisPoints)
    .option("--min-ballots <count>", "with fewer ballots the totals stay hidden", wholeNumber(0))
    .addOption(reveal.choices(["totals", "shares", "outcome"]))
    .addOption(noiseOption())
    .option("--teller <addresses...>", "up to 9 accounts, of which a majority must sign the tally")
    .option("--space <name>", "propose in a space, under its electorate and rules")
    .option("--pay <to=amount...>", "if it passes, pay a private balance from the treasury", payments)
    .option("--pay-out <to=amount...>", "if it passes, withdraw from the treasury to Osmosis", payments);
  return withReadOptions(command).action(create);
}

function payments(text: string, earlier: readonly Payment[] = []): Payment[] {
  const [, to, amount] = /^\s*([^=\s]+)\s*=(.+)$/.exec(text) ?? [];
  if (to && amount) return [...earlier, { to, amount }];
  throw new InvalidArgumentError("Expected an address and an amount, such as osmo1…=25OSMO.");
}

async function create(name: string, options: CreateOptions): Promise<void> {
  const closing = options.space && !options.duration && !options.closesAt ? undefined : closingOf(options);
  const list = options.electorate ? await loadElectorate(options.electorate, options) : undefined;
  const terms = {
    name,
    description: options.description,
    options: options.option,
    approval: options.approval,
    quorumBps: options.quorum,
    thresholdBps: options.threshold,
    minBallots: options.minBallots,
    reveal: options.reveal,
    noisePoints: options.noise,
    tellers: options.teller,
    opensAt: options.opensAt,
    space: options.space,
    payouts: [
      ...(options.pay ?? []),
      ...(options.payOut ?? []).map((payment) => ({ ...payment, withdraw: true })),
    ],
    electorate: list,
  };
  await runRequest(
    options,
    async (gateway, tracking) => {
      const proposal: NewProposal =
        closing && !options.space
          ? { ...terms, ...closing }
          : await inSpace(gateway, terms, closing, options);
      if (list) await tellExposure(gateway, list, proposal);
      const outcome = await voting(gateway).createProposal(proposal, tracking);
      // In a space the file only proves membership. Whether its list is public is the space's decision.
      if (outcome.status !== "executed" || !list || !options.publish || options.space) return outcome;
      return { ...outcome, published: await publishCreated(gateway.network, list, outcome.data) };
    },
    ({ proposalId }) =>
      `Proposal ${proposalId} ${options.opensAt ? `opens at ${options.opensAt.toISOString()}` : "is open"}.`,
  );
}

/** A space supplies the duration that was not given, and says who may propose. */
async function inSpace(
  gateway: Gateway,
  terms: Omit<NewProposal, keyof Closing>,
  closing: Closing | undefined,
  options: CreateOptions,
): Promise<NewProposal> {
  const space = await findSpace(gateway, options.space ?? "");
  return {
    ...terms,
    ...(closing ?? { durationSeconds: space.settings.minDurationSeconds }),
    membership: await proposerIn(gateway, space, options),
  };
}

async function tellExposure(gateway: Gateway, list: VoterList, proposal: NewProposal): Promise<void> {
  const { noisePoints, thresholdBps, reveal, space } = proposal;
  const exposure = assessExposure(list, { prefix: gateway.network.source.prefix, noisePoints, thresholdBps });
  printNote(exposureLines(exposure).join("\n"));
  if (reveal || space || list.totalWeight === BigInt(list.size)) return;
  const remedy =
    (await gateway.stateVersion()) === 1
      ? "This gateway runs release 0.1.0, which can publish nothing less."
      : "Choose with --reveal: shares or outcome hide more.";
  printWarnings([`This weighted vote will publish its exact totals, which can give ballots away. ${remedy}`]);
}
