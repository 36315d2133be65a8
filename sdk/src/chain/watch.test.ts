// The slow paths, on a fake clock. The quick ones run against the simulator in infra/e2e/sdk.
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { UnreachableError } from "../errors.ts";
import { NETWORK } from "../testing/fixtures.ts";
import { included } from "./submit.ts";
import { watch } from "./watch.ts";

const chain = NETWORK.source;
const sockets = [];
let node = { calls: [], refusesSubscriptions: false };

class FakeSocket {
  subscriptions = [];
  closed = false;

  constructor() {
    sockets.push(this);
    setTimeout(() => this.onopen());
  }

  send(text) {
    const { id, params } = JSON.parse(text);
    this.subscriptions.push(params.query);
    const answer = node.refusesSubscriptions
      ? { error: { message: "max_subscription_clients" } }
      : { result: {} };
    this.onmessage({ data: JSON.stringify({ id, ...answer }) });
  }

  close() {
    this.closed = true;
  }
}

function answer({ method }) {
  node.calls.push(method);
  if (method === "broadcast_tx_sync") return { result: { code: 0 } };
  if (method === "tx") {
    const landed = node.calls.includes("broadcast_tx_sync");
    return landed
      ? { result: { hash: "AB", height: "7", tx_result: {} } }
      : { error: { message: "", data: "tx (AB) not found" } };
  }
  // One block a second, of which the sockets say nothing.
  const sync_info = {
    latest_block_height: `${Math.floor(Date.now() / 1000)}`,
    latest_block_time: new Date().toISOString(),
  };
  return { result: { node_info: { network: chain.chainId }, sync_info } };
}

beforeEach(() => {
  vi.useFakeTimers();
  sockets.length = 0;
  node = { calls: [], refusesSubscriptions: false };
  vi.stubGlobal("WebSocket", FakeSocket);
  vi.stubGlobal("fetch", async (_url, { body }) => ({
    ok: true,
    text: async () => JSON.stringify(answer(JSON.parse(body))),
  }));
});

afterEach(async () => {
  await vi.advanceTimersByTimeAsync(10);
  expect(sockets.filter(({ closed }) => !closed)).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function watchFor(milliseconds, options = {}) {
  const due = Date.now() + milliseconds;
  return watch(chain, { look: async () => (Date.now() >= due ? Date.now() - due : undefined), ...options });
}

it("many waits share one socket and its subscriptions, poll nothing, and end on abort", async () => {
  const abort = new AbortController();
  const waits = Promise.allSettled(
    Array.from({ length: 20 }, () => watchFor(60_000, { topics: ["a"], signal: abort.signal })),
  );
  await vi.advanceTimersByTimeAsync(5_000);
  expect(sockets.map(({ subscriptions }) => subscriptions)).toEqual([["tm.event='NewBlockHeader'", "a"]]);
  expect(node.calls).toEqual([]);
  abort.abort("enough");
  expect(await waits).toEqual(Array(20).fill({ status: "rejected", reason: "enough" }));
});

it("a socket that has gone silent is noticed and replaced", async () => {
  const wait = watchFor(12_000);
  await vi.advanceTimersByTimeAsync(25_000);
  expect(await wait).toBeLessThan(11_000);
  expect(sockets.length).toBeGreaterThan(1);
});

it("polling takes over when the node refuses subscriptions", async () => {
  node.refusesSubscriptions = true;
  const wait = watchFor(5_000);
  await vi.advanceTimersByTimeAsync(7_000);
  expect(await wait).toBeLessThanOrEqual(1_500);
});

it("an endpoint is given half a minute to come back", async () => {
  node.refusesSubscriptions = true;
  const failed = vi.fn();
  watch(chain, { look: () => Promise.reject(new UnreachableError(chain.rpc)) }).catch(failed);
  await vi.advanceTimersByTimeAsync(29_000);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(3_000);
  expect(failed).toHaveBeenCalledWith(expect.any(UnreachableError));
});

it("a transaction that the mempool dropped is offered again", async () => {
  node.refusesSubscriptions = true;
  const wait = included(
    chain,
    { txHash: "AB", txBytes: "AAAA" },
    { resumed: false, giveUp: async () => undefined },
  );
  await vi.advanceTimersByTimeAsync(9_000);
  expect(node.calls).not.toContain("broadcast_tx_sync");
  await vi.advanceTimersByTimeAsync(4_000);
  expect(await wait).toMatchObject({ height: 7 });
});
