import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { blocks, type Rig, startRig } from "@sealgate/rig";
import { endProcesses, relayerCli, startDaemon, startRedis } from "@sealgate/rig/processes";
import { times } from "@sealgate/rig/user";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { metric, readiness } from "./support/observe.ts";

const redisServer = optionalTool("redis");

let rig: Rig;
beforeAll(async () => {
  rig = await startRig();
});
afterEach(() => Promise.all([rig.reset(), endProcesses()]));
afterAll(() => rig.stop());

function sponsor() {
  const { secret, gateway } = rig.network;
  const identity = { chain: secret.chainId, gateway: gateway.address, code_hash: gateway.codeHash };
  return { enabled: true, ...identity, daily_budget: "1000000uscrt" };
}

async function postEnvelope({ url }: { url: string }): Promise<string> {
  const body = JSON.stringify(await rig.envelope({ store_secret: { text: "a private text" } }));
  return (await (await fetch(`${url}/v1/envelopes`, { method: "POST", body })).json()).id;
}

async function envelopeStatus({ url }: { url: string }, id: string) {
  return (await fetch(`${url}/v1/envelopes/${id}`)).json();
}

describe("on the embedded queue", () => {
  it("locks its folder, carries on after kill -9 and a plain restart, and drains on SIGTERM", async () => {
    const config = await rig.configFile({ sponsor: sponsor(), keys: [0] });
    const first = await startDaemon(config);
    await expect(rig.start()).rejects.toThrow(/in use by another relayer/);

    const broadcasts = () => rig.nodes.secret.faults.calls.get("broadcast_tx_sync") ?? 0;
    rig.devnet.secret.halt();
    const id = await postEnvelope(first);
    const inFlight = await rig.onSource.send(...times(3));
    await rig.until(() => broadcasts() >= 2);
    await rig.devnet.source.nextBlock();
    await first.end("SIGKILL");
    rig.devnet.secret.resume();
    const missed = await rig.onSource.send({});

    const second = await startDaemon(config);
    await rig.onSource.settled([...inFlight, ...missed]);
    await rig.until(async () => (await envelopeStatus(second, id)).status !== "submitted");
    expect(await envelopeStatus(second, id)).toMatchObject({
      status: "delivered",
      receipt: expect.any(String),
    });
    expect(await metric(second, "packets_redundant_total")).toBe(0);

    rig.devnet.secret.halt();
    const before = broadcasts();
    await rig.onSource.send({});
    await rig.until(() => broadcasts() > before);
    const ending = second.end("SIGTERM");
    await rig.until(async () => (await readiness(second)).problems.includes("the relayer is stopping"));
    rig.devnet.secret.resume();
    const { code, stderr } = await ending;
    const logs = stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(code).toBe(0);
    expect(logs.slice(-2).map(({ msg }) => msg)).toEqual(["delivered", "stopped"]);
    expect(stderr).not.toContain(rig.devnet.relayerMnemonics[0]?.split(" ").slice(0, 2).join(" "));
  });

  it("says that it cannot go on when its lock is taken away", async () => {
    const relayer = await rig.start();
    await rm(join(rig.dir, "queue", "lock"), { recursive: true });
    expect((await relayer.broken).message).toContain("lock was lost");
    // The folder may have a new owner, whom a closing checkpoint would harm.
    const control = () => readFile(join(rig.dir, "queue", "db", "global", "pg_control"));
    const before = await control();
    await relayer.stop();
    expect(await control()).toEqual(before);
  });
});

