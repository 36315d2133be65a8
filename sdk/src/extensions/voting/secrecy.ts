// What a voter is told before voting. The CLI and the app say it in these same words.
import type { Proposal } from "./types.ts";

export const DEFAULT_NOISE_POINTS = 5;

export interface Secrecy {
  /** What the close makes public, and what follows from that. */
  readonly published: string;
  /** Whom the voter relies on for the rest. */
  readonly trusted: string;
  /** For a voter whose own weight is too large for this result to hide. */
  readonly ownRisk: string | undefined;
  /** A ballot here is less safe than the gateway could make it. */
  readonly caution: boolean;
}

type Terms = Pick<Proposal, "reveal" | "tellers"> & Partial<Pick<Proposal, "noisePoints" | "electorate">>;

/** `stateVersion` is the gateway's: see `Gateway.stateVersion`. `weight` is the voter's own. */
export function describeSecrecy(terms: Terms, stateVersion: number, weight = 0n): Secrecy {
  const betrayedByTotals = terms.reveal === "totals" && isWeighted(terms);
  return {
    published: published(terms),
    trusted: stateVersion === 1 ? LEAKING_GATEWAY : trusted(terms.tellers.length),
    ownRisk: ownRisk(terms, weight),
    caution: betrayedByTotals || terms.tellers.length === 0,
  };
}

const LEAKING_GATEWAY =
  "This gateway runs release 0.1.0, where anyone who sends transactions can read the running totals, and single ballots, from the gas used.";

function isWeighted({ electorate }: Terms): boolean {
  return electorate !== undefined && electorate.totalWeight !== BigInt(electorate.size);
}

function published(terms: Terms): string {
  const points = terms.noisePoints || DEFAULT_NOISE_POINTS;
  switch (terms.reveal) {
    case "totals":
      return isWeighted(terms)
        ? "The exact weight for each option is published. Where weights differ, anyone with the list of voters can often work out every ballot from that."
        : "The number of ballots for each option is published. If all voters agree, that shows each ballot.";
    case "shares":
      return `The outcome is published, and each option's share in whole percent, off by up to ${points} ${points === 1 ? "point" : "points"}. The ballot of a voter with a large part of the weight cast can still show.`;
    case "outcome":
      return "Only the outcome and the winner are published. That still shows the ballot of a voter who decides the vote alone.";
  }
}

function ownRisk({ electorate, reveal, noisePoints }: Terms, weight: bigint): string | undefined {
  if (!electorate) return undefined;
  if (2n * weight > electorate.totalWeight)
    return "You hold over half of the weight, so any result is likely to show how you voted.";
  // Shares leave each total a band of twice the noise. A larger weight does not fit in it both ways.
  const band = BigInt(2 * (noisePoints || DEFAULT_NOISE_POINTS));
  if (reveal !== "shares" || 100n * weight <= band * electorate.totalWeight) return undefined;
  return "Your weight is more than the noise covers, so the shares may show how you voted.";
}

function trusted(tellers: number): string {
  if (tellers === 0) {
    return "There are no tellers. You trust Secret's enclaves, and also its node operators: one who runs a modified node can work out single ballots.";
  }
  const majority = tellers === 1 ? "the teller" : `${Math.floor(tellers / 2) + 1} of the ${tellers} tellers`;
  return `The result appears once it is signed by ${majority}. Tellers see no ballot and cannot alter the result, but can withhold it. You trust Secret's enclaves, and that no node's operator gets help from ${majority}.`;
}
