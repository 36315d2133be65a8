import { InvalidInputError } from "../errors.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type { SendOptions } from "../gateway/send.ts";
import type * as Wire from "../generated/gateway.ts";
import { checkLimit, checkText, LIMITS, MAX_AMOUNT } from "../limits.ts";
import type { Outcome } from "../tracking/outcome.ts";
import {
  checkHash,
  checkId,
  contractOf,
  fromSeconds,
  type Listing,
  type ListingStatus,
  listingFields,
  optionalInteger,
  type Page,
  pageFields,
} from "./common.ts";

/** What `buildElectorate` of `@sealgate/sdk/electorate` gives. */
export interface ElectorateSummary {
  readonly root: string;
  readonly size: number;
  readonly totalWeight: bigint;
}

export type NewProposal = Listing & {
  /** Default: yes, no, abstain, no_with_veto. */
  readonly options?: readonly string[];
  /** In hundredths of a percent of the electorate's weight. */
  readonly quorumBps?: number;
  readonly thresholdBps?: number;
  /** With fewer ballots, the totals stay hidden for good. */
  readonly minBallots?: number;
  /** Without one, any key may vote. */
  readonly electorate?: ElectorateSummary;
};

export interface Ballot {
  readonly proposalId: number;
  readonly option: string;
  /** Needed when the proposal has an electorate. */
  readonly membership?: { readonly weight: string; readonly proof: readonly string[] };
}

export interface OptionWeight {
  readonly option: string;
  readonly weight: bigint;
}

export interface Proposal {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly creator: string;
  readonly options: readonly string[];
  readonly closesAt: Date;
  readonly turnout: number;
  readonly status: ListingStatus;
  readonly electorate?: ElectorateSummary;
  readonly quorumBps: number;
  readonly thresholdBps: number;
  readonly minBallots: number;
  readonly result?: {
    readonly outcome: Wire.ProposalOutcome;
    readonly winner?: string;
    /** Absent when there were too few ballots. */
    readonly totals?: readonly OptionWeight[];
  };
}

export interface VotingClient {
  createProposal(proposal: NewProposal, options?: SendOptions): Promise<Outcome<{ proposalId: number }>>;
  /** A later ballot replaces an earlier one. */
  vote(ballot: Ballot, options?: SendOptions): Promise<Outcome<null>>;
  /** Reveals the totals. Anyone may, once the time is up. */
  close(proposalId: number, options?: SendOptions): Promise<Outcome<null>>;
  proposals(page?: Page): Promise<Proposal[]>;
  proposal(proposalId: number): Promise<Proposal | undefined>;
  myVote(proposalId: number): Promise<OptionWeight | undefined>;
}

const WHOLE_BPS = 10_000;
// An option holds no control character, which leaves the quote as the one that grows most when escaped.
const LONGEST_OPTION = '"'.repeat(LIMITS.optionBytes);

export function voting(gateway: Gateway): VotingClient {
  const contract = contractOf(gateway);
  return {
    async createProposal(proposal, options) {
      const decode = (data: unknown): { proposalId: number } => ({
        proposalId: (data as Wire.ProposalCreated).proposal_id,
      });
      return contract.send({ create_proposal: proposalFields(proposal) }, { ...options, decode });
    },
    async vote({ proposalId, option, membership }, options) {
      const ballot = (vote: string, weight = membership?.weight ?? ""): Wire.Contract["action"] => ({
        vote: {
          proposal_id: checkId(proposalId).toString(),
          vote,
          membership: membership && { weight, proof: [...membership.proof] },
        },
      });
      return contract.send(ballot(checkOption(option)), {
        ...options,
        padAs: ballot(LONGEST_OPTION, MAX_AMOUNT.toString()),
      });
    },
    close: async (id, options) => contract.send({ close: { proposal_id: checkId(id).toString() } }, options),
    async proposals(page) {
      const pairs = await contract.query<[number, Wire.Proposal][]>({ proposals: pageFields(page) });
      return pairs.map(([id, proposal]) => toProposal(id, proposal));
    },
    async proposal(id) {
      const proposal = await contract.query<Wire.Proposal | null>({ proposal: { proposal_id: checkId(id) } });
      return proposal ? toProposal(id, proposal) : undefined;
    },
    async myVote(id) {
      const ballot = await contract.privateQuery<Wire.Vote | null>({ my_vote: { proposal_id: checkId(id) } });
      return ballot ? { option: ballot.vote, weight: BigInt(ballot.weight) } : undefined;
    },
  };
}

function proposalFields(proposal: NewProposal): Wire.CreateProposal {
  const { options, electorate } = proposal;
  if (options) {
    checkLimit("The proposal", options.length, LIMITS.options, "options");
    if (options.length < 2) throw new InvalidInputError("A proposal needs at least two options.");
    if (new Set(options).size < options.length)
      throw new InvalidInputError("Two options have the same name.");
  }
  if (proposal.quorumBps && !electorate)
    throw new InvalidInputError("A quorum needs an electorate to be a share of.");
  return {
    ...listingFields(proposal),
    options: options?.map(checkOption),
    quorum_bps: optionalInteger("quorumBps", proposal.quorumBps, 0, WHOLE_BPS),
    threshold_bps: optionalInteger("thresholdBps", proposal.thresholdBps, 0, WHOLE_BPS),
    min_ballots: optionalInteger("minBallots", proposal.minBallots),
    electorate: electorate && {
      root: checkHash("The electorate's root", electorate.root),
      size: electorate.size,
      total_weight: electorate.totalWeight.toString(),
    },
  };
}

function checkOption(option: string): string {
  if (option === "" || /\p{Cc}/u.test(option)) {
    throw new InvalidInputError("An option cannot be empty or hold a control character.");
  }
  return checkText("The option", option, LIMITS.optionBytes);
}

function toProposal(id: number, wire: Wire.Proposal): Proposal {
  const { electorate, result } = wire;
  return {
    id,
    name: wire.name,
    description: wire.description,
    creator: wire.creator,
    options: wire.options,
    closesAt: fromSeconds(wire.closes_at),
    turnout: wire.turnout,
    status: wire.status,
    quorumBps: wire.quorum_bps,
    thresholdBps: wire.threshold_bps,
    minBallots: wire.min_ballots,
    ...(electorate && {
      electorate: {
        root: electorate.root,
        size: electorate.size,
        totalWeight: BigInt(electorate.total_weight),
      },
    }),
    ...(result && {
      result: {
        outcome: result.outcome,
        winner: result.winner ?? undefined,
        totals: result.totals?.map(({ option, weight }) => ({ option, weight: BigInt(weight) })),
      },
    }),
  };
}
