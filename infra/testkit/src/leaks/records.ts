import type { ContractHarness } from "@sealgate/devnet/harness";

/** Every value that was ever written, by key and in order: what a host can serve. */
export class Records {
  readonly #versions: Map<string, readonly Uint8Array[]>;

  constructor(from?: Records) {
    this.#versions = new Map(from ? from.#versions : []);
  }

  /** Notes what the chain holds now, and all that it writes from here on. */
  watch(chain: ContractHarness): void {
    for (const [key, value] of chain.storage) if (!this.#versions.has(key)) this.add(key, value);
    chain.operator = { write: (key, value) => this.add(key, value) };
  }

  of(key: string): readonly Uint8Array[] {
    return this.#versions.get(key) ?? [];
  }

  /** Gives the place of the first equal value under this key, which a host sees by repeating the salt. */
  add(key: string, value: Uint8Array): number {
    const versions = [...this.of(key), value];
    this.#versions.set(key, versions);
    return versions.findIndex((other) => Buffer.compare(other, value) === 0);
  }
}
