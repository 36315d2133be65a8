import type { Block } from "../chain/blocks.ts";
import type { Chain } from "../chain/chain.ts";
import { NodeError, TransportError } from "../chain/endpoint.ts";
import { findTx, type IncludedTx } from "../chain/results.ts";
import { broadcastSchema } from "../chain/wire.ts";
import { messageOf } from "../errors.ts";
import { deferred } from "../wait.ts";
import { TxFailure } from "./failures.ts";

/** Blocks without our transaction before it is offered again, in case it was evicted. */
const RESEND_BLOCKS = 3;

export interface SignedTx {
  readonly hash: string;
  readonly bytes: Uint8Array;
  readonly sequence: bigint;
  readonly timeoutHeight: number;
}

interface Entry extends SignedTx {
  offeredAt: number;
  /** Once this block is read without it, it is given up. */
  lastChance: number;
  resolve(result: IncludedTx | undefined): void;
}

/** One key's transactions between broadcast and block. It finds them in blocks, so it needs no index. */
export class PendingTxs {
  private readonly entries = new Map<string, Entry>();
  private resending: Promise<void> | undefined;

  constructor(private readonly chain: Chain) {}

  get size(): number {
    return this.entries.size;
  }

  holdsFrom(sequence: bigint): boolean {
    return [...this.entries.values()].some((entry) => entry.sequence >= sequence);
  }

  /** Throws if the transaction was certainly refused. `included` is undefined if it is lost later. */
  async submit(tx: SignedTx): Promise<{ included: Promise<IncludedTx | undefined> }> {
    const { promise, resolve } = deferred<IncludedTx | undefined>();
    const entry = { ...tx, resolve, offeredAt: this.chain.heads.latest.height, lastChance: tx.timeoutHeight };
    // Watched from before the broadcast: its block may come sooner than the reply.
    if (this.entries.size === 0) this.chain.blocks.on("block", this.onBlock);
    this.entries.set(tx.hash, entry);
    this.chain.blocks.awaited.add(tx.hash);
    const { refusal, uncertain } = await this.broadcast(entry);
    if (refusal && !uncertain) {
      this.finish(entry, undefined);
      throw refusal;
    }
    if (uncertain) entry.offeredAt -= RESEND_BLOCKS - 1;
    return { included: promise };
  }

  /** Offers the same bytes again, in order. They can be included only once, so this is always safe. */
  resend(): Promise<void> {
    this.resending ??= this.resendInOrder().finally(() => {
      this.resending = undefined;
    });
    return this.resending;
  }

  abandon(): void {
    for (const entry of this.entries.values()) this.finish(entry, undefined);
  }

  private async resendInOrder(): Promise<void> {
    for (const entry of [...this.entries.values()]) {
      if (!this.entries.has(entry.hash)) continue;
      entry.offeredAt = this.chain.heads.latest.height;
      const { refusal } = await this.broadcast(entry);
      if (refusal?.kind === "mempool_full") return;
      // It may be refused for being in a block that we have yet to read.
      if (refusal) entry.lastChance = Math.min(entry.lastChance, this.chain.heads.latest.height + 2);
    }
  }

  private async broadcast(tx: SignedTx): Promise<{ refusal?: TxFailure; uncertain: boolean }> {
    let uncertain = false;
    const giveUp = (error: unknown): boolean => {
      const { kind } = new TxFailure({ log: messageOf(error) });
      uncertain ||= error instanceof TransportError || (error instanceof NodeError && kind === "other");
      return kind === "known";
    };
    let refusal: TxFailure | undefined;
    try {
      const params = { tx: Buffer.from(tx.bytes).toString("base64") };
      const verdict = await this.chain.rpc.call("broadcast_tx_sync", params, broadcastSchema.parse, {
        giveUp,
      });
      if (verdict.code !== 0) refusal = new TxFailure(verdict);
    } catch (error) {
      refusal = new TxFailure({ log: messageOf(error) });
      if (refusal.kind === "other") return { uncertain: true };
    }
    return refusal && refusal.kind !== "known" ? { refusal, uncertain } : { uncertain: false };
  }

  private readonly onBlock = ({ height, hashes, txs }: Block): void => {
    let overdue = false;
    for (const entry of this.entries.values()) {
      const result = txs[hashes.indexOf(entry.hash)];
      if (result) this.finish(entry, { ...result, height });
      else if (height >= entry.lastChance) this.finish(entry, undefined);
      else overdue ||= height - entry.offeredAt >= RESEND_BLOCKS;
    }
    if (!overdue) return;
    void this.resend();
    for (const entry of this.entries.values()) void this.lookUp(entry);
  };

  /** It may be in a block that could not be read. */
  private async lookUp(entry: Entry): Promise<void> {
    const result = await findTx(this.chain.rpc, entry.hash).catch(() => undefined);
    if (result && this.entries.has(entry.hash)) this.finish(entry, result);
  }

  private finish(entry: Entry, result: IncludedTx | undefined): void {
    this.entries.delete(entry.hash);
    this.chain.blocks.awaited.delete(entry.hash);
    if (this.entries.size === 0) this.chain.blocks.off("block", this.onBlock);
    entry.resolve(result);
  }
}
