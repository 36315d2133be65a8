// Proposals as the contract answers them, of either release.
import { RulesError } from "../../errors.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type * as Wire from "../../generated/gateway.ts";
import { addressFromWire, checkId, fromSeconds, optionalBigInt } from "../common.ts";
import { rulesHashOf } from "./rules-hash.ts";
import type { ElectorateSummary, Proposal, ProposalResult, SpaceSettings } from "./types.ts";

/** What a proposal of a 0.1.0 gateway amounts to, in the fields that its answer lacks. */
const FIRST_RELEASE = {
  opens_at: 0,
  approval: false,
  reveal: "totals",
  noise_points: 0,
  tellers: [],
  certified_by: [],
  payouts: [],
  truncated: false,
} satisfies Partial<Wire.Proposal>;

export async function readProposal(gateway: Gateway, id: number): Promise<Proposal | undefined> {
  const wire = await gateway.query<Wire.Proposal | null>({ proposal: { proposal_id: checkId(id) } });
  if (!wire) return undefined;
  if (wire.rules_hash ? wire.rules_hash !== rulesHashOf(id, wire) : !fitsFirstRelease(wire)) {
    throw new RulesError(`The rules that the node gave for proposal ${id} do not match their hash.`);
  }
  return toProposal(gateway, id, wire);
}

/** Only such a proposal has no hash. Its ballot is bound to nothing, so it must promise nothing more. */
function fitsFirstRelease(answer: Wire.Proposal): boolean {
  const { tellers, reveal, approval, space, payouts, amendment } = { ...FIRST_RELEASE, ...answer };
  return tellers.length + payouts.length === 0 && reveal === "totals" && !(approval || space || amendment);
}

export async function toProposal({ denoms }: Gateway, id: number, answer: Wire.Proposal): Promise<Proposal> {
  const wire = { ...FIRST_RELEASE, ...answer };
  const { electorate, result, amendment, enactment } = wire;
  const payouts = wire.payouts.map(async ({ to, amount, denom, withdraw }) => ({
    to: addressFromWire(to),
    amount: BigInt(amount),
    denom: await denoms.fromContract(denom),
    withdraw,
  }));
  return {
    id,
    name: wire.name,
    description: wire.description,
    truncated: wire.truncated,
    creator: addressFromWire(wire.creator),
    options: wire.options,
    approval: wire.approval,
    ...(wire.opens_at > 0 && { opensAt: fromSeconds(wire.opens_at) }),
    closesAt: fromSeconds(wire.closes_at),
    turnout: wire.turnout,
    status: wire.status,
    phase: wire.phase ?? wire.status,
    quorumBps: wire.quorum_bps,
    thresholdBps: wire.threshold_bps,
    minBallots: wire.min_ballots,
    reveal: wire.reveal,
    noisePoints: wire.noise_points,
    tellers: wire.tellers.map(addressFromWire),
    certifiedBy: wire.certified_by.map(addressFromWire),
    payouts: await Promise.all(payouts),
    ...(wire.rules_hash && { rulesHash: wire.rules_hash }),
    ...(wire.tally_hash && { tallyHash: wire.tally_hash }),
    ...(wire.space && { space: wire.space }),
    ...(electorate && { electorate: electorateFromWire(electorate) }),
    ...(amendment && { amendment: settingsFromWire(amendment) }),
    ...(enactment && {
      enactment: {
        status: enactment.status,
        until: fromSeconds(enactment.until),
        withdrawalIds: enactment.withdrawal_ids,
      },
    }),
    ...(result && { result: toResult(result, wire.approval) }),
  };
}

function toResult(wire: Wire.ProposalResult, approval: boolean): ProposalResult {
  const weightCast = approval ? optionalBigInt(wire.weight_cast) : undefined;
  return {
    outcome: wire.outcome,
    winner: wire.winner ?? undefined,
    totals: wire.totals?.map(({ option, weight }) => ({ option, weight: BigInt(weight) })),
    ...(weightCast !== undefined && { weightCast }),
    ...(wire.shares && { shares: wire.shares }),
  };
}

function electorateFromWire({ root, size, total_weight, source }: Wire.Electorate): ElectorateSummary {
  return { root, size, totalWeight: BigInt(total_weight), ...(source && { source }) };
}

export function settingsFromWire(wire: Wire.SpaceSettings): SpaceSettings {
  return {
    description: wire.description,
    admins: wire.admins.map(addressFromWire),
    governance: wire.governance,
    proposers: wire.proposers,
    leastWeight: BigInt(wire.least_weight),
    electorate: electorateFromWire(wire.electorate),
    quorumBps: wire.quorum_bps,
    thresholdBps: wire.threshold_bps,
    minDurationSeconds: wire.min_duration_seconds,
    reveal: wire.reveal,
    noisePoints: wire.noise_points,
    tellers: wire.tellers.map(addressFromWire),
  };
}
