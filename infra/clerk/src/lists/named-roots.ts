import { type Gateway, LIMITS, voting } from "@sealgate/sdk";

/** Knows which roots the contract names. A proposal's electorate never changes, so each is read once. */
export class NamedRoots {
  readonly #roots = new Set<string>();
  #lastId: number | undefined;

  constructor(private readonly gateway: Gateway) {}

  async has(root: string): Promise<boolean> {
    while (!this.#roots.has(root)) {
      const page = await voting(this.gateway).proposals({ startAfter: this.#lastId, limit: LIMITS.pageSize });
      if (page.length === 0) return false;
      for (const { id, electorate } of page) {
        if (electorate) this.#roots.add(electorate.root);
        this.#lastId = Math.max(id, this.#lastId ?? 0);
      }
    }
    return true;
  }
}
