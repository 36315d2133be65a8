import { once } from "node:events";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { post, signedSend } from "../testing/clients.ts";
import { type Bench, openBench } from "../testing/endpoint.ts";
import { Faults } from "./faults.ts";

const PARAMS = "/cosmos.staking.v1beta1.Query/Params";
let bench: Bench;
const errorOf = async (method, params) => (await bench.call(method, params)).error?.data;
const height = async () => (await bench.call("status")).result.sync_info.latest_block_height;

beforeEach(async () => {
  bench = await openBench();
  while (bench.node.height < 10) bench.node.produceBlock();
});
afterEach(() => bench.close());

describe("faults", () => {
  it("fail one method a number of times, on RPC and REST alike", async () => {
    bench.faults.set({
      errors: [
        { method: PARAMS, times: 2, message: "boom" },
        { method: "genesis", httpStatus: 502 },
      ],
    });
    expect(await errorOf("health")).toBeUndefined();
    expect(await errorOf("abci_query", { path: PARAMS })).toBe("boom");
    expect((await fetch(`${bench.rest}/cosmos/staking/v1beta1/params`)).status).toBe(503);
    expect(await errorOf("abci_query", { path: PARAMS })).toBeUndefined();
    expect((await fetch(`${bench.rpc}/genesis`)).status).toBe(502);
    expect(bench.faults.calls.get(PARAMS)).toBe(3);
  });

  it("fail a share of calls, the same ones for the same seed", async () => {
    const run = async (seed) => {
      bench.faults.set({ seed, errors: [{ rate: 0.5 }] });
      let pattern = "";
      for (let n = 0; n < 16; n++) pattern += (await errorOf("health")) ? "x" : ".";
      return pattern;
    };
    const first = await run(1);
    expect(first).toMatch(/x.*\.|\..*x/);
    expect(await run(1)).toBe(first);
    expect(await run(2)).not.toBe(first);
  });

  it("delay calls", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const faults = new Faults();
    faults.set({ latencyMs: 500 });
    const served = vi.fn();
    faults.delay().then(served);
    await vi.advanceTimersByTimeAsync(499);
    const early = served.mock.calls.length;
    await vi.advanceTimersByTimeAsync(1);
    vi.useRealTimers();
    expect([early, served.mock.calls.length]).toEqual([0, 1]);
  });

  it.each([{ dead: true }, { dropRate: 1 }])("cut connections until cleared: %j", async (fault) => {
    bench.faults.set(fault);
    await expect(height()).rejects.toThrow("fetch failed");
    await expect(fetch(`${bench.rest}/cosmos/auth/v1beta1/params`)).rejects.toThrow("fetch failed");
    bench.faults.clear();
    expect(await height()).toBe("10");
  });

  it("silence a WebSocket, then drop it", async () => {
    const socket = await bench.socket();
    await socket.call("subscribe", { query: "tm.event='NewBlockHeader'" });
    bench.faults.set({ silentWebSocket: true });
    bench.node.produceBlock();
    bench.faults.set({ silentWebSocket: undefined });
    bench.node.produceBlock();
    expect((await socket.next()).result.data.value.header.height).toBe("12");
    bench.faults.dropSockets();
    expect((await once(socket.raw, "close"))[0]).toBe(1006);
  });

  it("lag in blocks, state, index and events alike", async () => {
    const socket = await bench.socket();
    await socket.call("subscribe", { query: "tm.event='NewBlockHeader'" });
    bench.faults.set({ lagBlocks: 2 });
    await bench.broadcast();
    bench.node.produceBlock();
    expect(await height()).toBe("9");
    expect(await errorOf("block", { height: "10" })).toContain("current blockchain height 9");
    expect((await bench.call("abci_query", { path: PARAMS })).result.response.height).toBe("9");
    expect((await bench.call("tx_search", { query: "tx.height=11" })).result.txs).toEqual([]);
    expect((await socket.call("health")).result).toEqual({});
    bench.faults.set({ lagBlocks: 0, stuckAtHeight: 11 });
    bench.node.produceBlock();
    expect([(await socket.next()).result.data.value.header.height, await height()]).toEqual(["11", "11"]);
  });

  it("switch off the indexer, results and history", async () => {
    bench.faults.set({
      indexerOff: true,
      keepBlocks: 4,
      keepStates: 2,
      discardResults: true,
      catchingUp: true,
    });
    expect((await bench.call("status")).result).toMatchObject({
      node_info: { other: { tx_index: "off" } },
      sync_info: { earliest_block_height: "7", catching_up: true },
    });
    expect(await errorOf("tx_search", { query: "tx.height=1" })).toBe("transaction indexing is disabled");
    expect(await errorOf("block_search", { query: "block.height=1" })).toBe("block indexing is disabled");
    expect(await errorOf("commit", { height: "6" })).toBe("height 6 is not available, lowest height is 7");
    expect(await errorOf("block_results")).toContain("not persisting");
    const proof = async (at) =>
      (await bench.call("abci_query", { path: "/store/acc/key", data: "02", height: at, prove: true })).result
        .response;
    expect([(await proof("8")).log, (await proof("9")).code]).toEqual([
      expect.stringContaining("proof is unexpectedly empty"),
      0,
    ]);
  });

  it("fill the mempool, lose an answer and evict", async () => {
    const tx = signedSend(bench.node);
    bench.faults.set({ mempoolFull: true });
    expect((await bench.broadcast(tx)).error.data).toContain("mempool is full");
    bench.faults.set({ mempoolFull: false, loseBroadcastAnswers: 1 });
    await expect(bench.broadcast(tx)).rejects.toThrow("fetch failed");
    expect((await bench.broadcast(tx)).error.data).toBe("tx already exists in cache");
    bench.faults.set({ evictBroadcasts: 1 });
    expect((await bench.broadcast()).result.code).toBe(0);
    expect(bench.node.produceBlock().txs).toHaveLength(1);
  });

  it("answer a large body with a proxy's 413", async () => {
    bench.faults.set({ maxBodyBytes: 100 });
    expect((await post(bench.rpc, "x".repeat(101))).status).toBe(413);
    expect(await height()).toBe("10");
  });
});
