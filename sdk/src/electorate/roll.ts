import { hex } from "@scure/base";
import { accountOf } from "../address.ts";
import { InvalidInputError } from "../errors.ts";
import { ElectorateError, type ElectorateProblem, problemAt, quoted } from "./error.ts";
import { MAX_TOTAL_WEIGHT, MAX_VOTERS } from "./limits.ts";

const MAX_PROBLEMS = 1000;

export interface Voter {
  readonly line: number;
  readonly address: string;
  readonly weight: bigint;
}

/** Collects voters under the rules that every electorate must meet, and all that breaks them. */
export class Roll {
  /** By account in hex, in the order of arrival. */
  readonly voters = new Map<string, Voter>();
  totalWeight = 0n;
  readonly #problems: ElectorateProblem[] = [];

  add(line: number, address: string, readWeight: () => bigint): void {
    if (this.voters.size === MAX_VOTERS) throw problemAt(line, `The limit is ${MAX_VOTERS} voters.`);
    try {
      this.#admit(line, address, readWeight);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      this.report(line, error.shortMessage);
    }
  }

  report(line: number, message: string): void {
    if (this.#problems.push({ line, message }) === MAX_PROBLEMS) this.assertValid();
  }

  assertValid(): void {
    if (this.#problems.length > 0) throw new ElectorateError(this.#problems);
    if (this.voters.size === 0) throw problemAt(1, "The list has no voter.");
  }

  #admit(line: number, address: string, readWeight: () => bigint): void {
    if (address === "") throw new InvalidInputError("The address is missing.");
    const account = hex.encode(accountOf(address));
    const earlier = this.voters.get(account);
    if (earlier) {
      throw new InvalidInputError(
        `${quoted(address)} is the same account as line ${earlier.line}. List it once.`,
      );
    }
    const weight = readWeight();
    if (weight < 1n)
      throw new InvalidInputError("The weight must be at least 1. Remove a voter who has none.");
    if (this.totalWeight + weight > MAX_TOTAL_WEIGHT) {
      throw new InvalidInputError("The weights add up to 2^128 or more. Give them in a larger unit.");
    }
    this.totalWeight += weight;
    this.voters.set(account, { line, address, weight });
  }
}
