// A new proposal, checked and in the contract's spelling.
import { accountOf, recipientPrefix } from "../../address.ts";
import { type Amount, toPositiveCoin } from "../../amount.ts";
import { byteLength } from "../../bytes.ts";
import { InvalidInputError } from "../../errors.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type * as Wire from "../../generated/gateway.ts";
import { checkInteger, checkLabel, checkLimit, LIMITS } from "../../limits.ts";
import { type Listing, listingFields, optionalInteger, requireCurrent } from "../common.ts";
import {
  checkNoise,
  checkReveal,
  checkTellers,
  electorateToWire,
  membershipToWire,
  settingsToWire,
  WHOLE_BPS,
} from "./terms.ts";
import type { ElectorateSummary, Membership, Reveal, SpaceSettings } from "./types.ts";

interface NewPayout {
  readonly to: string;
  readonly amount: Amount;
  /** To an address on the source chain, rather than to a private balance. */
  readonly withdraw?: boolean;
}

/** In a space, a rule that is left out is the space's, and one that is given may only be stricter. */
export type NewProposal = Listing & {
  /** Default: yes, no, abstain, no_with_veto. */
  readonly options?: readonly string[];
  /** A voter marks any number of options, and each gets the voter's whole weight. */
  readonly approval?: boolean;
  /** In hundredths of a percent of the electorate's weight. */
  readonly quorumBps?: number;
  readonly thresholdBps?: number;
  /** With fewer ballots, the totals stay hidden for good. */
  readonly minBallots?: number;
  /** Without one, any key may vote. */
  readonly electorate?: ElectorateSummary;
  /** Default `totals`, from which weighted ballots can often be worked out. */
  readonly reveal?: Reveal;
  /** How far a published share may be from the truth. Default 5. */
  readonly noisePoints?: number;
  /** The result appears when a majority of these accounts has signed the tally's hash. */
  readonly tellers?: readonly string[];
  /** Default: at once. `durationSeconds` counts from it. */
  readonly opensAt?: Date;
  readonly space?: string;
  /** The proposer's, in a space where members propose. */
  readonly membership?: Membership;
  readonly payouts?: readonly NewPayout[];
  readonly amendment?: SpaceSettings;
};

export async function proposalFields(gateway: Gateway, proposal: NewProposal): Promise<Wire.CreateProposal> {
  checkCombination(proposal);
  const { options, electorate, reveal, noisePoints, tellers, opensAt, space, payouts, amendment } = proposal;
  const basics = {
    ...listingFields(proposal, LIMITS.proposalTextBytes),
    options: options && checkOptions(options),
    quorum_bps: optionalInteger("quorumBps", proposal.quorumBps, 0, WHOLE_BPS),
    threshold_bps: optionalInteger("thresholdBps", proposal.thresholdBps, 0, WHOLE_BPS),
    min_ballots: optionalInteger("minBallots", proposal.minBallots),
    electorate: electorate && electorateToWire(electorate),
  };
  // Defaults are left unsaid, so that a 0.1.0 gateway takes whatever it can do.
  const added = {
    approval: proposal.approval || undefined,
    reveal: reveal === undefined || (reveal === "totals" && !space) ? undefined : checkReveal(reveal),
    noise_points: noisePoints === undefined ? undefined : checkNoise(noisePoints),
    tellers: tellers?.length || (tellers && space) ? checkTellers(tellers) : undefined,
    opens_at: opensAt && checkInteger("The opening time", Math.ceil(opensAt.getTime() / 1000)),
    space,
    membership: membershipToWire(proposal.membership),
    payouts: payouts?.length
      ? await Promise.all(payouts.map((each) => payoutToWire(gateway, each)))
      : undefined,
    amendment: amendment && settingsToWire(amendment),
  };

  const used = Object.entries(added).flatMap(([field, value]) => (value === undefined ? [] : [field]));
  if (byteLength(basics.description) > LIMITS.descriptionBytes)
    used.push(`a description of over ${LIMITS.descriptionBytes} bytes`);
  if (used.length > 0) await requireCurrent(gateway, `a proposal with ${used.join(", ")}`);
  // The source only helps others to rebuild the list, so a vote can do without it.
  if (basics.electorate?.source && (await gateway.stateVersion()) === 1) basics.electorate.source = undefined;
  return { ...basics, ...added };
}

function checkCombination(proposal: NewProposal): void {
  const { space, payouts = [], amendment, opensAt } = proposal;
  checkLimit("The proposal", payouts.length, LIMITS.payouts, "payouts");
  const enacts = payouts.length > 0 || amendment;
  const faults = {
    "The space's name is empty.": space === "",
    "A quorum needs an electorate to be a share of.": proposal.quorumBps && !proposal.electorate && !space,
    'noisePoints goes with reveal: "shares".':
      proposal.noisePoints !== undefined && (proposal.reveal ?? (space ? "shares" : "totals")) !== "shares",
    "Payouts and amendments need a space.": enacts && !space,
    "A motion has payouts or an amendment, not both.": payouts.length > 0 && amendment,
    "An approval vote is not a motion, so it cannot pay or amend.": enacts && proposal.approval,
    "The proposal would close before it opens.":
      opensAt && "closesAt" in proposal && proposal.closesAt <= opensAt,
  };
  const fault = Object.entries(faults).find(([, found]) => found);
  if (fault) throw new InvalidInputError(fault[0]);
}

function checkOptions(options: readonly string[]): string[] {
  checkLimit("The proposal", options.length, LIMITS.options, "options");
  if (options.length < 2) throw new InvalidInputError("A proposal needs at least two options.");
  if (new Set(options).size < options.length) throw new InvalidInputError("Two options have the same name.");
  if (options.includes("")) throw new InvalidInputError("An option cannot be empty.");
  return options.map((option, at) => checkLabel(`Option ${at + 1}`, option, LIMITS.optionBytes));
}

async function payoutToWire({ network, denoms }: Gateway, payout: NewPayout): Promise<Wire.Payout> {
  const { withdraw = false } = payout;
  const to = withdraw ? payout.to.toLowerCase() : payout.to;
  if (withdraw) checkDestination(payout.to, network.source.prefix);
  else accountOf(to);
  const { amount, denom } = toPositiveCoin(payout.amount, network);
  return { to, amount: amount.toString(), denom: await denoms.toContract(denom), withdraw };
}

function checkDestination(address: string, prefix: string): void {
  if (recipientPrefix(address) !== prefix) {
    throw new InvalidInputError(
      `A payout is withdrawn to an address that starts with ${prefix}1, not to ${address}.`,
    );
  }
}
