import { LRUCache } from "lru-cache";
import { SLOW_BLOCK_MS } from "../chain/blocks.ts";
import { QueryError } from "../chain/chain.ts";
import { isNotKept, NodeError, Oversized, TimedOut } from "../chain/endpoint.ts";
import { readBlockResults } from "../chain/results.ts";
import { blockSearchSchema, type ChainEvent, txSearchSchema } from "../chain/wire.ts";
import { loadOnce } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { Mutex, within } from "../wait.ts";
import type { ChannelEnd } from "./channel-end.ts";
import { localSide, type PacketRecord, packetEvents, readPacket } from "./packet.ts";

const CACHE_BYTES = 16 << 20;
/** How long a failed search, or a block that could not be read, is not tried again. */
const MEMORY_MS = 10 * 60_000;
/** A scan passes over this many blocks that are too slow or too large, before it gives up for now. */
const MAX_UNREADABLE = 3;

/** A sequence, and its record unless no endpoint has it. */
export type Found = readonly [sequence: number, record: PacketRecord | undefined];

export interface Search {
  readonly likelyHeight?: number;
  /** Searches that failed before this time count for nothing. */
  readonly since?: number;
}

/** A packet's bytes exist only in events. This finds them: in memory, by index, or with no index at all. */
export class PacketFinder {
  private readonly cache = new LRUCache<number, PacketRecord>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ packet, ack }) => 600 + packet.data.length + (ack?.length ?? 0),
  });
  private readonly reading = new Map<number, Promise<boolean>>();
  private readonly heavyBlocks = new LRUCache<number, true>({ max: 100, ttl: MEMORY_MS });
  /** When the search for each failed. */
  private readonly missing = new LRUCache<number, number>({ max: 10_000, ttl: MEMORY_MS });
  /** A scan from this block downwards has failed, and would for any packet that is as old. */
  private horizon = { height: 0, at: 0 };
  /** One scan at a time, so that each gains from what the last has read. */
  private readonly scanning = new Mutex();

  constructor(
    private readonly end: ChannelEnd,
    private readonly type: "send_packet" | "write_acknowledgement",
  ) {}

  /** Keeps and returns the packets among a block's events. */
  absorb(events: readonly ChainEvent[], height: number): PacketRecord[] {
    const records = packetEvents(events, this.type, this.end).map((event) => readPacket(event, height));
    for (const record of records) this.cache.set(record.sequence, record);
    return records;
  }

  has(sequence: number): boolean {
    return this.cache.has(sequence);
  }

  forget(sequence: number): void {
    this.cache.delete(sequence);
  }

  /**
   * Yields each sequence once, in ascending groups. The newest are the likeliest to be found, so they are
   * looked for first, and are handed over before any slow search. Throws if endpoints are merely failing.
   */
  async *find(
    sequences: readonly number[],
    { likelyHeight, since = 0 }: Search = {},
  ): AsyncGenerator<Found[]> {
    const plausible = likelyHeight && likelyHeight <= this.end.chain.heads.latest.height;
    if (plausible && !sequences.every((sequence) => this.has(sequence))) await this.tryBlock(likelyHeight);
    const found: Found[] = [];
    const scanned = new Set<number>();
    const notBefore = Math.max(since, Date.now() - MEMORY_MS);
    let indexAnswers = true;
    // Public nodes often forbid searches, or are too slow at them.
    const doWithoutIndex = (error: unknown): void => {
      indexAnswers = false;
      this.end.chain.log.warn({ error: messageOf(error) }, "cannot search the index; reading blocks instead");
    };
    const newestFirst = sequences.toSorted((a, b) => Number(this.has(b)) - Number(this.has(a)) || b - a);
    const handOver = (): Found[] => found.splice(0).sort(([a], [b]) => a - b);
    for (const sequence of newestFirst) {
      if (!this.has(sequence) && (this.missing.get(sequence) ?? 0) <= notBefore) {
        if (indexAnswers) await this.searchIndex(sequence).catch(doWithoutIndex);
        if (!this.has(sequence)) {
          yield handOver();
          await this.scanning.run(() => this.scanBlocks(sequence, scanned, notBefore));
        }
      }
      found.push([sequence, this.cache.get(sequence)]);
    }
    yield handOver();
  }

  private async searchIndex(sequence: number): Promise<void> {
    const { type, end } = this;
    const query = `${type}.packet_${localSide(type)}_channel='${end.channel}' AND ${type}.packet_sequence='${sequence}'`;
    const search = <T>(method: string, read: (result: unknown) => T[]): Promise<T[] | undefined> => {
      const matches = (result: unknown): T[] => {
        const items = read(result);
        if (items.length === 0) throw new NodeError("not found in the index");
        return items;
      };
      const params = { query, page: "1", per_page: "5" };
      return unlessNotKept(end.chain.rpc.call(method, params, matches, { heavy: true }));
    };
    const txs = await search("tx_search", (result) => txSearchSchema.parse(result).txs);
    for (const { height, tx_result } of txs ?? []) {
      this.absorb(tx_result.events, height);
      // Its neighbours in a backlog are in the same block: one read spares a search for each.
      if (this.has(sequence)) return this.tryBlock(height);
    }
    const blocks = await search("block_search", (result) => blockSearchSchema.parse(result).blocks);
    for (const { block } of blocks ?? []) await this.readBlock(block.header.height);
  }

  private async scanBlocks(sequence: number, scanned: Set<number>, notBefore: number): Promise<void> {
    if (this.has(sequence)) return;
    if (this.horizon.at > notBefore && (await this.isStoredAt(sequence, this.horizon.height))) {
      this.missing.set(sequence, Date.now());
      return;
    }
    const start = await this.firstStoredAt(sequence);
    const lowest = Math.max(1, start - this.end.chain.config.scan_blocks);
    const unreadable: unknown[] = [];
    const passOver = (error: unknown): boolean => {
      const heavy = error instanceof Oversized || error instanceof TimedOut;
      if (!heavy || unreadable.push(error) > MAX_UNREADABLE) throw error;
      return true;
    };
    for (let height = start; height >= lowest && !this.has(sequence); height--) {
      if (scanned.has(height)) continue;
      if (!(await this.readBlock(height).catch(passOver))) break;
      scanned.add(height);
    }
    if (this.has(sequence)) return;
    if (unreadable.length > 0) throw unreadable[0];
    this.missing.set(sequence, Date.now());
    // If state never showed the packet, as when it has just been settled, the scan says nothing of others.
    if (start < this.end.chain.heads.latest.height && (await this.isStoredAt(sequence, start))) {
      this.horizon = { height: start, at: Date.now() };
    }
  }

  /** The block in which the packet appeared, or, where state is pruned, one after it. */
  private async firstStoredAt(sequence: number): Promise<number> {
    let [absent, present] = [0, this.end.chain.heads.latest.height];
    while (present - absent > 1) {
      const middle = Math.floor((absent + present) / 2);
      if (await this.isStoredAt(sequence, middle)) present = middle;
      else absent = middle;
    }
    return present;
  }

  private async isStoredAt(sequence: number, height: number): Promise<boolean> {
    const prefix = this.type === "send_packet" ? "commitments" : "acks";
    try {
      return (await this.end.stored(prefix, `/sequences/${sequence}`, height)).length > 0;
    } catch (error) {
      if (error instanceof QueryError) return false;
      throw error;
    }
  }

  /** Reads a block that would only save some searches, so it is not waited for. */
  private async tryBlock(height: number): Promise<void> {
    if (this.heavyBlocks.has(height)) return;
    const reading = this.readBlock(height).catch(() => undefined);
    if ((await within(SLOW_BLOCK_MS, reading)) === undefined) this.heavyBlocks.set(height, true);
  }

  /** False if no endpoint keeps the block. */
  private readBlock(height: number): Promise<boolean> {
    return loadOnce(this.reading, height, async () => {
      const block = await unlessNotKept(readBlockResults(this.end.chain.rpc, height));
      if (block) this.absorb(block.events, height);
      this.reading.delete(height);
      return block !== undefined;
    });
  }
}

function unlessNotKept<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => {
    if (isNotKept(error)) return undefined;
    throw error;
  });
}
