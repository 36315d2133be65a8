import { createChannel, loadConfig } from "@sealgate/relayer";
import { blocks, type Rig, startRig } from "@sealgate/rig";
import { times } from "@sealgate/rig/user";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { metric, packetStatus, readiness } from "./support/observe.ts";

let rig: Rig;
beforeAll(async () => {
  rig = await startRig();
});
afterEach(() => rig.reset());
afterAll(() => rig.stop());

describe("relaying", () => {
  it("carries packets and acknowledgements both ways, and reports them", async () => {
    const relayer = await rig.start();
    const [out, back] = await Promise.all([rig.onSource.send(...times(3)), rig.onSecret.send(...times(2))]);
    await Promise.all([rig.onSource.settled(out), rig.onSecret.settled(back)]);
    expect(await rig.onSecret.received(out)).toEqual(out);
    expect(await rig.onSource.received(back)).toEqual(back);

    await rig.until(async () => (await metric(relayer, "packets_relayed_total", "ack")) === 5);
    expect(await metric(relayer, "packets_relayed_total", "channel-88", "recv")).toBe(3);
    expect(await metric(relayer, "packet_latency_seconds_count", "channel-88", "ack")).toBe(3);
    expect(await metric(relayer, "backlog_packets")).toBe(0);
    expect(await metric(relayer, "fees_paid_total", "uscrt")).toBeGreaterThan(0);
    expect(await packetStatus(relayer, rig.path.a, out[0])).toMatchObject({
      status: "settled",
      received: true,
    });
    expect(await packetStatus(relayer, rig.path.a, 999)).toMatchObject({ status: "unsent" });
    expect(await readiness(relayer)).toEqual({ ready: true, role: "active", problems: [] });
    expect((await fetch(`${relayer.url}/v1/envelopes`, { method: "POST" })).status).toBe(404);
    expect((await fetch(`${relayer.url}/v1/control/retry`, { method: "POST" })).status).toBe(401);
  });

  it("lands a packet in the first block after the header that proves it, in one transaction", async () => {
    const { source, secret } = rig.devnet;
    await rig.start();
    secret.halt();
    const before = rig.nodes.secret.faults.calls.get("broadcast_tx_sync") ?? 0;
    const sent = await rig.onSource.send({});
    await rig.until(() => rig.nodes.secret.faults.calls.get("broadcast_tx_sync") === before + 1, source);
    await source.nextBlock();
    const { results } = await rig.onSecret.comet.blockResults(secret.produceBlock());
    expect(results).toHaveLength(1);
    expect(results[0]?.events.map(({ type }) => type)).toEqual(
      expect.arrayContaining(["update_client", "recv_packet"]),
    );
    secret.resume();
    await rig.onSource.settled(sent);
  });

  it("refunds on an error acknowledgement, and on timeouts by time and by height in both directions", async () => {
    const { source, secret } = rig.devnet;
    const before = [await rig.onSource.funds(), await rig.onSecret.funds()];
    const timeoutHeight = { revisionNumber: 1n, revisionHeight: BigInt(secret.height + 2) };
    const out = await rig.onSource.send({ receiver: "nobody" }, { lifetimeMs: 1 }, { timeoutHeight });
    const back = await rig.onSecret.send({ lifetimeMs: 1 });
    await blocks(source, 2);
    await rig.start();
    await Promise.all([rig.onSource.settled(out), rig.onSecret.settled(back)]);
    expect(await rig.onSecret.received(out)).toEqual(out.slice(0, 1));
    expect([await rig.onSource.funds(), await rig.onSecret.funds()]).toEqual(before);
  });

  it("relays only a filter's addresses, by polling when WebSockets are off", async () => {
    const [early] = await rig.onSource.send({});
    const only_addresses = [rig.network.gateway.address];
    const polling = { websocket: false };
    const relayer = await rig.start({
      paths: [{ ...rig.path, only_addresses }],
      source: polling,
      secret: polling,
    });
    const [other = 0, ours = 0] = await rig.onSource.send({}, await rig.hook());
    await rig.onSource.settled([ours]);
    expect(await rig.onSecret.received([early ?? 0, other, ours])).toEqual([ours]);
    await rig.until(async () => (await metric(relayer, "backlog_packets")) === 0);
    expect(await metric(relayer, "websocket_up")).toBe(0);
  });

  it("names a path that does not match the chains", async () => {
    const paths = [{ a: rig.path.a, b: { ...rig.path.b, channel: "channel-88" } }];
    await expect(rig.start({ paths })).rejects.toThrow(
      /leads to transfer\/channel-1|channel-88 does not exist/,
    );
  });

  it("refunds packets at once when the other end has closed, after an upgrade too", async () => {
    const config = await loadConfig(await rig.configFile());
    const { a, b } = await createChannel(config, { a: rig.path.a.chain, b: rig.path.b.chain });
    await rig.start({
      paths: [{ a: { ...rig.path.a, channel: a.channel }, b: { ...rig.path.b, channel: b.channel } }],
    });
    await rig.devnet.secret.closeChannel(b.channel, 3);
    const before = await rig.onSource.funds();
    await rig.onSource.settled(await rig.onSource.send({ channel: a.channel, amount: 50 }), a.channel);
    expect(await rig.onSource.funds()).toBe(before);
  });
});

