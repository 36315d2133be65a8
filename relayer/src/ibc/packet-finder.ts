import { LRUCache } from "lru-cache";
import { readBlockResults } from "../chain/blocks.ts";
import { QueryError } from "../chain/chain.ts";
import { NodeError } from "../chain/endpoint.ts";
import { blockSearchSchema, type ChainEvent, txSearchSchema } from "../chain/wire.ts";
import { loadOnce } from "../collections.ts";
import { messageOf } from "../errors.ts";
import type { ChannelEnd } from "./channel-end.ts";
import { localSide, type PacketRecord, packetEvents, readPacket } from "./packet.ts";

const CACHE_BYTES = 16 << 20;
/** How nodes say that they lack something for good, as opposed to failing for the moment. */
const NOT_KEPT =
  /disabled|not available|lowest height|not persisting|could not find results|not supported|not found/i;

/** A packet's bytes exist only in events. This finds them: in memory, by index, or with no index at all. */
export class PacketFinder {
  private readonly cache = new LRUCache<number, PacketRecord>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ packet, ack }) => 600 + packet.data.length + (ack?.length ?? 0),
  });
  private readonly reading = new Map<number, Promise<boolean>>();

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

  /** Records by sequence, leaving out those that no endpoint has. Throws if endpoints are merely failing. */
  async find(sequences: readonly number[], likelyHeight?: number): Promise<Map<number, PacketRecord>> {
    const found = new Map<number, PacketRecord>();
    const scanned = new Set<number>();
    const plausible = likelyHeight && likelyHeight <= this.end.chain.heads.latest.height;
    if (plausible && !sequences.every((sequence) => this.has(sequence))) await this.readBlock(likelyHeight);
    let indexAnswers = true;
    // Public nodes often forbid searches, or are too slow at them.
    const doWithoutIndex = (error: unknown): void => {
      indexAnswers = false;
      this.end.chain.log.warn({ error: messageOf(error) }, "cannot search the index; reading blocks instead");
    };
    for (const sequence of sequences) {
      if (!this.has(sequence) && indexAnswers) await this.searchIndex(sequence).catch(doWithoutIndex);
      if (!this.has(sequence)) await this.scanBlocks(sequence, scanned);
      const record = this.cache.get(sequence);
      if (record) found.set(sequence, record);
    }
    return found;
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
      return unlessNotKept(end.chain.rpc.call(method, { query, page: "1", per_page: "5" }, matches));
    };
    const txs = await search("tx_search", (result) => txSearchSchema.parse(result).txs);
    for (const { height, tx_result } of txs ?? []) {
      this.absorb(tx_result.events, height);
      // Its neighbours in a backlog are in the same block: one read spares a search for each.
      if (this.has(sequence)) return void (await this.readBlock(height));
    }
    const blocks = await search("block_search", (result) => blockSearchSchema.parse(result).blocks);
    for (const { block } of blocks ?? []) await this.readBlock(block.header.height);
  }

  /** State tells the block in which the packet appeared, or, where state is pruned, one after it. */
  private async scanBlocks(sequence: number, scanned: Set<number>): Promise<void> {
    const prefix = this.type === "send_packet" ? "commitments" : "acks";
    const storedAt = async (height: number): Promise<boolean> => {
      const value = await this.end
        .stored(prefix, `/sequences/${sequence}`, height)
        .catch((error: unknown) => {
          if (error instanceof QueryError) return new Uint8Array();
          throw error;
        });
      return value.length > 0;
    };
    let [absent, present] = [0, this.end.chain.heads.latest.height];
    while (present - absent > 1) {
      const middle = Math.floor((absent + present) / 2);
      if (await storedAt(middle)) present = middle;
      else absent = middle;
    }
    const lowest = Math.max(1, present - this.end.chain.config.scan_blocks);
    for (let height = present; height >= lowest && !this.has(sequence); height--) {
      if (scanned.has(height)) continue;
      if (!(await this.readBlock(height))) return;
      scanned.add(height);
    }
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
    if (error instanceof NodeError && NOT_KEPT.test(error.message)) return undefined;
    throw error;
  });
}
