import { type Gateway, LIMITS, type Proposal, voting } from "@sealgate/sdk";
import { spaces } from "@sealgate/sdk/spaces";
import type { Settings } from "../settings.ts";

/** Whether a proposal has yet to be closed, or may still have something to enact. */
export function isUnfinished({ phase, payouts, amendment, enactment }: Proposal): boolean {
  if (phase === "awaiting_tellers") return payouts.length > 0 || amendment !== undefined;
  return phase === "closed" ? enactment?.status === "due" : phase !== "cancelled";
}

/** The unfinished proposals of the served spaces. It is read from the chain alone, so a crash loses nothing. */
export class Docket {
  /** When each closes, by id. */
  readonly #unfinished = new Map<number, Date>();
  readonly #positions = new Map<string, number>();
  #lastId: number | undefined;

  constructor(
    private readonly gateway: Gateway,
    private readonly served: NonNullable<Settings["spaces"]>,
  ) {}

  /** Reads what has been proposed since the last call. Gives the served names that no space has. */
  async catchUp(signal: AbortSignal): Promise<string[]> {
    const unknown: string[] = [];
    if (this.served === "all") await this.#readAll(signal);
    else for (const name of this.served) if (!(await this.#readSpace(name, signal))) unknown.push(name);
    return unknown;
  }

  /** Those whose time is up, as they stand now, oldest first. */
  async due(signal: AbortSignal): Promise<Proposal[]> {
    if (this.#unfinished.size === 0) return [];
    const now = await this.gateway.now();
    const due: Proposal[] = [];
    for (const [id, closesAt] of this.#unfinished) {
      signal.throwIfAborted();
      const proposal = closesAt <= now ? await voting(this.gateway).proposal(id) : undefined;
      if (proposal && isUnfinished(proposal)) due.push(proposal);
      else if (proposal) this.drop(id);
    }
    return due.sort((first, second) => first.id - second.id);
  }

  drop(id: number): void {
    this.#unfinished.delete(id);
  }

  async #readAll(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const page = await voting(this.gateway).proposals({ startAfter: this.#lastId, limit: LIMITS.pageSize });
      if (page.length === 0) return;
      this.#note(page);
      this.#lastId = page.at(-1)?.id;
    }
  }

  async #readSpace(name: string, signal: AbortSignal): Promise<boolean> {
    const client = spaces(this.gateway);
    const space = await client.space(name);
    for (let read = this.#positions.get(name) ?? 0; space && read < space.proposals && !signal.aborted; ) {
      const page = await client.proposals(name, { startAfter: read || undefined, limit: LIMITS.pageSize });
      if (page.length === 0) break;
      this.#note(page);
      read += page.length;
      this.#positions.set(name, read);
    }
    return space !== undefined;
  }

  #note(page: readonly Proposal[]): void {
    for (const proposal of page) {
      if (proposal.space && isUnfinished(proposal)) this.#unfinished.set(proposal.id, proposal.closesAt);
    }
  }
}
