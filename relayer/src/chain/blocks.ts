import { EventEmitter } from "node:events";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { messageOf } from "../errors.ts";
import { backoff, Notifier, pause, within } from "../wait.ts";
import { Oversized, TimedOut } from "./endpoint.ts";
import type { Heads } from "./heads.ts";
import { type BlockResults, readBlockResults, readHashes } from "./results.ts";
import type { Rpc } from "./rpc.ts";

/** Further behind than this, searching chain state is quicker than reading every block. */
const MAX_CATCH_UP = 200;
const MAX_FAILURES = 7;
/** Later blocks wait this long for one that is slow to read, and no more than so many are left running. */
export const SLOW_BLOCK_MS = 2000;
const MAX_SLOW_READS = 4;

export interface Block extends BlockResults {
  /** Hashes of `txs`, or none while no transaction of ours is awaited. */
  readonly hashes: readonly string[];
}

/**
 * The chain's event source. While anyone listens, it reads each block that may hold a watched event or a
 * transaction of ours, oldest first. `gap` says that one was missed or is late.
 */
export class Blocks extends EventEmitter<{ block: [Block]; gap: [] }> {
  /** Hashes of our transactions under way. */
  readonly awaited = new Set<string>();
  private readonly wanted = new Set<number>();
  private readonly taken = new LRUCache<number, true>({ max: 2 * MAX_CATCH_UP });
  private readonly reads = new Set<Promise<unknown>>();
  /** The first block that has not been considered. */
  private next = 0;

  constructor(
    private readonly rpc: Rpc,
    private readonly heads: Heads,
    private readonly log: Logger,
  ) {
    super();
    this.setMaxListeners(0);
  }

  async follow(signal: AbortSignal): Promise<void> {
    const notifier = new Notifier(signal);
    this.heads.on("head", notifier.notify).on("match", (height) => {
      if (!this.taken.has(height)) this.wanted.add(height);
      notifier.notify();
    });
    while (!signal.aborted) {
      const height = this.choose();
      if (height === undefined) {
        await notifier.wait(60_000);
        continue;
      }
      const reading: Promise<boolean> = this.read(height, signal).then(() => this.reads.delete(reading));
      this.reads.add(reading);
      if (!(await within(SLOW_BLOCK_MS, reading))) this.skip({ height }, "a block is slow to read");
      if (this.reads.size > MAX_SLOW_READS) await Promise.race(this.reads);
    }
  }

  private choose(): number | undefined {
    const tip = this.heads.latest.height;
    const idle = this.next <= 1 || this.listenerCount("block") === 0;
    if (idle || Math.max(tip - this.next, this.wanted.size) > MAX_CATCH_UP) {
      if (!idle) this.skip({ to: tip }, "skipping blocks");
      this.wanted.clear();
      this.next = tip + 1;
    }
    for (; this.next <= tip; this.next++) {
      if (this.awaited.size > 0 || !this.heads.filtersCover(this.next)) this.wanted.add(this.next);
    }
    const height = Math.min(...this.wanted);
    if (height > tip) return undefined;
    this.wanted.delete(height);
    this.taken.set(height, true);
    return height;
  }

  private async read(height: number, signal: AbortSignal): Promise<void> {
    for (let failures = 1; !signal.aborted; failures++) {
      try {
        const results = await readBlockResults(this.rpc, height);
        const mayHoldOurs = this.awaited.size > 0 && results.txs.length > 0;
        this.emit("block", { ...results, hashes: mayHoldOurs ? await readHashes(this.rpc, height) : [] });
        return;
      } catch (error) {
        if (error instanceof Oversized || error instanceof TimedOut || failures === MAX_FAILURES) {
          return this.skip({ height, error: messageOf(error) }, "cannot read a block");
        }
        await pause(backoff(failures - 1), signal);
      }
    }
  }

  private skip(fields: object, reason: string): void {
    this.log.warn(fields, `${reason}; chain state will be searched instead`);
    this.emit("gap");
  }
}
