import type { Application, TxResult } from "../runtime/application.ts";
import { type Transaction, txHash } from "../runtime/transaction.ts";

const MAX_TX_BYTES = 1_048_576;
const MAX_TOTAL_BYTES = 1_073_741_824;
const CACHE_SIZE = 10_000;
/** The tag and length in front of a transaction in a block. */
const FRAMING_BYTES = 4;

/** A refusal by CometBFT itself. `code` is what the SDK's broadcast service turns it into. */
export class MempoolError extends Error {
  constructor(
    readonly code: 19 | 20 | 21,
    message: string,
  ) {
    super(message);
  }
}

/** The application's refusal, which is no registered error and names no message. */
export const APP_POOL_FULL: TxResult = {
  code: 1,
  codespace: "undefined",
  log: "failed to insert tx into mempool: pool reached max tx capacity",
  data: new Uint8Array(),
  gasWanted: 0,
  gasUsed: 0,
  events: [],
};

/** First come, first served, as CometBFT's. */
export class Mempool {
  readonly pending = new Map<string, Transaction>();
  bytes = 0;
  /** Hashes of accepted transactions, least recently seen first. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly app: Application,
    private readonly capacity: number,
    private readonly appCapacity = Number.POSITIVE_INFINITY,
  ) {}

  fullError(): MempoolError {
    return new MempoolError(
      20,
      `mempool is full: number of txs ${this.pending.size} (max: ${this.capacity}), total txs bytes ${this.bytes} (max: ${MAX_TOTAL_BYTES})`,
    );
  }

  /** CheckTx. */
  submit(bytes: Uint8Array): TxResult {
    if (this.pending.size >= this.capacity || this.bytes + bytes.length > MAX_TOTAL_BYTES)
      throw this.fullError();
    if (bytes.length > MAX_TX_BYTES) {
      throw new MempoolError(21, `Tx too large. Max size is ${MAX_TX_BYTES}, but got ${bytes.length}`);
    }
    const hash = txHash(bytes);
    if (this.seen.has(hash) || this.pending.has(hash))
      throw new MempoolError(19, "tx already exists in cache");
    if (this.pending.size >= this.appCapacity) return APP_POOL_FULL;
    // A copy, so that a block does not keep a request's pooled buffer alive.
    const { tx, result } = this.app.examine(new Uint8Array(bytes), "check");
    if (tx && result.code === 0) {
      this.pending.set(hash, tx);
      this.bytes += bytes.length;
      this.seen.add(hash);
      if (this.seen.size > CACHE_SIZE) this.seen.delete(this.seen.values().next().value ?? "");
    }
    return result;
  }

  /** The oldest transactions, up to the first that does not fit. */
  reap(maxBytes: number, maxGas: number): Transaction[] {
    const txs: Transaction[] = [];
    let bytes = 0;
    let gas = 0;
    for (const tx of this.pending.values()) {
      bytes += tx.bytes.length + FRAMING_BYTES;
      gas += tx.gasLimit;
      if (bytes > maxBytes || gas > maxGas) break;
      txs.push(tx);
    }
    return txs;
  }

  /** Drops what a block held, then rechecks the rest. A transaction that failed may be sent again. */
  update(included: readonly { hash: string; result: TxResult }[]): void {
    for (const { hash, result } of included) {
      this.remove(hash);
      if (result.code !== 0) this.seen.delete(hash);
    }
    for (const tx of this.pending.values()) if (this.app.recheck(tx).code !== 0) this.evict(tx.hash);
  }

  /** Its sequence stays taken in the check state until the next block, as on a real node. */
  evict(hash: string): boolean {
    if (!this.remove(hash)) return false;
    this.seen.delete(hash);
    return true;
  }

  private remove(hash: string): boolean {
    this.bytes -= this.pending.get(hash)?.bytes.length ?? 0;
    return this.pending.delete(hash);
  }
}
