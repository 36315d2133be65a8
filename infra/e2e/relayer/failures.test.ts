// Failures that operators of other relayers have reported, each brought about on purpose.
import { join } from "node:path";
import { createChannel, loadConfig, type Relayer } from "@sealgate/relayer";
import { blocks, type Rig, startRig } from "@sealgate/rig";
import { relayerCli } from "@sealgate/rig/processes";
import { seedQueue } from "@sealgate/rig/queue-template";
import { connectUser, type Transfer, times } from "@sealgate/rig/user";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { complaint, metric, packetStatus } from "./support/observe.ts";

const MINUTE = 60_000;

let rig: Rig;
beforeAll(async () => {
  // By this machine's clock, every client in this file expired weeks ago.
  rig = await startRig({ clockOffsetMs: -60 * 24 * 60 * MINUTE });
});
afterAll(() => rig.stop());

async function relays(...transfers: Transfer[]): Promise<void> {
  const sent = await rig.onSource.send(...transfers);
  await rig.onSource.settled(sent);
  expect(await rig.onSecret.received(sent)).toEqual(sent);
}

describe("a relayer that keeps running", () => {
  let relayer: Relayer;
  beforeAll(async () => {
    relayer = await rig.start({ keys: [0], secret: { max_messages: 2 } });
  });
  afterEach(async () => {
    for (const node of Object.values(rig.nodes)) node.faults.clear();
    expect(await metric(relayer, "transactions_total", "failed")).toBe(0);
    expect(await metric(relayer, "packets_redundant_total")).toBe(0);
  });
  afterAll(() => rig.reset());

  it("judges clients by the host chain's time, not its own", async () => {
    await relays({});
    expect(await metric(relayer, "client_expiry_seconds", "secret-devnet-1")).toBeGreaterThan(86_400);
  });

  it("builds headers with a non-zero app version, across a change of validators", async () => {
    expect((await rig.onSource.comet.commit()).header.version.app).toBeGreaterThan(0);
    rig.devnet.source.changeValidators([40, 30, 20, 10]);
    await blocks(rig.devnet.source, 3);
    await relays({});
    await relays({});
  });

  it("simulates and sends behind its own pending transactions, without rewinding", async () => {
    const broadcasts = () => rig.nodes.secret.faults.calls.get("broadcast_tx_sync") ?? 0;
    const before = broadcasts();
    rig.devnet.secret.halt();
    const sent = await rig.onSource.send(...times(4, { memo: '{"note":"simulate me"}' }));
    await rig.until(() => broadcasts() === before + 2);
    await rig.devnet.source.nextBlock();
    rig.devnet.secret.produceBlock();
    expect(await rig.onSecret.received(sent)).toEqual(sent);
    expect(await metric(relayer, "transactions_total", "refused")).toBe(0);
    rig.devnet.secret.resume();
    await rig.onSource.settled(sent);
  });

  it("resynchronises after its key was used elsewhere", async () => {
    const twin = await connectUser(
      rig.devnet.source,
      rig.devnet.relayerMnemonics[0] ?? "",
      "channel-88",
      rig.onSecret.address,
    );
    await rig.onSource.settled(await twin.send({}));
  });

  it("recovers when evictions leave its sequence ahead of the chain", async () => {
    rig.nodes.secret.faults.set({ evictBroadcasts: 2 });
    await relays(...times(6));
    expect(rig.nodes.secret.faults.current.evictBroadcasts).toBe(0);
  });

  it("does not pay twice when the answer to a broadcast is lost", async () => {
    rig.nodes.secret.faults.set({ loseBroadcastAnswers: 1 });
    await relays({});
    expect(rig.nodes.secret.faults.current.loseBroadcastAnswers).toBe(0);
  });

  it("waits out a full mempool, and refunds a packet that expires meanwhile instead of retrying it", async () => {
    rig.nodes.secret.faults.set({ mempoolFull: true });
    const sent = await rig.onSource.send({ lifetimeMs: 10 * MINUTE }, {});
    await complaint(relayer, /mempool is full/);
    rig.devnet.advanceClock(11 * MINUTE);
    await rig.onSource.settled(sent.slice(0, 1));
    rig.nodes.secret.faults.clear();
    await rig.onSource.settled(sent);
    expect(await rig.onSecret.received(sent)).toEqual(sent.slice(1));
  });

  it("follows Osmosis's base fee, and waits while it is above the cap", async () => {
    rig.devnet.source.setBaseFee("1", 10_000);
    const sent = await rig.onSource.send({});
    await complaint(relayer, /above max_gas_price/);
    expect(await metric(relayer, "oldest_packet_age_seconds")).toBeGreaterThan(0);
    rig.devnet.source.setBaseFee("0.4", 10_000);
    await rig.onSource.settled(sent);
    expect(await metric(relayer, "gas_price", "uosmo")).toBeCloseTo(0.44);
    rig.devnet.source.setBaseFee("0.03");
    await rig.onSource.settled(await rig.onSource.send({}));
    expect(await metric(relayer, "gas_price", "uosmo")).toBe(0.03);
  });

  it("subscribes again and reads the gap after the node closes the socket", async () => {
    rig.nodes.source.faults.set({ dead: true });
    const sent = await rig.onSource.send({});
    await blocks(rig.devnet.source, 3);
    rig.nodes.source.faults.clear();
    await rig.onSource.settled(sent);
    await rig.until(async () => (await metric(relayer, "websocket_up", "osmosis-devnet-1")) === 1);
  });

  it("notices an event stream that died without an error", async () => {
    const subscriptions = () => rig.nodes.source.faults.calls.get("subscribe") ?? 0;
    const before = subscriptions();
    rig.nodes.source.faults.set({ silentWebSocket: true });
    await relays({});
    await rig.until(() => subscriptions() > before);
  });

  it("holds a header from the future until the destination's clock has caught up", async () => {
    rig.devnet.source.advanceClock(2 * MINUTE);
    const sent = await rig.onSource.send({});
    await blocks(rig.devnet.secret, 6);
    expect(await rig.onSecret.received(sent)).toEqual([]);
    rig.devnet.secret.advanceClock(2 * MINUTE);
    await rig.onSource.settled(sent);
  });

  it("reads blocks from the index when the node discards their results", async () => {
    for (const node of Object.values(rig.nodes)) node.faults.set({ discardResults: true });
    await relays({});
  });

  it("isolates a packet that a proxy refuses as too large, and refunds it when its time is up", async () => {
    rig.nodes.secret.faults.set({ maxBodyBytes: 20_000 });
    const [large = 0, small = 0] = await rig.onSource.send(
      { memo: "x".repeat(20_000), lifetimeMs: 5 * MINUTE },
      {},
    );
    await rig.onSource.settled([small]);
    await rig.until(async () => (await packetStatus(relayer, rig.path.a, large)).deadLetter);
    expect((await packetStatus(relayer, rig.path.a, large)).deadLetter?.reason).toContain("413");
    await relayer.stop();
    rig.devnet.advanceClock(6 * MINUTE);
    await rig.devnet.secret.nextBlock();
    relayer = await rig.start();
    await rig.onSource.settled([large]);
    expect(await rig.onSecret.received([large])).toEqual([]);
  });
});

