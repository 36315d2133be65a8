// The voting messages of state version 2, as far as the generated types lack them.
import type * as Generated from "../../generated/gateway.ts";

export type * from "../../generated/gateway.ts";
export type Reveal = "totals" | "shares" | "outcome";
export type Phase = "scheduled" | "open" | "awaiting_close" | "awaiting_tellers" | "closed" | "cancelled";
export type Electorate = Generated.Electorate & { source?: string | null };
export interface Payout {
  to: string;
  amount: string;
  denom: string;
  withdraw: boolean;
}
export interface SpaceSettings {
  description: string;
  admins: string[];
  governance: "admins" | "motions";
  proposers: "admins" | "members" | "anyone";
  least_weight: string;
  electorate: Electorate;
  quorum_bps: number;
  threshold_bps: number;
  min_duration_seconds: number;
  reveal: Reveal;
  noise_points: number;
  tellers: string[];
}
export interface CreateProposal extends Generated.CreateProposal {
  electorate?: Electorate | null;
  approval?: boolean | null;
  reveal?: Reveal | null;
  noise_points?: number | null;
  tellers?: string[] | null;
  opens_at?: number | null;
  space?: string | null;
  membership?: Generated.Membership | null;
  payouts?: Payout[] | null;
  amendment?: SpaceSettings | null;
}
export interface ProposalResult extends Generated.ProposalResult {
  weight_cast?: string | null;
  shares?: { option: string; percent: number }[] | null;
}
export interface Proposal extends Generated.Proposal {
  electorate?: Electorate | null;
  result?: ProposalResult | null;
  phase: Phase;
  rules_hash?: string | null;
  opens_at: number;
  approval: boolean;
  reveal: Reveal;
  noise_points: number;
  tellers: string[];
  certified_by: string[];
  tally_hash?: string | null;
  space?: string | null;
  payouts: Payout[];
  amendment?: SpaceSettings | null;
  enactment?: { status: "due" | "enacted" | "lapsed"; until: number; withdrawal_ids: string[] } | null;
  truncated: boolean;
}
export interface Vote extends Generated.Vote {
  marks: number[];
}
