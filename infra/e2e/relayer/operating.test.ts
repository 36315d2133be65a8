// What an operator sets and runs: limits, fee grants, clients, and Redis as hosts offer it.
import { join } from "node:path";
import { freePort } from "@sealgate/cli/ports";
import { startDevnet } from "@sealgate/devnet";
import type { RunOptions } from "@sealgate/relayer";
import { blocks, type Rig, type Settings, startRig } from "@sealgate/rig";
import { endProcesses, failWrites, startDaemon, startHostedRedis, startRedis } from "@sealgate/rig/processes";
import { seedQueue } from "@sealgate/rig/queue-template";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { command } from "./support/commands.ts";
import { complaint, metric, readiness } from "./support/observe.ts";

const redisServer = optionalTool("redis") ?? "";

let rig: Rig;
beforeAll(async () => {
  rig = await startRig({ blockTimeMs: 50 });
});
afterEach(async () => {
  await rig.reset();
  await endProcesses();
});
afterAll(() => rig.stop());

const relaysOne = async () => rig.onSource.settled(await rig.onSource.send({}));
const doctor = async (settings: Settings) => command("doctor", "-c", await rig.configFile(settings));
const failing = (pattern: RegExp) => ({ code: 1, output: expect.stringMatching(pattern) });

/** The address of a relayer key under a coin type for which the devnet has funded nothing. */
async function unfundedAddress(key: number): Promise<string> {
  const config = await rig.configFile({ keys: [key], secret: { coin_type: 1 } });
  return JSON.parse((await command("keys", "--json", "-c", config)).output)[1].address;
}

describe("fees", () => {
  it("come from a granter, for a key that holds nothing", async () => {
    const settings = { keys: [3], secret: { coin_type: 1, fee_granter: rig.onSecret.address } };
    expect(await doctor(settings)).toEqual(failing(/^fail .*has no fee grant from secret1/m));
    await rig.onSecret.grantFees(await unfundedAddress(3), 50_000_000);
    expect((await doctor(settings)).output).toContain(`has 50000000uscrt from ${rig.onSecret.address}`);
    const before = await rig.onSecret.funds();
    const relayer = await rig.start(settings);
    await rig.onSource.settled(await rig.onSource.send(await rig.hook()));
    expect(before - (await rig.onSecret.funds())).toBe(await metric(relayer, "fees_paid_total", "uscrt"));
    expect(rig.devnet.contracts.calls.at(-1)?.ok).toBe(true);
  });

  it("doctor fails a key with too little for one transaction, and a grant on Osmosis", async () => {
    await rig.devnet.secret.fund(await unfundedAddress(4), "7uscrt");
    const { code, output } = await doctor({
      keys: [4],
      secret: { coin_type: 1 },
      source: { fee_granter: rig.onSource.address },
    });
    expect(code).toBe(1);
    expect(output).toMatch(/^fail .*has only 7uscrt; one transaction can take/m);
    expect(output).toMatch(/^fail .*osmosis-devnet-1 has no fee grants/m);
  });

  it("stop at the daily limit, which a restart does not lift", async () => {
    const limited = (uscrt: number) => ({ secret: { daily_fee_limit: `${uscrt}uscrt` } });
    const first = await rig.start(limited(1_000_000));
    await relaysOne();
    const spent = await metric(first, "fees_paid_total", "uscrt");
    expect(await metric(first, "daily_fees_remaining")).toBe(1_000_000 - spent);
    await first.stop();
    const second = await rig.start(limited(Math.round(1.2 * spent)));
    const sent = await rig.onSource.send({});
    await complaint(second, /would pass daily_fee_limit/);
    expect(await rig.onSecret.received(sent)).toEqual([]);
  });
});

describe("clients", () => {
  it("freeze on evidence, whether a fork's header is seen at once or found after a restart", async () => {
    const [watched, missed] = await Promise.all([
      rig.openPath({ keys: [0], secret: { max_clock_drift_seconds: 77 } }),
      rig.openPath({ keys: [1] }),
    ]);
    // The simulator's validator keys follow from the chain id, so a second devnet is a fork of the first.
    const fork = await startDevnet({ blockTimeMs: 3_600_000 });
    onTestFinished(fork.stop);
    const deceive = async ({ path }: typeof watched, height: number) => {
      while (fork.source.height < height) fork.source.produceBlock();
      const config = await rig.configFile({ paths: [path], keys: [5], source: { rpc: [fork.source.rpc] } });
      expect((await command("client", "update", "-c", config, "--chain", path.b.chain)).output).toContain(
        `updated to block ${height}`,
      );
    };
    const statusOf = async ({ path }: typeof watched) =>
      JSON.parse(
        (await command("client", "status", "--json", "-c", await rig.configFile({ paths: [path] }))).output,
      );

    const first = await rig.start({ paths: [watched.path] });
    expect(await statusOf(watched)).toMatchObject([
      { status: "active", maxClockDriftSeconds: 77 },
      { status: "active", maxClockDriftSeconds: 40 },
    ]);
    await deceive(watched, rig.devnet.source.height);
    await complaint(first, new RegExp(`client ${watched.ends.b.client} on secret-devnet-1 is frozen`));
    expect(await metric(first, "misbehaviours_total")).toBe(1);
    expect(await statusOf(watched)).toMatchObject([{ status: "frozen" }, { status: "active" }]);
    await first.stop();

    // A block that the real chain is far from making: the evidence is that its time has passed.
    await deceive(missed, rig.devnet.source.height + 300);
    rig.devnet.source.halt();
    rig.devnet.source.produceBlock();
    expect(await doctor({ paths: [missed.path] })).toEqual(failing(/that our endpoints contradict/));
    const second = await rig.launch({ paths: [missed.path] });
    await complaint(second, new RegExp(`client ${missed.ends.b.client} on secret-devnet-1 is frozen`));
  });
});

