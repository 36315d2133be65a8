import { bech32, hex } from "@scure/base";
import { ACCOUNT_BYTES } from "../compact.ts";
import { counted, quoted } from "../error.ts";
import { MAX_TOTAL_WEIGHT, MAX_VOTERS } from "../limits.ts";
import { tooManyVoters } from "../roll.ts";
import { SnapshotError } from "./error.ts";
import type { Holding } from "./lists.ts";
import type { SnapshotSource } from "./source.ts";

export interface SnapshotProgress {
  readonly height: number;
  /** The delegations or balances read so far. */
  readonly rows: number;
  readonly validators?: { readonly done: number; readonly total: number };
}

/** Adds up holdings by account, a page at a time. */
export class Census {
  readonly warnings: string[] = [];
  readonly #weights = new Map<string, bigint>();
  readonly #contracts = new Set<string>();
  #rows = 0;
  #light = 0;
  #keyless = { accounts: 0, weight: 0n };

  constructor(
    private readonly height: number,
    private readonly onProgress: ((progress: SnapshotProgress) => void) | undefined,
  ) {}

  /** `least` spares memory where an account has one row only. */
  count(page: readonly Holding[], least: bigint, validators?: SnapshotProgress["validators"]): void {
    for (const { address, amount } of page) {
      const words = bech32.decodeUnsafe(address, 1023)?.words;
      const bytes = words && bech32.fromWordsUnsafe(words);
      if (!bytes)
        throw new SnapshotError("bad_pages", `The node lists ${quoted(address)}, which is not an address.`);
      if (bytes.length !== ACCOUNT_BYTES) {
        this.#contracts.add(address);
        this.#keyless.weight += amount;
      } else if (amount < least) this.#light += 1;
      else {
        const account = hex.encode(bytes);
        this.#weights.set(account, (this.#weights.get(account) ?? 0n) + amount);
      }
    }
    this.#rows += page.length;
    this.onProgress?.({ height: this.height, rows: this.#rows, ...(validators && { validators }) });
  }

  dropKeyless(accounts: Iterable<string>): void {
    for (const account of accounts) {
      const weight = this.#weights.get(account);
      if (this.#weights.delete(account)) {
        this.#keyless = {
          accounts: this.#keyless.accounts + 1,
          weight: this.#keyless.weight + (weight ?? 0n),
        };
      }
    }
  }

  close({
    minWeight,
    holders,
  }: Pick<SnapshotSource, "minWeight" | "holders">): Map<string, { weight: bigint }> {
    const weights = [...this.#weights.values()].filter((weight) => weight >= minWeight);
    const light = this.#light + this.#weights.size - weights.length;
    const keyless = this.#keyless.accounts + this.#contracts.size;
    if (keyless > 0)
      this.warnings.push(
        `Left out ${counted(keyless, "account")} that cannot sign, with a weight of ${this.#keyless.weight}.`,
      );
    if (light > 0)
      this.warnings.push(`Left out ${counted(light, "account")} with a weight below ${minWeight}.`);
    if (weights.length === 0) {
      const subject = holders ? `holds ${minWeight} ${holders}` : `has staked ${minWeight}`;
      throw new SnapshotError("empty", `At height ${this.height}, nobody who can sign ${subject} or more.`);
    }
    if (weights.length > MAX_VOTERS) {
      const { message, leastWeight } = tooManyVoters(weights);
      const advice = leastWeight
        ? `Take it again with --min-weight ${leastWeight} --height ${this.height}.`
        : undefined;
      throw new SnapshotError("too_many", message, { advice, leastWeight });
    }
    if (weights.reduce((sum, weight) => sum + weight) > MAX_TOTAL_WEIGHT) {
      throw new SnapshotError(
        "too_many",
        "The weights add up to 2^128 or more, which the contract cannot count.",
      );
    }
    const voters = new Map<string, { weight: bigint }>();
    for (const [account, weight] of this.#weights) if (weight >= minWeight) voters.set(account, { weight });
    return voters;
  }
}
