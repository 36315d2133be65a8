import { HashedParams } from "cosmjs-types/tendermint/types/params";
import { Header } from "cosmjs-types/tendermint/types/types";
import { type Context, type Module, sha256, toTimestamp } from "../app/index.ts";
import { type FeePolicy, minimumGasPrice } from "../modules/fees.ts";
import type { ChainProfile } from "../profiles.ts";
import { type Action, Application } from "../runtime/application.ts";
import type { Snapshot } from "../store/multistore.ts";
import {
  assembleBlock,
  BlockStore,
  type CommittedBlock,
  NO_COMMIT,
  partsOf,
  resultsHash,
  type TxRecord,
} from "./blocks.ts";
import { Clock } from "./clock.ts";
import { commitHash, dataHash, headerHash } from "./hashing.ts";
import { Indexer } from "./indexer.ts";
import { Mempool } from "./mempool.ts";
import { Validators } from "./validators.ts";

export const BLOCK_PROTOCOL = 11n;
/** Room for the header and the commit. */
const BLOCK_OVERHEAD_BYTES = 2_000;

export interface NodeOptions {
  /** One voting power a validator. Default: 40, 30, 20 and 10. */
  readonly validators?: readonly number[];
  /** Blocks, with their transactions, that are kept. Default: 500,000. */
  readonly keepBlocks?: number;
  /** The oldest blocks also go when transactions and events outgrow this. Default: 700 MB. */
  readonly keepTxBytes?: number;
  /** Heights whose state can be queried and proved. Default: 10,000. */
  readonly keepStates?: number;
  /** How far from the wall clock the chain starts. Negative is in the past. */
  readonly clockOffsetMs?: number;
  /** Default: 5,000 transactions. */
  readonly mempoolSize?: number;
}

/** One chain, without sockets or timers. It starts with block 1 committed. */
export class ChainNode {
  readonly app: Application;
  readonly mempool: Mempool;
  readonly validators: Validators;
  readonly clock: Clock;
  readonly blocks = new BlockStore();
  readonly states = new Map<number, Snapshot>();
  readonly txByHash = new Map<string, TxRecord>();
  readonly txIndex = new Indexer<TxRecord>("tx.height");
  /** Only blocks that have events. */
  readonly blockIndex = new Indexer<{ height: number }>("block.height");
  readonly genesis: Header;
  /** When the newest block was made, by `performance.now()`. */
  producedAt = 0;
  private readonly listeners = new Set<(block: CommittedBlock) => void>();
  private readonly actions: Action[] = [];
  private last: CommittedBlock | undefined;

  constructor(
    readonly profile: ChainProfile,
    modules: readonly Module[],
    private readonly options: NodeOptions & { readonly fees?: FeePolicy } = {},
  ) {
    this.clock = new Clock(options.clockOffsetMs);
    this.validators = new Validators(profile.chainId, options.validators ?? [40, 30, 20, 10]);
    this.genesis = Header.fromPartial({ chainId: profile.chainId, time: toTimestamp(this.clock.tick()) });
    const consensus = {
      headerAt: (height: number) => this.blocks.get(height)?.header,
      validatorsAt: (height: number) => this.validators.at(height),
    };
    const fees = options.fees ?? minimumGasPrice(profile.minGasPrice);
    this.app = new Application(profile, modules, fees, consensus, this.genesis);
    this.mempool = new Mempool(this.app, options.mempoolSize ?? 5_000, profile.appPoolSize);
    this.produceBlock();
  }

  get height(): number {
    return this.blocks.height;
  }

  /** Returns a function that ends the subscription. */
  onBlock(listener: (block: CommittedBlock) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /**
   * Changes state at the start of the next block, without a transaction. After that block, the function
   * returned gives the action's result or throws its error. An action that throws changes nothing.
   */
  schedule<T>(action: (ctx: Context) => T): () => T {
    let outcome = (): T => {
      throw new Error("the action has not run yet");
    };
    this.actions.push((ctx) => {
      try {
        const result = ctx.atomically(action);
        outcome = () => result;
      } catch (error) {
        outcome = () => {
          throw error;
        };
      }
    });
    return () => outcome();
  }

  /** Runs an action in a block of its own. */
  run<T>(action: (ctx: Context) => T): T {
    const outcome = this.schedule(action);
    this.produceBlock();
    return outcome();
  }

  produceBlock(): CommittedBlock {
    const { maxBlockBytes, maxBlockGas } = this.profile;
    const reaped = this.mempool.reap(maxBlockBytes - BLOCK_OVERHEAD_BYTES, maxBlockGas);
    const data = reaped.map(({ bytes }) => bytes);
    const header = this.nextHeader(data);
    const height = Number(header.height);
    const { size, partSetHeader } = partsOf(assembleBlock(header, data, this.last?.commit ?? NO_COMMIT));
    const commit = this.validators.sign(header, { hash: headerHash(header), partSetHeader });

    const { results, events, state } = this.app.executeBlock(header, reaped, this.actions.splice(0));
    const txs = reaped.flatMap(({ hash, bytes }, index) => {
      const result = results[index];
      return result ? [{ hash, height, index, bytes, result }] : [];
    });
    const block = { height, size, header, commit, txs, events, appHash: state.appHash };
    this.record(block, state);
    this.prune();
    this.mempool.update(txs);
    for (const listener of [...this.listeners]) listener(block);
    return block;
  }

  private nextHeader(txs: readonly Uint8Array[]): Header {
    const { chainId, appVersion, maxBlockBytes, maxBlockGas } = this.profile;
    const height = this.height + 1;
    const lastCommit = this.last?.commit ?? NO_COMMIT;
    const params = { blockMaxBytes: BigInt(maxBlockBytes), blockMaxGas: BigInt(maxBlockGas) };
    return {
      version: { block: BLOCK_PROTOCOL, app: appVersion },
      chainId,
      height: BigInt(height),
      time: toTimestamp(this.clock.tick()),
      lastBlockId: lastCommit.blockId,
      lastCommitHash: commitHash(lastCommit),
      dataHash: dataHash(txs),
      validatorsHash: this.validators.hashAt(height),
      nextValidatorsHash: this.validators.hashAt(height + 1),
      consensusHash: sha256(HashedParams.encode(params).finish()),
      appHash: this.app.appHash,
      lastResultsHash: resultsHash(this.last?.txs ?? []),
      evidenceHash: sha256(""),
      proposerAddress: this.validators.at(height).proposer.address,
    };
  }

  private record(block: CommittedBlock, state: Snapshot): void {
    this.last = block;
    this.producedAt = performance.now();
    this.blocks.add(block);
    this.states.set(block.height, state);
    if (block.events.length > 0) this.blockIndex.add({ height: block.height }, block.events);
    for (const tx of block.txs) {
      this.txByHash.set(tx.hash, tx);
      this.txIndex.add(tx, tx.result.events);
    }
  }

  private prune(): void {
    const { keepBlocks = 500_000, keepTxBytes = 700_000_000, keepStates = 10_000 } = this.options;
    const { blocks, height } = this;
    this.states.delete(height - keepStates);
    while (blocks.lowest < height && (height - blocks.lowest >= keepBlocks || blocks.txBytes > keepTxBytes)) {
      for (const tx of blocks.get(blocks.lowest)?.txs ?? []) {
        if (this.txByHash.get(tx.hash) === tx) this.txByHash.delete(tx.hash);
      }
      blocks.prune();
      this.txIndex.prune(blocks.lowest);
      this.blockIndex.prune(blocks.lowest);
    }
  }
}
