import { createHash } from "node:crypto";
import { EventEmitter } from "node:events";
import type { Logger } from "pino";
import { messageOf } from "../errors.ts";
import { backoff, Notifier, pause } from "../wait.ts";
import type { Heads } from "./heads.ts";
import type { Rpc } from "./rpc.ts";
import { blockResultsSchema, blockSchema, type ChainEvent, type TxResult, txSearchSchema } from "./wire.ts";

/** Further behind than this, searching chain state is quicker than reading every block. */
const MAX_CATCH_UP = 200;
const MAX_FAILURES = 7;

export interface BlockResults {
  readonly height: number;
  readonly txs: readonly TxResult[];
  /** Events of the block itself and of its successful transactions. */
  readonly events: readonly ChainEvent[];
}

export interface Block extends BlockResults {
  /** Hashes of `txs`, or none while no transaction of ours is awaited. */
  readonly hashes: readonly string[];
}

export function txHash(tx: Uint8Array): string {
  return createHash("sha256").update(tx).digest("hex").toUpperCase();
}

/** A block's results. Needs no index, unless the node discards results. */
export async function readBlockResults(rpc: Rpc, height: number): Promise<BlockResults> {
  const assemble = (txs: TxResult[], own: ChainEvent[]): BlockResults => ({
    height,
    txs,
    events: [...txs.flatMap(({ code, events }) => (code === 0 ? events : [])), ...own],
  });
  try {
    const block = await rpc.call("block_results", { height: String(height) }, blockResultsSchema.parse);
    const own = [...block.begin_block_events, ...block.end_block_events, ...block.finalize_block_events];
    return assemble(block.txs_results, own);
  } catch (error) {
    if (!/not persisting/.test(messageOf(error))) throw error;
    return assemble(await indexedResults(rpc, height), []);
  }
}

async function indexedResults(rpc: Rpc, height: number): Promise<TxResult[]> {
  const expected = (await readHashes(rpc, height)).length;
  const results: TxResult[] = [];
  for (let page = 1; results.length < expected; page++) {
    const params = { query: `tx.height=${height}`, page: String(page), per_page: "100", order_by: "asc" };
    const { txs, total_count } = await rpc.call("tx_search", params, txSearchSchema.parse);
    if (total_count < expected || txs.length === 0) throw new Error(`block ${height} is not indexed yet`);
    results.push(...txs.map(({ tx_result }) => tx_result));
  }
  return results;
}

async function readHashes(rpc: Rpc, height: number): Promise<string[]> {
  const { block } = await rpc.call("block", { height: String(height) }, blockSchema.parse);
  return block.data.txs.map(txHash);
}

/** Reads every block in order while anyone listens. `gap` says that some were missed. */
export class Blocks extends EventEmitter<{ block: [Block]; gap: [] }> {
  /** Hashes of our transactions under way. */
  readonly awaited = new Set<string>();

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
    this.heads.on("head", notifier.notify);
    let next = 0;
    let failures = 0;
    while (!signal.aborted) {
      const tip = this.heads.latest.height;
      if (next <= 1 || this.listenerCount("block") === 0) next = tip + 1;
      if (next > tip) {
        await notifier.wait(60_000);
      } else if (tip - next > MAX_CATCH_UP || failures >= MAX_FAILURES) {
        this.log.warn({ from: next, to: tip }, "skipping blocks; chain state will be searched instead");
        [next, failures] = [tip + 1, 0];
        this.emit("gap");
      } else {
        try {
          this.emit("block", await this.read(next));
          [next, failures] = [next + 1, 0];
        } catch (error) {
          this.log.debug({ height: next, error: messageOf(error) }, "cannot read block");
          await pause(backoff(failures++), signal);
        }
      }
    }
  }

  private async read(height: number): Promise<Block> {
    const results = await readBlockResults(this.rpc, height);
    const mayHoldOurs = this.awaited.size > 0 && results.txs.length > 0;
    return { ...results, hashes: mayHoldOurs ? await readHashes(this.rpc, height) : [] };
  }
}
