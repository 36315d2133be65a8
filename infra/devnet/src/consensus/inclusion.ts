import type { TxRecord } from "./blocks.ts";
import type { ChainNode } from "./node.ts";

/** Waits for a block to hold a transaction that is now in the mempool. */
export function inclusion(node: ChainNode, hash: string, timeoutMs: number): Promise<TxRecord> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      unsubscribe();
      reject(new Error("timed out waiting for tx to be included in a block"));
    }, timeoutMs).unref();
    const unsubscribe = node.onBlock(({ txs }) => {
      const tx = txs.find((candidate) => candidate.hash === hash);
      if (!tx) return;
      clearTimeout(timer);
      unsubscribe();
      resolve(tx);
    });
  });
}