describe.skipIf(!redisServer)("Redis", () => {
  /** A logger that keeps its warnings and errors. */
  function recorder() {
    const lines: string[] = [];
    const keep = (...parts: unknown[]) => void lines.push(JSON.stringify(parts));
    const logger = { child: () => logger, debug() {}, info() {}, warn: keep, error: keep };
    return { lines, options: { logger } as unknown as RunOptions };
  }

  it("is waited for while it wakes, and followed to its new primary though the old one keeps its connections", async () => {
    const redis = await startHostedRedis(redisServer);
    onTestFinished(redis.stop);
    await redis.use((client) => client.call("CLIENT", "PAUSE", "3500"));
    await rig.start({ queue: { redis_url: redis.url } });
    await relaysOne();
    await redis.failOver();
    await relaysOne();
  });

  it("may confine us to our namespace, forbid INFO and still exclude a second replica", async () => {
    const user = ["--user", "relayer", "on", ">word", "~sealgate:*", "+@all", "-@dangerous", "-client"];
    const redis = await startRedis(redisServer, ...user);
    const queue = { redis_url: redis.url.replace("//", "//relayer:word@") };
    const [log, printed] = [recorder(), vi.spyOn(console, "warn")];
    onTestFinished(() => printed.mockRestore());
    await rig.start({ queue }, log.options);
    expect(await readiness(await rig.start({ queue }))).toMatchObject({ role: "standby" });
    await relaysOne();
    expect((await doctor({ queue })).code).toBe(0);
    expect([...log.lines.filter((line) => /queue|Redis/.test(line)), ...printed.mock.calls]).toEqual([]);
    await expect(rig.start({ queue: { ...queue, namespace: "other" } })).rejects.toThrow(
      "must allow scripts and writes on the keys other:*",
    );
  });

  it("is refused in one line as a cluster", async () => {
    const redis = await startRedis(
      redisServer,
      "--cluster-enabled",
      "yes",
      "--cluster-port",
      String(await freePort()),
      "--cluster-config-file",
      join(rig.dir, "nodes.conf"),
    );
    await expect(rig.start({ queue: { redis_url: redis.url } })).rejects.toThrow(
      /^Redis at [\d.:]+ is a cluster[^\n]*$/,
    );
  });

  it("gets one warning for eviction and one error for being full, which doctor fails; then work goes on", async () => {
    const redis = await startRedis(redisServer, "--maxmemory-policy", "volatile-lru");
    const queue = { redis_url: redis.url };
    const [log, printed] = [recorder(), vi.spyOn(console, "warn")];
    onTestFinished(() => printed.mockRestore());
    const relayer = await rig.start({ queue }, log.options);
    await redis.use((client) => client.config("SET", "maxmemory", "1"));
    const sent = await rig.onSource.send({});
    await complaint(relayer, /the queue cannot be used: OOM/);
    expect(await doctor({ queue })).toEqual(failing(/^fail {2}queue: .* refuses writes: OOM/m));
    await redis.use((client) => client.config("SET", "maxmemory", "0"));
    await rig.onSource.settled(sent);
    const count = (text: string) => log.lines.filter((line) => line.includes(text)).length;
    expect([count("evicts keys"), count("cannot be used"), printed.mock.calls.length]).toEqual([1, 1, 0]);
  });
});

it.runIf(process.platform === "linux")(
  "exits with 1 when the embedded queue cannot write, and carries on once restarted",
  async () => {
    await seedQueue(join(rig.dir, "failing"));
    const settings = { queue: { dir: "failing" } };
    const daemon = await startDaemon(await rig.configFile(settings));
    await rig.until(async () => (await readiness(daemon)).ready);
    await failWrites(daemon.pid);
    const sent = await rig.onSource.send({});
    const { code, stderr } = await daemon.exited;
    expect(code).toBe(1);
    const logs = stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(logs).toContainEqual(
      expect.objectContaining({ error: expect.stringContaining("the embedded queue has failed") }),
    );
    await rig.start(settings);
    await rig.onSource.settled(sent);
  },
);

it("leaves excluded sequences and long memos alone, and tells endpoints on one host apart", async () => {
  const early = await rig.onSource.send({}, {});
  const [first = 0] = early;
  const a = { ...rig.path.a, excluded_sequences: [first, `${first + 2}-${first + 3}`] };
  const rpc = [rig.nodes.source.rpc, `${rig.nodes.source.rpc}/\${KEY}`];
  const relayer = await rig.start(
    { paths: [{ ...rig.path, a, max_memo_bytes: 10 }], source: { rpc } },
    { env: { KEY: "no-such-key" } },
  );
  const late = await rig.onSource.send({}, {}, { memo: "é".repeat(6) }, { memo: "é".repeat(5) });
  await rig.onSource.settled([first + 1, first + 5]);
  await blocks(rig.devnet.secret, 3);
  expect(await rig.onSecret.received([...early, ...late])).toEqual([first + 1, first + 5]);
  const host = new URL(rig.nodes.source.rpc).host;
  const text = await (await fetch(`${relayer.url}/metrics`)).text();
  expect(text).toContain(`endpoint="${host}"} 1`);
  expect(text).toContain(`endpoint="${host}#2"} 0`);
  expect(text).not.toContain("no-such-key");
});
