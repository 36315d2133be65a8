// What real nodes and public endpoints do to a relayer, each brought about on purpose.
import type { DevnetChain, Endpoint } from "@sealgate/devnet";
import type { Relayer } from "@sealgate/relayer";
import { blocks, type Rig, replaceValidators, startRig } from "@sealgate/rig";
import { type Transfer, times } from "@sealgate/rig/user";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { command } from "./support/commands.ts";
import { complaint, metric, readiness } from "./support/observe.ts";

let rig: Rig;
beforeAll(async () => {
  rig = await startRig({ blockTimeMs: 50 });
});
afterAll(() => rig.stop());

async function relays(...transfers: Transfer[]): Promise<void> {
  const sent = await rig.onSource.send(...transfers);
  await rig.onSource.settled(sent);
  expect(await rig.onSecret.received(sent)).toEqual(sent);
}

/** Counts from now on the calls of one method, or of all. */
function counter({ faults }: Endpoint, method?: string): () => number {
  const total = () => (method ? (faults.calls.get(method) ?? 0) : faults.requests);
  const before = total();
  return () => total() - before;
}

describe("a running relayer", () => {
  let relayer: Relayer;
  const transactions = (chain: DevnetChain, result: string) =>
    metric(relayer, "transactions_total", chain.chainId, result);
  const quiet = () => rig.until(async () => (await metric(relayer, "backlog_packets")) === 0);

  beforeAll(async () => {
    // No case may pass by waiting for a call to time out.
    const source = { rpc_timeout_seconds: 600, max_response_bytes: 2_000_000 };
    relayer = await rig.start({ keys: [0], source, relay: { max_wait_seconds: 1 } });
  });
  afterEach(async () => {
    for (const node of Object.values(rig.nodes)) node.faults.clear();
    await quiet();
    expect(await metric(relayer, "dead_letters")).toBe(0);
  });
  afterAll(() => rig.reset());

  it("refunds 40 packets on Osmosis in one transaction, and fails once at most when refunds get dearer", async () => {
    const { source } = rig.devnet;
    const refund = async (count: number) => {
      const before = [await transactions(source, "succeeded"), await transactions(source, "failed")];
      await relays(...times(count, { receiver: "nobody" }));
      await quiet();
      return [
        (await transactions(source, "succeeded")) - (before[0] ?? 0),
        (await transactions(source, "failed")) - (before[1] ?? 0),
      ];
    };
    await relays({});
    await quiet();
    expect(await refund(40)).toEqual([1, 0]);
    source.setRateLimiter(true);
    expect(await refund(40)).toEqual([1, 1]);
    expect(await refund(1)).toEqual([1, 0]);
  });

  it("pays for no failure when a dear hook that it has seen follows cheap ones of the same size", async () => {
    const withdraw = { withdraw: { denom: rig.voucher, amount: "1", to: rig.onSource.address } };
    const withdrawal = () => rig.hook(5, withdraw, 1024);
    const deposit = () => rig.hook(5, { deposit: {} }, 1024);
    expect((await deposit()).memo?.length).toBe((await withdrawal()).memo?.length);
    // A withdrawal that is refused costs little, so the one to learn from must be seen to leave.
    const left = () => metric(relayer, "packets_relayed_total", rig.path.b.channel, "recv");
    await relays(await deposit());
    await relays(await withdrawal());
    await rig.until(left);
    const whileLearning = await transactions(rig.devnet.secret, "failed");
    expect(whileLearning).toBeLessThanOrEqual(1);
    for (let round = 0; round < 3; round++)
      await relays(...(await Promise.all(Array.from({ length: 9 }, deposit))));
    await relays(...(await Promise.all(Array.from({ length: 9 }, withdrawal))));
    await rig.until(async () => (await left()) === 10);
    expect(await transactions(rig.devnet.secret, "failed")).toBe(whileLearning);
  });

  it.each([
    ["Osmosis's own pool is full", { appPoolFull: true }, /max tx capacity/],
    ["a refusal is of no known kind", { refusal: "the lane is closed" }, /the lane is closed/],
  ])("backs off and blames no packet while %s", async (_, fault, reason) => {
    rig.nodes.source.faults.set(fault);
    const broadcasts = counter(rig.nodes.source, "broadcast_tx_sync");
    const sent = await rig.onSource.send({});
    // Three refusals used to make a dead letter.
    await rig.until(() => broadcasts() >= 4);
    await complaint(relayer, reason);
    rig.nodes.source.faults.clear();
    await rig.onSource.settled(sent);
  });

  it("repeats only the failed calls when a third of one URL's answers are 20 blocks old", async () => {
    for (const node of Object.values(rig.nodes))
      node.faults.set({ laggingShare: { rate: 1 / 3, blocks: 20 }, seed: 1 });
    const queries = counter(rig.nodes.source, "abci_query");
    await relays(...times(30));
    expect(queries()).toBeLessThan(200);
  });

  it.each([
    ["never come", undefined],
    ["are too large", 3_000_000],
  ])("finds a packet in a block whose results %s, and reads on", async (_, bytes) => {
    const { source } = rig.devnet;
    source.halt();
    const broadcasts = counter(source, "broadcast_tx_sync");
    const sending = rig.onSource.send({});
    await rig.until(broadcasts, rig.devnet.secret);
    rig.nodes.source.faults.set({ heavyBlock: { height: source.height + 1, bytes } });
    const searches = counter(rig.nodes.source, "tx_search");
    source.resume();
    await rig.onSource.settled(await sending);
    expect(searches()).toBeGreaterThan(0);
  });

  it("sends nothing for as long as Retry-After says", async () => {
    const { faults } = rig.nodes.source;
    faults.set({ errors: [{ httpStatus: 429, retryAfter: 2, times: 1 }] });
    await rig.onSource.send({});
    await complaint(relayer, /waiting 2 s as it asks/);
    const [requests, since] = [counter(rig.nodes.source), performance.now()];
    await rig.until(() => requests() > 2);
    expect(performance.now() - since).toBeGreaterThan(1000);
    await relays({});
  });

  it("says why a packet waits too long, though nothing has failed", async () => {
    rig.devnet.secret.halt();
    const [sequence = 0] = await rig.onSource.send({});
    expect(await complaint(relayer, /waited over 1 s/)).toMatch(
      new RegExp(`^packet ${sequence} from osmosis-devnet-1/transfer/channel-88 .*secret-devnet-1$`),
    );
    expect(await metric(relayer, "ready")).toBe(0);
    rig.devnet.secret.resume();
    await quiet();
    await rig.until(async () => (await readiness(relayer)).ready);
  });

  it("does not read blocks that hold only other people's transactions", async () => {
    const { client, address } = rig.onSource;
    const pay = () =>
      client.sendTokens(address, address, [{ denom: "uosmo", amount: "1" }], {
        gas: "200000",
        amount: [{ denom: "uosmo", amount: "200000" }],
      });
    await blocks(rig.devnet.source, 3);
    const reads = counter(rig.nodes.source, "block_results");
    for (let round = 0; round < 3; round++) await pay();
    expect(reads()).toBe(0);
    await relays({});
  });

  it("keeps a header that is ahead of the host's clock, says so, and sends it when it may", async () => {
    // The drift is 40 s, so each header can be sent a second and a half after it is made.
    rig.devnet.source.advanceClock(41_500);
    const sent = await rig.onSource.send({});
    await complaint(relayer, /waiting for the clock of secret-devnet-1: .* allows under 40 s/);
    await rig.onSource.settled(sent);
    rig.devnet.secret.advanceClock(41_500);
  });

  it("updates a client in steps when the voting power has been replaced bit by bit", async () => {
    const before = await transactions(rig.devnet.secret, "succeeded");
    replaceValidators(rig.devnet.source, 0);
    await relays({});
    await quiet();
    expect((await transactions(rig.devnet.secret, "succeeded")) - before).toBeGreaterThan(1);
  });
});

