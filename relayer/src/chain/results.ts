import { createHash } from "node:crypto";
import { messageOf } from "../errors.ts";
import { NodeError } from "./endpoint.ts";
import type { Rpc } from "./rpc.ts";
import {
  blockResultsSchema,
  blockSchema,
  type ChainEvent,
  indexedTxSchema,
  type TxResult,
  txSearchSchema,
} from "./wire.ts";

export interface IncludedTx extends TxResult {
  readonly height: number;
}

export interface BlockResults {
  readonly height: number;
  readonly txs: readonly TxResult[];
  /** Events of the block itself and of its successful transactions. */
  readonly events: readonly ChainEvent[];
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
    const block = await rpc.call("block_results", { height: String(height) }, blockResultsSchema.parse, {
      heavy: true,
    });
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

export async function readHashes(rpc: Rpc, height: number): Promise<string[]> {
  const { block } = await rpc.call("block", { height: String(height) }, blockSchema.parse, { heavy: true });
  return block.data.txs.map(txHash);
}

/** Undefined if no node's index knows it. */
export async function findTx(rpc: Rpc, hash: string): Promise<IncludedTx | undefined> {
  try {
    const params = { hash: Buffer.from(hash, "hex").toString("base64"), prove: false };
    const { height, tx_result } = await rpc.call("tx", params, indexedTxSchema.parse);
    return { ...tx_result, height };
  } catch (error) {
    if (error instanceof NodeError && /not found|disabled/.test(error.message)) return undefined;
    throw error;
  }
}
