// The terms that proposals and spaces share, checked and in the contract's spelling.
import { accountOf } from "../../address.ts";
import { InvalidInputError } from "../../errors.ts";
import type * as Wire from "../../generated/gateway.ts";
import { checkInteger, checkLimit, checkText, LIMITS, MAX_AMOUNT } from "../../limits.ts";
import { checkHash } from "../common.ts";
import type { ElectorateSummary, Membership, Reveal, SpaceSettings } from "./types.ts";

export const WHOLE_BPS = 10_000;
const REVEALS: readonly Reveal[] = ["totals", "shares", "outcome"];

export function electorateToWire({ root, size, totalWeight, source }: ElectorateSummary): Wire.Electorate {
  return {
    root: checkHash("The electorate's root", root),
    size,
    total_weight: totalWeight.toString(),
    source: source ? checkText("The electorate's source", source, LIMITS.sourceBytes) : undefined,
  };
}

export function membershipToWire(membership: Membership | undefined): Wire.Membership | undefined {
  return membership && { weight: membership.weight, proof: [...membership.proof] };
}

export function checkReveal(reveal: Reveal): Reveal {
  if (REVEALS.includes(reveal)) return reveal;
  throw new InvalidInputError(`reveal must be one of ${REVEALS.join(", ")}, not ${JSON.stringify(reveal)}.`);
}

export function checkNoise(points: number): number {
  return checkInteger("noisePoints", points, 1, LIMITS.noisePoints);
}

export function checkTellers(tellers: readonly string[]): string[] {
  return checkAccounts("tellers", tellers, LIMITS.tellers);
}

function checkAccounts(role: string, addresses: readonly string[], limit: number): string[] {
  checkLimit(`The list of ${role}`, addresses.length, limit, "accounts");
  const accounts = addresses.map((address) => accountOf(address).join());
  const repeated = addresses.find((_, at) => accounts.indexOf(accounts[at] ?? "") < at);
  if (repeated) throw new InvalidInputError(`The account ${repeated} is among the ${role} twice.`);
  return [...addresses];
}

export function settingsToWire(settings: SpaceSettings): Wire.SpaceSettings {
  const { leastWeight } = settings;
  if (leastWeight < 0n || leastWeight > MAX_AMOUNT)
    throw new InvalidInputError(`leastWeight must be from 0 to 2^128 - 1, not ${leastWeight}.`);
  return {
    description: checkText("The space's description", settings.description, LIMITS.descriptionBytes),
    admins: checkAccounts("admins", settings.admins, LIMITS.admins),
    governance: settings.governance,
    proposers: settings.proposers,
    least_weight: leastWeight.toString(),
    electorate: electorateToWire(settings.electorate),
    quorum_bps: checkInteger("quorumBps", settings.quorumBps, 0, WHOLE_BPS),
    threshold_bps: checkInteger("thresholdBps", settings.thresholdBps, 0, WHOLE_BPS),
    min_duration_seconds: checkInteger(
      "minDurationSeconds",
      settings.minDurationSeconds,
      1,
      LIMITS.openSeconds,
    ),
    reveal: checkReveal(settings.reveal),
    noise_points: checkNoise(settings.noisePoints),
    tellers: checkTellers(settings.tellers),
  };
}