describe("on pruned nodes", () => {
  afterEach(() => rig.reset());

  it("doctor fails when no endpoint keeps the block that a client trusts", async () => {
    await blocks(rig.devnet.source, 6);
    rig.nodes.source.faults.set({ keepBlocks: 3 });
    expect(await command("doctor", "-c", await rig.configFile())).toEqual({
      code: 1,
      output: expect.stringMatching(/^fail .*channel-1: no endpoint of osmosis-devnet-1 keeps block/m),
    });
  });

  it("70 strangers' packets in lost blocks hold up none of ours, and are searched for once", async () => {
    const { source } = rig.devnet;
    await rig.onSource.send(...times(70));
    await blocks(source, 2);
    const lost = source.height;
    expect((await command("client", "update", "-c", await rig.configFile())).code).toBe(0);
    const ours = await rig.onSource.send(await rig.hook());
    // The node keeps the blocks from `lost` on, however long this takes.
    const prune = () => rig.nodes.source.faults.set({ keepBlocks: source.height - lost + 2 });
    let done = false;
    const pruning = rig.until(() => {
      prune();
      return done;
    });
    const [requests, searches] = [counter(rig.nodes.source), counter(rig.nodes.source, "tx_search")];
    const paths = [{ ...rig.path, only_addresses: [rig.network.gateway.address] }];
    const relayer = await rig.start({ paths, relay: { clear_interval_seconds: 1 } });
    await rig.onSource.settled(ours);
    await rig.until(async () => (await metric(relayer, "dead_letters")) === 70);
    done = true;
    await pruning;
    expect(searches()).toBeLessThanOrEqual(71);
    expect(requests()).toBeLessThan(700);
    expect(await readiness(relayer)).toMatchObject({ ready: true });
  });
});