describe("a relayer that starts into trouble", () => {
  afterEach(() => rig.reset());

  it("shares a channel with a competing relayer, and keeps its sequence after a redundant refusal", async () => {
    await seedQueue(join(rig.dir, "rival"));
    const both = await Promise.all([
      rig.start({ keys: [0] }),
      rig.start({ keys: [1], queue: { dir: "rival" } }),
    ]);
    const total = async (...query: [string, ...string[]]) =>
      (await metric(both[0], ...query)) + (await metric(both[1], ...query));
    rig.devnet.source.halt();
    const sent = await rig.onSecret.send({});
    await rig.until(() => total("transactions_total", "osmosis-devnet-1", "refused"), rig.devnet.secret);
    rig.devnet.source.resume();
    await rig.onSecret.settled(sent);
    const loser = (await metric(both[0], "transactions_total", "osmosis-devnet-1", "refused")) > 0 ? 0 : 1;
    await both[1 - loser]?.stop();
    await relays({});
    expect(await metric(both[loser], "transactions_total", "osmosis-devnet-1", "refused")).toBe(1);
  });

  it("moves away from endpoints that are dead, lagging, pruned, too strict or of another chain", async () => {
    const { nodes, spares } = rig;
    const relayer = await rig.start({
      source: { rpc: [rig.devnet.secret.rpc, nodes.source.rpc, spares.source.rpc] },
      secret: { rpc: [nodes.secret.rpc, spares.secret.rpc] },
    });
    const faults = [
      { keepBlocks: 2, keepStates: 1 },
      { maxBodyBytes: 2000 },
      { lagBlocks: 5 },
      { dead: true },
    ];
    for (const fault of faults) {
      for (const node of Object.values(nodes)) {
        node.faults.clear();
        node.faults.set(fault);
      }
      await relays({});
    }
    expect(await metric(relayer, "endpoint_up")).toBe(2);
    expect(await metric(relayer, "packets_redundant_total")).toBe(0);
  });

  it("finds old packets with no index and pruned state", async () => {
    const sent = [...(await rig.onSource.send({})), ...(await rig.onSource.send({}, {}))];
    await blocks(rig.devnet.source, 12);
    for (const node of Object.values(rig.nodes)) node.faults.set({ indexerOff: true, keepStates: 10 });
    await rig.start();
    await rig.onSource.settled(sent);
  });

  it("finds old packets behind a proxy that forbids searches", async () => {
    const sent = await rig.onSource.send({});
    await blocks(rig.devnet.source, 3);
    rig.nodes.source.faults.set({ errors: [{ method: "tx_search", httpStatus: 403 }] });
    await rig.start();
    await rig.onSource.settled(sent);
  });

  it("finishes a batch on an endpoint that limits its rate", async () => {
    const relayer = await rig.start({ source: { rpc: [`${rig.nodes.source.rpc}/#public`] } });
    // Starting the batch again after each refusal would need 40 answers in a row.
    rig.nodes.source.faults.set({ errors: [{ method: "abci_query", httpStatus: 429, rate: 0.4 }] });
    await relays(...times(40));
    expect(await metric(relayer, "rpc_errors_total")).toBeGreaterThan(0);
  });

  it("reports a packet whose data no node has as stuck, and relays it on retry", async () => {
    const [sequence = 0] = await rig.onSource.send({});
    await blocks(rig.devnet.source, 12);
    rig.nodes.source.faults.set({ indexerOff: true, keepBlocks: 10 });
    const relayer = await rig.start({ relay: { clear_interval_seconds: 1 } });
    await rig.until(() => metric(relayer, "dead_letters"));
    expect((await packetStatus(relayer, rig.path.a, sequence)).deadLetter?.step).toBe("recv");
    const calls = (name: string) => rig.nodes.source.faults.calls.get(name) ?? 0;
    const sweeps = () => calls("/ibc.core.channel.v1.Query/PacketCommitments");
    const before = { searches: calls("tx_search"), sweeps: sweeps() };
    await rig.until(() => sweeps() >= before.sweeps + 2);
    expect(calls("tx_search")).toBe(before.searches);
    const config = await rig.configFile();
    const pending = await relayerCli("pending", "--config", config).exited;
    expect(pending.stdout).toContain(`dead letter ${sequence} (recv): no endpoint has the block`);
    rig.nodes.source.faults.clear();
    expect((await relayerCli("retry", "--config", config, "--json").exited).stdout).toBe('{"retried":1}\n');
    await rig.onSource.settled([sequence]);
  });

  it("clears a backlog in chunks within the gas cap, and lets a new packet pass it", async () => {
    const backlog = await rig.onSource.send(...times(250));
    const { source, secret } = rig.devnet;
    const first = source.height;
    secret.halt();
    await rig.start({ source: { max_gas: 1_000_000 }, secret: { max_messages: 25 } });
    const fresh = await rig.onSource.send({});
    while ((await rig.onSecret.received(fresh)).length === 0) {
      await blocks(source, 3);
      secret.produceBlock();
    }
    expect((await rig.onSecret.received(backlog)).length).toBeLessThan(250);
    secret.resume();
    await rig.onSource.settled([...backlog, ...fresh]);
    for (let height = first + 1; height <= source.height; height++) {
      for (const tx of (await rig.onSource.comet.blockResults(height)).results)
        expect(tx.gasWanted).toBeLessThanOrEqual(1_000_000n);
    }
  });

  it("refreshes a client by its own short trusting period, reports its expiry, and goes on with other paths", async () => {
    const ids = { a: rig.path.a.chain, b: rig.path.b.chain, trustingPeriodSeconds: 3600 };
    const { a, b } = await createChannel(await loadConfig(await rig.configFile()), ids);
    const brief = { a: { ...rig.path.a, channel: a.channel }, b: { ...rig.path.b, channel: b.channel } };
    const relayer = await rig.start({ paths: [brief, rig.path] });
    for (let jump = 1; jump <= 3; jump++) {
      rig.devnet.advanceClock(25 * MINUTE);
      await rig.until(async () => (await metric(relayer, "transactions_total", "succeeded")) >= 2 * jump);
    }
    await rig.onSource.settled(await rig.onSource.send({ channel: a.channel }), a.channel);

    rig.devnet.advanceClock(61 * MINUTE);
    await complaint(relayer, new RegExp(`client ${b.client} on secret-devnet-1 has expired`));
    // A packet dated by a block from before the jump would time out.
    await rig.devnet.source.nextBlock();
    await relays({});
  });
});
