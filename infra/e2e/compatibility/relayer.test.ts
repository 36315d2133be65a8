// Today's relayer and SDK take over a release's files, queue and tickets, on a new devnet set to that day.
import { EventEmitter, once } from "node:events";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import { type Config, loadConfig, relayerCommand, renderConfig, startRelayer } from "@sealgate/relayer";
import { startRedis } from "@sealgate/rig/processes";
import { seedQueue } from "@sealgate/rig/queue-template";
import { connect, parseNetwork, type Ticket } from "@sealgate/sdk";
import { describe, expect, onTestFinished, test } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { packetStatus } from "../relayer/support/observe.ts";
import { fixtureSets } from "./fixture.ts";
import { loadEmbedded, loadRedis, postgresVersion } from "./queue-state.ts";

const redisBinary = optionalTool("redis");

describe.each(fixtureSets())("what $release left", ({ json, path, text }) => {
  test("network.json is read with nothing lost", () => {
    expect(parseNetwork(text("network.json"))).toMatchObject(json("network.json"));
  });

  /** The saved relayer.toml, with the new devnet's addresses. */
  async function configFor(stack: Stack, queue: Partial<Config["queue"]>): Promise<Config> {
    const [saved, today] = await Promise.all([
      loadConfig(path("relayer.toml")),
      loadConfig(stack.relayerConfigFile),
    ]);
    const chains = saved.chains.map((chain, index) => {
      const { rpc, mnemonic_file } = today.chains[index] ?? chain;
      return { ...chain, rpc, mnemonic_file };
    });
    const sponsor = { ...saved.sponsor, code_hash: today.sponsor.code_hash };
    return {
      ...saved,
      log_level: "silent",
      chains,
      sponsor,
      http: today.http,
      queue: { ...saved.queue, ...queue },
    };
  }

  async function carryOn(
    left: { timeMs: number; tickets: Record<string, Ticket> },
    restore: (dir: string) => Promise<Partial<Config["queue"]>>,
  ) {
    const stack = await startStack({ relayer: false, clerk: false, clockOffsetMs: left.timeMs - Date.now() });
    onTestFinished(stack.stop);
    const { network, devnet } = stack;
    const dir = dirname(stack.networkFile);
    const config = await configFor(stack, await restore(join(dir, "queue")));
    const resume = (name: string, onSent?: () => void) => {
      const { route, ...ticket } = left.tickets[name] as Ticket;
      const saved = JSON.stringify({
        ...ticket,
        route: "url" in route ? { ...route, url: network.relayer?.url } : route,
      });
      return connect(network).resume(saved, { onProgress: ({ step }) => step === "sent" && onSent?.() });
    };

    // The ticket holds the signed transfer, so resuming it sends the same packet again.
    const progress = new EventEmitter();
    const deposit = resume("deadLetter", () => progress.emit("sent"));
    await Promise.race([once(progress, "sent"), deposit]);
    await devnet.source.nextBlock();

    // Finishing the waiting envelope would clear away the delivered one, which is over a day old.
    devnet.secret.halt();
    const relayer = await startRelayer(config);
    onTestFinished(relayer.stop);
    expect(await resume("delivered")).toMatchObject({ status: "executed" });
    devnet.secret.resume();
    await relayer.ready;

    const source = { chain: network.source.chainId, channel: network.source.channel };
    expect(await packetStatus(relayer, source, 1)).toMatchObject({
      status: "sent",
      deadLetter: { step: "recv", reason: expect.stringMatching(/gas/) },
    });
    const file = join(dir, "successor.toml");
    await writeFile(file, renderConfig(config));
    await relayerCommand().parseAsync(["retry", "--config", file], { from: "user" });

    // This devnet's gateway has another key, so its verdict shows that each envelope reached it.
    expect(await deposit).toMatchObject({ status: "rejected", code: "undecryptable", refunded: true });
    // The waiting envelope is sent again only when its saved transaction has expired, by about this block.
    while (devnet.secret.height < 330) devnet.secret.produceBlock();
    const { id } = (left.tickets.waiting as Ticket).route as { id: string };
    const waiting = async () => (await fetch(`${relayer.url}/v1/envelopes/${id}?wait=5`)).json();
    await expect
      .poll(waiting, { timeout: 100_000 })
      .toMatchObject({ status: "rejected", error: expect.stringContaining("undecryptable") });
  }

  test("the embedded queue, relayer.toml and the tickets carry on", async () => {
    const left = json("queue-embedded.json");
    await carryOn(left, async (dir) => {
      await seedQueue(dir);
      expect(await postgresVersion(dir)).toBe(left.records.postgres);
      await loadEmbedded(dir, left.records);
      return { dir };
    });
  });

  test.skipIf(!redisBinary)("the Redis queue, relayer.toml and the tickets carry on", async () => {
    const left = json("queue-redis.json");
    const redis = await startRedis(redisBinary ?? "");
    onTestFinished(async () => void (await redis.stop()));
    await carryOn(left, async () => {
      await redis.use((client) => loadRedis(client, left.records));
      return { redis_url: redis.url };
    });
  });
});
