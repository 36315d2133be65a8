import { type Coin, decodeAddress, parseCoins, validateCoins } from "./app/index.ts";
import { mintVoucher } from "./ibc/transfer/tokens.ts";
import type { ChainParts } from "./nodes.ts";
import type { Action } from "./runtime/application.ts";
import { type Closer, type Endpoint, openEndpoint, type Ports } from "./server/endpoint.ts";
import { type StakingControls, stakingControls } from "./staking-controls.ts";

export interface DevnetChain extends Endpoint {
  readonly chainId: string;
  readonly prefix: string;
  readonly denom: string;
  /** Such as `0.03uosmo`. */
  readonly gasPrice: string;
  readonly height: number;
  /** Stops making blocks. Endpoints still answer, and the mempool still fills. */
  halt(): void;
  resume(): void;
  /** Makes one block now, halted or not, and returns its height. */
  produceBlock(): number;
  /** Resolves with the height of the next block, once that is committed. */
  nextBlock(): Promise<number>;
  /** Moves time forward, from the next block on. */
  advanceClock(ms: number): void;
  /** Mints coins, such as `"1000uosmo"`, in the next block. */
  fund(address: string, coins: string | readonly Coin[]): Promise<void>;
  /** Mints a token as if it had come from further chains, along a trace such as `transfer/channel-0/uatom`. */
  fundVoucher(address: string, trace: string, amount: bigint): Promise<void>;
  /**
   * Closes this end of a transfer channel in the next block, which no transaction can do. With
   * `upgradeSequence`, the end looks as it would after that many attempts at an upgrade.
   */
  closeChannel(channelId: string, upgradeSequence?: number): Promise<void>;
  /** Only the source chain has validators to stake with. */
  readonly staking: StakingControls;
  /** Drops one transaction from the mempool, or all. Returns how many. */
  evict(hash?: string): number;
  /** New voting powers, in force from the block after the next. */
  changeValidators(powers: readonly number[]): void;
  /** A further node of this chain, with faults of its own. */
  addEndpoint(ports?: Ports): Promise<Endpoint>;
}

export interface Cadence {
  readonly blockTimeMs: number;
  /** The wait before the first timed block. */
  readonly firstBlockMs: number;
}

/** Opens the chain's endpoint and starts its blocks. */
export async function runChain(
  { node, ibc }: ChainParts,
  cadence: Cadence,
  ports: Ports,
  closers: Closer[],
): Promise<DevnetChain> {
  const { chainId, prefix, denom, gasPrice } = node.profile;
  const endpoint = await openEndpoint(node, ports, closers);
  let halted = false;
  let stopped = false;
  const waiting = new Set<PromiseSettlers>();
  const stopBeat = beat(cadence, () => halted || node.produceBlock());
  const gone = (): Error => new Error(`${chainId} has been stopped`);
  node.onBlock(({ height }) => {
    for (const { resolve } of waiting) resolve(height);
    waiting.clear();
  });
  closers.push(() => {
    stopped = true;
    stopBeat();
    for (const { reject } of waiting) reject(gone());
  });
  const nextBlock = (): Promise<number> =>
    stopped ? Promise.reject(gone()) : new Promise((resolve, reject) => waiting.add({ resolve, reject }));
  const inNextBlock = async (action: Action): Promise<void> => {
    const outcome = node.schedule(action);
    await nextBlock();
    outcome();
  };

  return {
    ...endpoint,
    chainId,
    prefix,
    denom,
    gasPrice: gasPrice + denom,
    get height() {
      return node.height;
    },
    halt() {
      halted = true;
    },
    resume() {
      halted = false;
    },
    produceBlock: () => node.produceBlock().height,
    nextBlock,
    advanceClock: (ms) => node.clock.advance(ms),
    async fund(address, coins) {
      const recipient = decodeAddress(prefix, address);
      const gift = checkedGift(coins);
      await inNextBlock((ctx) => ctx.bank.mint(ctx, recipient, gift));
    },
    async fundVoucher(address, trace, amount) {
      const recipient = decodeAddress(prefix, address);
      await inNextBlock((ctx) => mintVoucher(ctx, recipient, trace, amount));
    },
    closeChannel: (channelId, upgradeSequence) =>
      inNextBlock((ctx) => ibc.closeChannel(ctx, channelId, upgradeSequence)),
    staking: stakingControls(prefix, inNextBlock),
    evict(hash) {
      const hashes = hash === undefined ? [...node.mempool.pending.keys()] : [hash.toUpperCase()];
      return hashes.filter((each) => node.mempool.evict(each)).length;
    },
    // The last header has already named the validators of the next block.
    changeValidators: (powers) => node.validators.change(node.height + 2, powers),
    addEndpoint: (more = {}) => (stopped ? Promise.reject(gone()) : openEndpoint(node, more, closers)),
  };
}

interface PromiseSettlers {
  resolve(height: number): void;
  reject(error: Error): void;
}

function checkedGift(coins: string | readonly Coin[]): Coin[] {
  const sorted = (typeof coins === "string" ? parseCoins(coins) : coins).toSorted((a, b) =>
    a.denom < b.denom ? -1 : 1,
  );
  validateCoins(sorted);
  return sorted;
}

/** Calls `tick` without drift. After a slow tick it leaves clients a moment instead of catching up in a burst. */
function beat({ blockTimeMs, firstBlockMs }: Cadence, tick: () => void): () => void {
  let due = performance.now() + firstBlockMs;
  let timer = setTimeout(function run(): void {
    tick();
    due = Math.max(due + blockTimeMs, performance.now() + blockTimeMs / 4);
    timer = setTimeout(run, due - performance.now());
  }, firstBlockMs);
  return () => clearTimeout(timer);
}
