import type { Coin } from "../../amount.ts";
import type * as Wire from "../../generated/gateway.ts";
import type { ListingStatus } from "../common.ts";

/** What a closed vote publishes: exact weights, whole percents with noise, or only the outcome and the winner. */
export type Reveal = "totals" | "shares" | "outcome";

/** What `buildElectorate` of `@sealgate/sdk/electorate` gives. */
export interface ElectorateSummary {
  readonly root: string;
  readonly size: number;
  readonly totalWeight: bigint;
  /** Where the list came from, so that others can rebuild it. A 0.1.0 gateway does not keep it. */
  readonly source?: string;
}

export interface Membership {
  readonly weight: string;
  readonly proof: readonly string[];
}

/** What a passed motion pays from its space's treasury. */
export interface Payout extends Coin {
  readonly to: string;
  /** To an address on the source chain, rather than to a private balance. */
  readonly withdraw: boolean;
}

export interface SpaceSettings {
  readonly description: string;
  readonly admins: readonly string[];
  /** Who may change these settings. */
  readonly governance: "admins" | "motions";
  readonly proposers: "admins" | "members" | "anyone";
  /** What a member needs to propose. */
  readonly leastWeight: bigint;
  readonly electorate: ElectorateSummary;
  readonly quorumBps: number;
  readonly thresholdBps: number;
  readonly minDurationSeconds: number;
  readonly reveal: Reveal;
  readonly noisePoints: number;
  readonly tellers: readonly string[];
}

export interface OptionWeight {
  readonly option: string;
  readonly weight: bigint;
}

export interface CastBallot extends OptionWeight {
  /** In an approval vote, all that were marked. `option` is then the first of them, or "". */
  readonly options?: readonly string[];
}

export interface ProposalResult {
  readonly outcome: Wire.ProposalOutcome;
  readonly winner?: string;
  /** Only under `reveal: "totals"`, and not with too few ballots. */
  readonly totals?: readonly OptionWeight[];
  /** With the totals of an approval vote, which do not add up to it. */
  readonly weightCast?: bigint;
  /** Only under `reveal: "shares"`. Each is within `noisePoints` of its true share of the weight cast. */
  readonly shares?: readonly { readonly option: string; readonly percent: number }[];
}

export interface Proposal {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  /** A list cuts a long description. `proposal` gives all of it. */
  readonly truncated: boolean;
  readonly creator: string;
  readonly options: readonly string[];
  /** A voter marks any number of options. */
  readonly approval: boolean;
  /** Absent, like `rulesHash`, for a proposal that release 0.1.0 made. */
  readonly opensAt?: Date;
  readonly closesAt: Date;
  readonly turnout: number;
  /** `phase` in three values: scheduled is open, awaiting tellers is awaiting close, and cancelled is closed. */
  readonly status: ListingStatus;
  readonly phase: Wire.Phase;
  readonly electorate?: ElectorateSummary;
  readonly quorumBps: number;
  readonly thresholdBps: number;
  readonly minBallots: number;
  readonly reveal: Reveal;
  readonly noisePoints: number;
  readonly tellers: readonly string[];
  readonly certifiedBy: readonly string[];
  /** Names these rules. Pass it to `vote` once a person has read them. */
  readonly rulesHash?: string;
  /** What the tellers sign. It appears at the close. */
  readonly tallyHash?: string;
  readonly space?: string;
  readonly payouts: readonly Payout[];
  /** The settings that the space gets if this passes. */
  readonly amendment?: SpaceSettings;
  /** Present once a motion with payouts or an amendment has passed. */
  readonly enactment?: {
    readonly status: "due" | "enacted" | "lapsed";
    readonly until: Date;
    readonly withdrawalIds: readonly string[];
  };
  /** Absent until the close, and until a majority of any tellers has signed. */
  readonly result?: ProposalResult;
}
