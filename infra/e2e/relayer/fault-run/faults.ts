import { setTimeout as sleep } from "node:timers/promises";
import type { FaultSettings } from "@sealgate/devnet";
import type { RedisServer } from "../support/processes.ts";
import type { Rig } from "../support/rig.ts";

export interface Stage {
  readonly rig: Rig;
  readonly redis: RedisServer | undefined;
  /** Seeded, from 0 up to 1. */
  random(): number;
  /** Kills the active relayer with SIGKILL, and starts another in its place. */
  killRelayer(): Promise<void>;
}

/** Each strikes while packets are under way, and resolves when it has passed. */
export function faultsFor({
  rig,
  redis,
  random,
  killRelayer,
}: Stage): Record<string, () => Promise<unknown>> {
  const side = () => (random() < 0.5 ? "source" : "secret");
  const aWhile = () => sleep(300 + random() * 900);
  const everyNode = [...Object.values(rig.nodes), ...Object.values(rig.spares)];
  const afflict = (nodes: () => typeof everyNode, settings: () => FaultSettings) => async () => {
    const chosen = nodes();
    for (const { faults } of chosen) faults.set({ ...settings(), seed: Math.floor(random() * 1e6) });
    await aWhile();
    for (const { faults } of chosen) faults.clear();
  };
  const all = () => everyNode;
  const one = () => [rig.nodes[side()]];
  return {
    "kill -9": killRelayer,
    "dropped sockets": async () => {
      for (const { faults } of everyNode) faults.dropSockets();
      await afflict(all, () => ({ dropRate: 0.2 }))();
    },
    "RPC errors": afflict(all, () => ({ errors: [{ rate: 0.2 }, { rate: 0.1, httpStatus: 502 }] })),
    "lagging endpoint": afflict(one, () => ({ lagBlocks: 8 })),
    "lost and evicted broadcasts": afflict(all, () => ({ loseBroadcastAnswers: 1, evictBroadcasts: 1 })),
    "full mempool": afflict(all, () => ({ mempoolFull: true })),
    "halted chain": async () => {
      const chain = rig.devnet[side()];
      chain.halt();
      await aWhile();
      chain.resume();
    },
    "fee spike": async () => {
      rig.devnet.source.setBaseFee("0.9", 3);
      await aWhile();
    },
    ...(redis && {
      "Redis restart": () => redis.restart(aWhile),
      "Redis flush": () => redis.use((client) => client.flushall()),
    }),
  };
}
