import { setTimeout as sleep } from "node:timers/promises";
import type { FaultSettings } from "@sealgate/devnet";
import { type Rig, replaceValidators } from "@sealgate/rig";
import type { HostedRedis } from "@sealgate/rig/processes";

export interface Stage {
  readonly rig: Rig;
  readonly redis: HostedRedis | undefined;
  /** Seeded, from 0 up to 1. */
  random(): number;
  /** Kills the active relayer with SIGKILL, and starts another in its place. */
  killRelayer(): Promise<void>;
  /** Makes the embedded queue's writes fail, and restarts the relayer when it exits. */
  failQueueWrites(): Promise<void>;
}

/** Each strikes while packets are under way, and resolves when it has passed. */
export function faultsFor({
  rig,
  redis,
  random,
  killRelayer,
  failQueueWrites,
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
  let generation = 0;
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
    "Osmosis's own pool full": afflict(
      () => [rig.nodes.source, rig.spares.source],
      () => ({ appPoolFull: true }),
    ),
    "refusals of no known kind": afflict(all, () => ({ refusal: "the lane is closed" })),
    "status ahead of the application": afflict(all, () => ({ executionMs: 400 })),
    "mixed nodes behind one URL": afflict(all, () => ({ laggingShare: { rate: 1 / 3, blocks: 20 } })),
    "rate limit": afflict(all, () => ({ errors: [{ httpStatus: 429, retryAfter: 1, times: 1 }] })),
    "unreadable block": afflict(
      () => [rig.nodes.source, rig.spares.source],
      () => ({
        heavyBlock: { height: rig.devnet.source.height + 1, bytes: random() < 0.5 ? 17_000_000 : undefined },
      }),
    ),
    "dearer refunds": async () => {
      rig.devnet.source.setRateLimiter(true);
      await aWhile();
      rig.devnet.source.setRateLimiter(random() < 0.5);
    },
    "clock ahead": async () => {
      rig.devnet.source.advanceClock(41_000);
      await aWhile();
      rig.devnet.secret.advanceClock(41_000);
    },
    "validators replaced": async () => replaceValidators(rig.devnet.source, generation++),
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
      "Redis failover": redis.failOver,
      "Redis full": async () => {
        await redis.use((client) => client.config("SET", "maxmemory", "1"));
        await aWhile();
        await redis.use((client) => client.config("SET", "maxmemory", "0"));
      },
    }),
    ...(!redis && process.platform === "linux" && { "failing disk": failQueueWrites }),
  };
}
