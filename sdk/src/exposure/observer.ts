// What somebody who has the list deduces from a result, for certain.
import { type Range, SubsetSums } from "./subset-sums.ts";

/** So many of the largest voters are searched in full. */
export const SEARCHED_VOTERS = 30;

export class Observer {
  readonly #largest: SubsetSums;
  readonly #rest: bigint;

  /** `weights` fall. */
  constructor(private readonly weights: readonly bigint[]) {
    this.#largest = new SubsetSums(weights.slice(0, SEARCHED_VOTERS));
    this.#rest = weights.slice(SEARCHED_VOTERS).reduce((sum, weight) => sum + weight, 0n);
  }

  /** The positions of the voters whose ballots follow. With voters beyond the search, there may be more. */
  exposedBy({ low, high }: Range): number[] {
    // The smaller voters are given the benefit of any sum from nothing to all that they have.
    const ballots = this.#largest.fixedBallots({ low: low - this.#rest, high });
    const exposed = ballots.flatMap((ballot, at) => (ballot === undefined ? [] : [at]));
    if (exposed.length < ballots.length) return exposed;

    let yes = ballots.reduce((sum, ballot, at) => (ballot ? sum + (this.weights[at] ?? 0n) : sum), 0n);
    let rest = this.#rest;
    for (let at = ballots.length; at < this.weights.length; at += 1) {
      const weight = this.weights[at] ?? 0n;
      rest -= weight;
      if (yes + rest < low) yes += weight;
      else if (yes + weight <= high) break;
      exposed.push(at);
    }
    return exposed;
  }
}
