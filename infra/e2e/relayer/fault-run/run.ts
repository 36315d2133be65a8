import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Rig } from "@sealgate/rig";
import { type Daemon, failWrites, startDaemon, startHostedRedis } from "@sealgate/rig/processes";
import type { Transfer } from "@sealgate/rig/user";
import { connect } from "@sealgate/sdk";
import { packetStatus, readiness } from "../support/observe.ts";
import { faultsFor } from "./faults.ts";

const MOST_PER_TX = 100;
const STALLED_MS = 300_000;

export interface RunOptions {
  readonly packets: number;
  readonly seed: number;
  /** How often each kind of fault strikes. */
  readonly rounds: number;
  /** With it, two replicas share a Redis. Without, one relayer runs on the embedded queue. */
  readonly redisServer?: string;
  onProgress?(line: string): void;
}

interface Planned {
  readonly kind: "deposit" | "transfer" | "expiring" | "damaged";
  readonly amount: number;
  sequence?: number;
}

/** Relays packets amid faults on a fresh rig, and throws unless every packet and coin is accounted for. */
export async function faultRun(rig: Rig, { packets, seed, rounds, redisServer, onProgress }: RunOptions) {
  let draws = 0;
  const random = () => createHash("sha256").update(`${seed}/${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const redis = redisServer ? await startHostedRedis(redisServer) : undefined;
  const config = await rig.configFile({
    ...(redis && { queue: { redis_url: redis.url } }),
    relay: { clear_interval_seconds: 60 },
    source: { rpc: [rig.nodes.source.rpc, rig.spares.source.rpc] },
    secret: { rpc: [rig.nodes.secret.rpc, rig.spares.secret.rpc] },
  });
  const daemons = await Promise.all((redis ? [config, config] : [config]).map(startDaemon));
  const activeIndex = async (): Promise<number> => {
    for (;;) {
      const index = (await Promise.all(daemons.map(readiness))).findIndex(({ role }) => role === "active");
      if (index >= 0) return index;
      await sleep(50);
    }
  };
  const killRelayer = async () => {
    const index = await activeIndex();
    await daemons[index]?.end("SIGKILL");
    daemons[index] = await startDaemon(config);
    await activeIndex();
  };
  const failQueueWrites = async () => {
    const [daemon] = daemons as [Daemon];
    await failWrites(daemon.pid);
    // Its job is a write, should nothing else be under way.
    returning.push(...(await rig.onSecret.send({})));
    assert.equal((await daemon.exited).code, 1, "the status of a relayer whose queue has failed");
    daemons[0] = await startDaemon(config);
  };
  const faults = Object.entries(faultsFor({ rig, redis, random, killRelayer, failQueueWrites }));
  const schedule = Array.from({ length: rounds }, () => faults)
    .flat()
    .map((fault) => ({ fault, order: random() }))
    .sort((a, b) => a.order - b.order);

  const fundsBefore = await rig.onSource.funds();
  const plan = Array.from({ length: packets }, (_, index) => planPacket(index, random()));
  const [poison = 0, ...returning] = await rig.onSecret.send(rig.poison, {}, {});
  const share = Math.ceil(packets / schedule.length);
  for (const [index, { fault }] of schedule.entries()) {
    await sendAll(rig, plan.slice(index * share, (index + 1) * share));
    await sleep(random() * 300);
    onProgress?.(`${Math.min(packets, (index + 1) * share)} sent; ${fault[0]}`);
    await fault[1]();
  }

  const sequences = plan.map(({ sequence = 0 }) => sequence);
  const stalled = async (): Promise<never> => {
    for (let [before, left] = [Infinity, packets]; left < before; ) {
      await sleep(STALLED_MS, undefined, { ref: false });
      [before, left] = [left, (await rig.onSource.unsettled(sequences)).length];
      onProgress?.(`${left} packets to go`);
    }
    throw new Error(
      `the run has stalled: ${JSON.stringify(await Promise.allSettled(daemons.map(readiness)))}`,
    );
  };
  await Promise.race([
    stalled(),
    Promise.all([
      settledInTurn(rig, sequences),
      rig.onSecret.settled(returning),
      rig.until(async () => (await packetStatus(daemons[0] as Daemon, rig.path.b, poison)).deadLetter),
    ]),
  ]);
  const totals = await audit(rig, plan, fundsBefore);
  assert.deepEqual(await rig.onSecret.unsettled([poison, ...returning]), [poison]);

  onProgress?.("every packet and coin is accounted for");

  const active = daemons[await activeIndex()] as Daemon;
  const takeoverMs = redis && (await Promise.race([stalled(), measureTakeover(rig, active)]));
  await Promise.all(daemons.map((daemon) => daemon.end()));
  await redis?.stop();
  return { packets, faults: schedule.length, ...totals, takeoverMs };
}

/** Asking about thousands after every block would keep the simulator from its work. */
async function settledInTurn(rig: Rig, sequences: number[]): Promise<void> {
  for (let start = 0; start < sequences.length; start += MOST_PER_TX) {
    await rig.onSource.settled(sequences.slice(start, start + MOST_PER_TX));
  }
}

function planPacket(index: number, chance: number): Planned {
  const kind = chance < 0.6 ? "deposit" : chance < 0.8 ? "transfer" : chance < 0.95 ? "expiring" : "damaged";
  return { kind, amount: index + 1 };
}

async function sendAll(rig: Rig, planned: Planned[]): Promise<void> {
  const transferOf = async ({ kind, amount }: Planned): Promise<Transfer> => {
    if (kind === "transfer") return { amount };
    // Some of these arrive in time and some do not; either is right, as long as the coins add up.
    if (kind === "expiring") return { amount, lifetimeMs: 1 + ((amount * 37) % 3000) };
    const hook = await rig.hook(amount);
    return kind === "deposit" ? hook : { ...hook, memo: hook.memo?.replace('"key_id":1', '"key_id":9') };
  };
  for (let start = 0; start < planned.length; start += MOST_PER_TX) {
    const part = planned.slice(start, start + MOST_PER_TX);
    const sequences = await rig.onSource.send(...(await Promise.all(part.map(transferOf))));
    for (const [index, packet] of part.entries()) packet.sequence = sequences[index];
  }
}

/** Every amount is different, so a packet that was lost or ran twice shows in the sums. */
async function audit(rig: Rig, plan: Planned[], fundsBefore: number) {
  const received = new Set(await rig.onSecret.received(plan.map(({ sequence = 0 }) => sequence)));
  const timedOut = plan.filter(({ sequence = 0 }) => !received.has(sequence));
  assert.deepEqual(
    timedOut.filter(({ kind }) => kind !== "expiring"),
    [],
  );
  const delivered = plan.filter(({ kind, sequence = 0 }) => received.has(sequence) && kind !== "damaged");
  const total = (some: Planned[]) => some.reduce((sum, { amount }) => sum + amount, 0);
  const deposited = total(delivered.filter(({ kind }) => kind === "deposit"));

  const denom = rig.voucher;
  const { bank } = rig.onSecret.queries;
  const owed = await connect(rig.network).rawQuery<{ held: string }>({ liabilities: { denom } });
  assert.equal(fundsBefore - (await rig.onSource.funds()), total(delivered), "what the sender is down");
  assert.equal(Number((await bank.supplyOf(denom)).amount), total(delivered), "vouchers on Secret");
  assert.equal(
    Number((await bank.balance(rig.network.gateway.address, denom)).amount),
    deposited,
    "the gateway's coins",
  );
  assert.equal(Number(owed.held), deposited, "the gateway's private balances");
  return { delivered: delivered.length, refunded: plan.length - delivered.length, timedOut: timedOut.length };
}

/** From the kill of the active replica until a packet sent just after it is received. */
async function measureTakeover(rig: Rig, active: Daemon): Promise<number> {
  const killedAt = performance.now();
  await active.end("SIGKILL");
  const sent = await rig.onSource.send({});
  await rig.until(async () => (await rig.onSecret.received(sent)).length > 0, rig.devnet.secret);
  return Math.round(performance.now() - killedAt);
}