describe("hooks on Secret", () => {
  const hooks = (count: number) => Promise.all(Array.from({ length: count }, () => rig.hook()));

  it("learns their gas, and then fills blocks with a limit close to what is used", async () => {
    const relayer = await rig.start();
    await rig.onSource.settled(await rig.onSource.send(...(await hooks(12))));
    const backlog = await hooks(120);
    const first = rig.devnet.secret.height;
    await rig.onSource.settled(await rig.onSource.send(...backlog));

    const limits: number[] = [];
    for (let height = first; height <= rig.devnet.secret.height; height++) {
      for (const { gasWanted, gasUsed } of (await rig.onSecret.comet.blockResults(height)).results) {
        limits.push(Number(gasWanted));
        if (gasWanted > 1_000_000n) expect(Number(gasWanted) / Number(gasUsed)).toBeLessThan(1.3);
      }
    }
    expect(limits[0]).toBeGreaterThan(0.85 * 6_000_000);
    expect(await metric(relayer, "transactions_total", "failed")).toBe(0);
  });

  it("raises gas after running out, and gives up at the cap", async () => {
    const costly = () => rig.hook(1, { store_secret: { text: "x".repeat(4096) } });
    const relayer = await rig.start({ secret: { gas_margin: 1, hook_gas: 1000, max_hook_gas: 1000 } });
    const [sequence = 0] = await rig.onSource.send(await costly());
    await rig.until(async () => (await packetStatus(relayer, rig.path.a, sequence)).deadLetter);
    expect((await packetStatus(relayer, rig.path.a, sequence)).deadLetter?.reason).toMatch(/out of gas/);
    await relayer.stop();

    const generous = await rig.start({ secret: { gas_margin: 1, hook_gas: 5000 } });
    await rig.onSource.settled(await rig.onSource.send(await costly()));
    expect(await metric(generous, "transactions_total", "failed")).toBeGreaterThan(0);
  });

  it("keeps packets with an equal msg in separate transactions, so that each reaches the contract", async () => {
    await rig.start();
    const hook = await rig.hook();
    const before = rig.devnet.contracts.calls.length;
    await rig.onSource.settled(await rig.onSource.send({ ...hook, amount: 1 }, { ...hook, amount: 2 }));
    const calls = rig.devnet.contracts.calls.slice(before);
    expect(calls.map(({ ok }) => ok)).toEqual([true, false]);
    expect(calls[0]?.txHash).not.toBe(calls[1]?.txHash);
  });

  it("sends a third party's callback alone, and keeps it as a dead letter while the rest go through", async () => {
    const relayer = await rig.start();
    const [first = 0, poison, last = 0] = await rig.onSecret.send({}, rig.poison, {});
    await rig.onSecret.settled([first, last]);
    await rig.until(async () => (await packetStatus(relayer, rig.path.b, poison)).deadLetter);
    expect(await packetStatus(relayer, rig.path.b, poison)).toMatchObject({
      status: "received",
      deadLetter: { step: "ack", reason: expect.stringContaining("Ack callback error") },
    });
    // Once when it was new, and its two attempts.
    expect(await metric(relayer, "transactions_total", "failed")).toBe(3);
  });
});