describe.skipIf(!redisServer)("two replicas on one Redis", () => {
  it("pay for no duplicate, take over from a killed one, fence a paused one, and outlast Redis", async () => {
    const redis = await startRedis(redisServer ?? "");
    const settings = { queue: { redis_url: redis.url }, sponsor: sponsor() };
    const config = await rig.configFile(settings);
    const active = await startDaemon(config);
    await active.said('"role":"active"');
    const [standby, third] = await Promise.all([startDaemon(config), startDaemon(config)]);
    third.signal("SIGSTOP");
    expect(await readiness(standby)).toMatchObject({ role: "standby" });

    const id = await postEnvelope(standby);
    for (let round = 0; round < 3; round++)
      await rig.onSource.settled(await rig.onSource.send({}, await rig.hook()));
    await rig.until(async () => (await envelopeStatus(standby, id)).status === "delivered");
    expect(await metric(standby, "transactions_total")).toBe(0);
    expect(await metric(active, "packets_redundant_total")).toBe(0);
    const records = await redis.use(async (client) => {
      const keys = await client.keys("*");
      return JSON.stringify([
        keys,
        await Promise.all(keys.map((key) => client.hgetall(key).catch(() => ({})))),
      ]);
    });
    expect(records).toContain(id);
    expect(records).not.toMatch(new RegExp(`127\\.0\\.0\\.1|private text|${rig.devnet.relayerMnemonics[0]}`));

    await active.end("SIGKILL");
    await rig.onSource.settled(await rig.onSource.send({}));

    // The paused replica wakes with a packet in view and a lease that is no longer its own.
    const paid = await metric(standby, "transactions_total", "secret-devnet-1");
    standby.signal("SIGSTOP");
    third.signal("SIGCONT");
    await third.said('"role":"active"');
    rig.devnet.secret.halt();
    const contested = await rig.onSource.send({});
    standby.signal("SIGCONT");
    await rig.until(async () => (await readiness(standby)).role === "standby");
    await blocks(rig.devnet.source, 3);
    rig.devnet.secret.resume();
    await rig.onSource.settled(contested);
    expect(await metric(standby, "transactions_total", "secret-devnet-1", "succeeded")).toBeLessThanOrEqual(
      paid,
    );
    expect(await metric(third, "packets_redundant_total")).toBe(0);

    let duringOutage: number[] = [];
    await redis.restart(async () => {
      duringOutage = await rig.onSource.send({});
      await rig.until(async () => !(await readiness(third)).ready);
    });
    await rig.onSource.settled(duringOutage);
  });

  it("work again after losing the lease in the middle of a slow delivery", async () => {
    const redis = await startRedis(redisServer ?? "");
    const relayer = await rig.start({ queue: { redis_url: redis.url } });
    rig.nodes.secret.faults.set({ latencyMs: 4000 });
    const sent = await rig.onSource.send({});
    await rig.until(() => metric(relayer, "backlog_packets", "channel-88"));
    await blocks(rig.devnet.source, 3);
    const lease = `sealgate-lease:channel/${rig.path.a.chain}/transfer/channel-88`;
    await redis.use((client) => client.set(lease, "another replica"));
    await rig.until(async () => (await readiness(relayer)).role === "standby");
    rig.nodes.secret.faults.clear();
    await redis.use((client) => client.del(lease));
    await rig.onSource.settled(sent);
    expect(await metric(relayer, "packets_relayed_total", "channel-88", "recv")).toBe(1);
    await relayer.stop();
  });
});

describe("commands", () => {
  it("init and keys new make a configuration that doctor reads, and print no mnemonic", async () => {
    const config = join(rig.dir, "new", "relayer.toml");
    expect((await relayerCli("init", "-c", config).exited).code).toBe(0);
    const [version, again, key] = await Promise.all([
      relayerCli("--version").exited,
      relayerCli("init", "-c", config).exited,
      relayerCli("keys", "new", "-c", config).exited,
    ]);
    expect(version.stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining("exists already") });
    const words = (await readFile(join(rig.dir, "new", "relayer.mnemonics"), "utf8")).trim().split(" ");
    expect(words).toHaveLength(24);
    expect(key.stdout).toMatch(/osmosis-1 {2}osmo1\w+\n {2}secret-4 {2}secret1\w+/);
    expect(key.stdout).not.toContain(words.slice(0, 2).join(" "));
  });

  it("doctor passes a sound set-up and names each fault of another, on nodes whose status runs ahead", async () => {
    for (const node of Object.values(rig.nodes)) node.faults.set({ executionMs: 400 });
    const unsound = {
      sponsor: { ...sponsor(), code_hash: "0".repeat(64) },
      source: { coin_type: 1, rpc: [rig.nodes.source.rpc, rig.nodes.secret.rpc] },
    };
    const [pending, good, bad, keys] = await Promise.all([
      relayerCli("pending", "-c", await rig.configFile()).exited,
      relayerCli("doctor", "-c", await rig.configFile({ sponsor: sponsor() })).exited,
      relayerCli("doctor", "-c", await rig.configFile(unsound)).exited,
      relayerCli("keys", "--json", "-c", await rig.configFile({ keys: [2] })).exited,
    ]);
    expect(good).toMatchObject({ code: 0, stdout: expect.not.stringMatching(/^(warn|fail)/m) });
    expect(pending).toMatchObject({ code: 0, stdout: expect.stringContaining("channel-88:") });
    expect(bad.code).toBe(1);
    expect(bad.stdout).toMatch(
      /serves secret-devnet-1, not osmosis-devnet-1[\s\S]*has no uosmo[\s\S]*code_hash: the gateway has/,
    );
    expect(JSON.parse(keys.stdout).map(({ balance }: { balance: string }) => balance)).toEqual([
      "1000000000000uosmo",
      "1000000000000uscrt",
    ]);
  });

  it("channel create opens a channel, and clear relays on it with no daemon running", async () => {
    const { a, b } = JSON.parse(
      (await relayerCli("channel", "create", "--json", "-c", await rig.configFile()).exited).stdout,
    );
    const paths = [{ a: { chain: a.chain, channel: a.channel }, b: { chain: b.chain, channel: b.channel } }];
    const sent = await rig.onSource.send(...times(2, { channel: a.channel }));
    const cleared = await relayerCli("clear", "-c", await rig.configFile({ paths })).exited;
    expect(cleared).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`${a.channel}: nothing pending`),
    });
    expect(await rig.onSecret.received(sent, b.channel)).toEqual(sent);
  });
});
