import { bech32, hex } from "@scure/base";
import { accountOf } from "../address.ts";
import { InvalidInputError } from "../errors.ts";
import { ACCOUNT_BYTES } from "./compact.ts";
import { counted, ElectorateError, type ElectorateProblem, problemAt, quoted, RowError } from "./error.ts";
import { MAX_TOTAL_WEIGHT, MAX_VOTERS } from "./limits.ts";
import type { ReadOptions, Remedy } from "./options.ts";

const PROBLEMS_KEPT = 1000;

export interface Voter {
  readonly line: number;
  readonly address: string;
  weight: bigint;
}

/** Without `minWeight`, a weight of 0 is a problem. */
type Rules = Pick<ReadOptions, "equal" | "sumDuplicates" | "skipContracts" | "minWeight">;

/** Collects voters under the rules that every electorate must meet, and all that breaks them. */
export class Roll {
  readonly #voters = new Map<string, Voter>();
  readonly #problems: ElectorateProblem[] = [];
  readonly #remedies = new Set<Remedy>();
  #problemCount = 0;
  #totalWeight = 0n;
  #contracts = 0;
  #repeats = 0;

  constructor(private readonly rules: Rules = {}) {}

  add(line: number, address: string, readWeight: () => bigint): void {
    if (this.rules.minWeight === undefined && this.#voters.size === MAX_VOTERS) {
      throw problemAt(line, `The limit is ${MAX_VOTERS} voters.`);
    }
    const admit = (): void => this.#admit(line, address, readWeight);
    try {
      if (this.#problemCount < PROBLEMS_KEPT) admit();
      else withoutStacks(admit);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      this.report(line, error.shortMessage, error instanceof RowError ? error.remedies : []);
    }
  }

  report(line: number, message: string, remedies: readonly Remedy[] = []): void {
    for (const remedy of remedies) this.#remedies.add(remedy);
    if (++this.#problemCount <= PROBLEMS_KEPT) this.#problems.push({ line, message });
    if (this.#problemCount > MAX_VOTERS) {
      const first = `The first is on line ${this.#problems[0]?.line}: ${this.#problems[0]?.message}`;
      throw problemAt(
        line,
        `The limit is ${MAX_VOTERS} voters, and more rows than that have a problem. ${first}`,
        ...this.#remedies,
      );
    }
  }

  /** The voters by account in hex, in the order of arrival, and what was done to get them. */
  close(): { voters: ReadonlyMap<string, Voter>; warnings: string[] } {
    if (this.#problemCount > 0) {
      throw new ElectorateError(this.#problems, {
        problemCount: this.#problemCount,
        remedies: [...this.#remedies],
      });
    }
    const { minWeight = 1n, equal, sumDuplicates } = this.rules;
    const voters = this.#voters;
    const listedCount = voters.size;
    let [weightless, light] = [0, 0];
    for (const [account, { weight }] of voters) {
      if (weight > 0n && weight >= minWeight) continue;
      voters.delete(account);
      if (weight === 0n) weightless += 1;
      else light += 1;
    }
    if (voters.size === 0) {
      throw problemAt(
        1,
        `The list has no voter${listedCount > 0 ? ` with a weight of at least ${minWeight || 1n}` : ""}.`,
      );
    }
    if (voters.size > MAX_VOTERS) {
      throw problemAt(
        1,
        tooManyVoters(Array.from(voters.values(), ({ weight }) => weight)).message,
        "minWeight",
      );
    }
    const merged = equal && !sumDuplicates ? "counted once" : "added up";
    const warnings = [
      weightless > 0 && `Left out ${counted(weightless, "account")} with a weight of zero.`,
      light > 0 && `Left out ${counted(light, "account")} with a weight below ${minWeight}.`,
      this.#contracts > 0 && `Left out ${counted(this.#contracts, "row")} of contracts, which cannot sign.`,
      this.#repeats > 0 && `Repeated accounts were ${merged}: ${counted(this.#repeats, "row")}.`,
    ];
    return { voters, warnings: warnings.filter((warning) => warning !== false) };
  }

  #admit(line: number, address: string, readWeight: () => bigint): void {
    const { equal, sumDuplicates, minWeight } = this.rules;
    const account = this.#accountOf(address);
    if (account === undefined) return;
    const earlier = this.#voters.get(account);
    if (earlier && !sumDuplicates && !equal) {
      throw new RowError(`${quoted(address)} is the same account as line ${earlier.line}.`, [
        "sumDuplicates",
      ]);
    }
    const voter = earlier ?? { line, address, weight: 0n };
    // Entered before its weight is read, so that a later repeat is found even if the weight is bad.
    this.#voters.set(account, voter);
    if (earlier) this.#repeats += 1;
    if (earlier && !sumDuplicates) return;
    const weight = readWeight();
    if (weight < 1n && minWeight === undefined) {
      throw new InvalidInputError("The weight must be at least 1. Remove a voter who has none.");
    }
    if (this.#totalWeight + weight > MAX_TOTAL_WEIGHT) {
      throw new InvalidInputError("The weights add up to 2^128 or more. Give them in a larger unit.");
    }
    this.#totalWeight += weight;
    voter.weight += weight;
  }

  #accountOf(address: string): string | undefined {
    if (address === "") throw new InvalidInputError("The address is missing.");
    try {
      return hex.encode(accountOf(address));
    } catch (error) {
      if (!(error instanceof InvalidInputError) || !isContract(address)) throw error;
      if (!this.rules.skipContracts) throw new RowError(error.shortMessage, ["skipContracts"]);
      this.#contracts += 1;
      return undefined;
    }
  }
}

/** Taking stack traces is most of the time that a file with a problem in every row would cost. */
function withoutStacks(work: () => void): void {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    work();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Contracts, pools and interchain accounts have addresses longer than any key's. */
export function isContract(address: string): boolean {
  const words = bech32.decodeUnsafe(address, 1023)?.words ?? [];
  return (words.length * 5) >> 3 > ACCOUNT_BYTES;
}

/** For more weights than the limit allows. Sorts them in place. */
export function tooManyVoters(weights: bigint[]): { message: string; leastWeight: bigint | undefined } {
  weights.sort((first, second) => (first > second ? -1 : first < second ? 1 : 0));
  const leastWeight = (weights[MAX_VOTERS] ?? 0n) + 1n;
  const kept = weights.findIndex((weight) => weight < leastWeight);
  const excess = `There are ${weights.length} voters, but the limit is ${MAX_VOTERS}.`;
  return kept > 0
    ? { message: `${excess} A least weight of ${leastWeight} would leave ${kept}.`, leastWeight }
    : {
        message: `${excess} No least weight would help: too many share the greatest.`,
        leastWeight: undefined,
      };
}
