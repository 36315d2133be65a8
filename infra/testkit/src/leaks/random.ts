import { secretOf } from "../accounts.ts";

/** Draws that follow from a seed, and from nothing else. */
export class Random {
  #pool: Buffer = Buffer.of();
  #blocks = 0;

  constructor(readonly seed: string) {}

  /** A seed for a part that must stay the same when other parts are dropped. */
  nextSeed(): string {
    return this.bytes(8).toString("hex");
  }

  bytes(length: number): Buffer {
    while (this.#pool.length < length) {
      this.#pool = Buffer.concat([this.#pool, secretOf(`${this.seed}/${this.#blocks++}`)]);
    }
    const drawn = this.#pool.subarray(0, length);
    this.#pool = this.#pool.subarray(length);
    return drawn;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.#fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability;
  }

  oneOf<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new RangeError("There is nothing to choose from.");
    return items[this.between(0, items.length - 1)] as Item;
  }

  times<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  /** Every number of digits is likely, and so are the values at which a carry adds one. */
  amount(mostDigits = 30): bigint {
    const digits = this.between(1, this.chance(0.4) ? Math.min(4, mostDigits) : mostDigits);
    const least = 10n ** BigInt(digits - 1);
    if (this.chance(0.25)) return this.oneOf([least, 10n * least - 1n]);
    return least + (BigInt(`0x${this.bytes(20).toString("hex")}`) % (9n * least));
  }

  #fraction(): number {
    return this.bytes(4).readUInt32BE() / 2 ** 32;
  }
}
