import type { Block } from "cosmjs-types/tendermint/types/block";
import { type Context, sdkErrors } from "../app/index.ts";
import { assembleBlock, type CommittedBlock, NO_COMMIT, type TxRecord } from "../consensus/blocks.ts";
import { APP_POOL_FULL } from "../consensus/mempool.ts";
import type { ChainNode } from "../consensus/node.ts";
import { parseQuery } from "../consensus/query.ts";
import type { TxResult } from "../runtime/application.ts";
import { txHash } from "../runtime/transaction.ts";
import type { Snapshot } from "../store/multistore.ts";
import { ConnectionCut, type Faults } from "./faults.ts";

const DEFAULT_PER_PAGE = 30;
const MAX_PER_PAGE = 100;

export interface Paging {
  readonly page?: number | undefined;
  readonly perPage?: number | undefined;
}

/** A chain as one endpoint sees it, through that endpoint's faults. Errors have CometBFT's texts. */
export class NodeView {
  constructor(
    readonly node: ChainNode,
    readonly faults: Faults,
  ) {}

  get height(): number {
    const { stuckAtHeight = Number.POSITIVE_INFINITY } = this.faults.current;
    return Math.max(this.node.blocks.lowest, Math.min(this.node.height - this.faults.lag, stuckAtHeight));
  }

  /** CometBFT stores a block before the application runs it. State, results and events follow this height. */
  get executedHeight(): number {
    const executing = performance.now() - this.node.producedAt < (this.faults.current.executionMs ?? 0);
    return executing ? Math.min(this.height, this.node.height - 1) : this.height;
  }

  get lowest(): number {
    return Math.max(
      this.node.blocks.lowest,
      this.height - (this.faults.current.keepBlocks ?? this.height) + 1,
    );
  }

  /** Validators and consensus parameters are known `ahead` of the last block. */
  checkHeight(height: number | undefined, ahead = 0): number {
    const latest = this.height + ahead;
    if (height === undefined) return latest;
    if (height <= 0) throw new Error(`height must be greater than 0, but got ${height}`);
    if (height > latest) {
      throw new Error(
        `height ${height} must be less than or equal to the current blockchain height ${latest}`,
      );
    }
    if (height < this.lowest)
      throw new Error(`height ${height} is not available, lowest height is ${this.lowest}`);
    return height;
  }

  block(height?: number): CommittedBlock {
    const block = this.node.blocks.get(this.checkHeight(height));
    if (!block) throw new Error(`could not find block ${height}`);
    return block;
  }

  wholeBlock({ header, txs, height }: CommittedBlock): Block {
    const data = txs.map(({ bytes }) => bytes);
    return assembleBlock(header, data, this.node.blocks.get(height - 1)?.commit ?? NO_COMMIT);
  }

  state(height: number): Snapshot | undefined {
    const oldest = this.height - (this.faults.current.keepStates ?? this.height);
    return height > oldest && height <= this.executedHeight ? this.node.states.get(height) : undefined;
  }

  queryContext(height: number): Context {
    if (height > this.executedHeight) {
      throw sdkErrors.invalidHeight("cannot query with height in the future; please provide a valid height");
    }
    const state = this.state(height);
    if (!state) {
      throw sdkErrors.invalidRequest(
        `failed to load state at height ${height}; version does not exist (latest height: ${this.height})`,
      );
    }
    const header = this.node.blocks.get(height)?.header ?? { ...this.block().header, height: BigInt(height) };
    return this.node.app.queryContext(state, header);
  }

  broadcast(bytes: Uint8Array): TxResult {
    const { mempool } = this.node;
    if (this.faults.current.mempoolFull) throw mempool.fullError();
    const { appPoolFull, refusal } = this.faults.current;
    if (appPoolFull || refusal) return { ...APP_POOL_FULL, log: refusal ?? APP_POOL_FULL.log };
    const result = mempool.submit(bytes);
    if (result.code !== 0) return result;
    if (this.faults.take("evictBroadcasts")) mempool.evict(txHash(bytes));
    if (this.faults.take("loseBroadcastAnswers")) throw new ConnectionCut("connection reset");
    return result;
  }

  tx(hash: string): TxRecord | undefined {
    this.requireIndexer("transaction");
    const tx = this.node.txByHash.get(hash.toUpperCase());
    return tx && this.shows(tx.height) ? tx : undefined;
  }

  searchTxs(query: string): TxRecord[] {
    this.requireIndexer("transaction");
    const conditions = parseQuery(query);
    const hash = conditions.find(({ tag }) => tag === "tx.hash")?.equals;
    if (hash === undefined)
      return this.node.txIndex.search(conditions).filter(({ height }) => this.shows(height));
    const tx = this.tx(hash);
    return tx ? [tx] : [];
  }

  searchBlocks(query: string): number[] {
    this.requireIndexer("block");
    const conditions = parseQuery(query);
    if (conditions.some(({ tag }) => tag !== "block.height")) {
      return this.node.blockIndex
        .search(conditions)
        .flatMap(({ height }) => (this.shows(height) ? [height] : []));
    }
    return this.heights().filter((height) => conditions.every(({ test }) => test(String(height))));
  }

  heights(): number[] {
    const { lowest } = this;
    return Array.from({ length: this.height - lowest + 1 }, (_, index) => lowest + index);
  }

  private shows(height: number): boolean {
    return height >= this.lowest && height <= this.executedHeight;
  }

  private requireIndexer(kind: "transaction" | "block"): void {
    if (this.faults.current.indexerOff) throw new Error(`${kind} indexing is disabled`);
  }
}

export function pageOf<T>(items: readonly T[], { page = 1, perPage = 0 }: Paging): T[] {
  const size = perPage < 1 ? DEFAULT_PER_PAGE : Math.min(perPage, MAX_PER_PAGE);
  const pages = Math.max(1, Math.ceil(items.length / size));
  if (page < 1 || page > pages) throw new Error(`page should be within [1, ${pages}] range, given ${page}`);
  return items.slice((page - 1) * size, page * size);
}
