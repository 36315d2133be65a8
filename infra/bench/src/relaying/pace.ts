import { performance } from "node:perf_hooks";
import type { Devnet, DevnetChain } from "@sealgate/devnet";

const BLOCK_MS = 1000;

export interface Pace {
  /** Stops the blocks, and says how well the simulator kept up. */
  stop(): DevnetLoad;
}

export interface DevnetLoad {
  /** The share of the time in which the simulator's one thread was at work. */
  readonly busy: number;
  /** How late the latest block began. */
  readonly worstDelayMs: number;
}

/**
 * Makes the blocks of two halted chains. Latency depends on how long after the source's block Secret's comes,
 * so Secret slips by one whole block in `sweep`: every relayer meets every offset, and equally often.
 */
export function pace({ source, secret }: Devnet, sweep: number): Pace {
  const [start, before] = [performance.now(), performance.eventLoopUtilization()];
  const timers = new Map<DevnetChain, NodeJS.Timeout>();
  let worstDelayMs = 0;
  const beat = (chain: DevnetChain, due: number, interval: number): void => {
    const produce = (): void => {
      worstDelayMs = Math.max(worstDelayMs, performance.now() - due);
      chain.produceBlock();
      beat(chain, Math.max(due + interval, performance.now()), interval);
    };
    timers.set(chain, setTimeout(produce, due - performance.now()));
  };
  const slip = BLOCK_MS / sweep;
  beat(source, start + BLOCK_MS, BLOCK_MS);
  beat(secret, start + BLOCK_MS + slip / 2, BLOCK_MS + slip);
  return {
    stop() {
      for (const timer of timers.values()) clearTimeout(timer);
      return { busy: performance.eventLoopUtilization(before).utilization, worstDelayMs };
    },
  };
}
