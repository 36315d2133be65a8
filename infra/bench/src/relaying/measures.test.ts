import { expect, test } from "vitest";
import { quantile } from "../statistics.ts";
import type { Block, Transaction } from "./history.ts";
import { clearing, cost, latency } from "./measures.ts";

const EMPTY = { gasLimit: 0, gasUsed: 0, fee: 0, failed: false, sent: [], received: [], acknowledged: [] };

function chain(startMs: number, ...blocks: Partial<Transaction>[][]): Block[] {
  return blocks.map((txs, index) => ({
    timeMs: startMs + 1000 * index,
    txs: txs.map((tx) => ({ ...EMPTY, ...tx })),
  }));
}

const history = {
  source: chain(
    0,
    [{ sent: [1, 2], fee: 999 }],
    [],
    [],
    [],
    [{ acknowledged: [1] }],
    [{ acknowledged: [2], fee: 8 }],
  ),
  secret: chain(
    300,
    [],
    [{ received: [1], gasLimit: 6_000_000, gasUsed: 3_000_000, fee: 60 }],
    [{ failed: true, gasLimit: 3_000_000, gasUsed: 3_000_000, fee: 30 }],
    [{ received: [2], gasLimit: 3_000_000, gasUsed: 2_000_000, fee: 30 }],
  ),
};

test("quantiles interpolate, in numeric order", () => {
  expect([0, 0.5, 0.75, 1].map((share) => quantile([100, 9, 20, 30], share))).toEqual([9, 25, 47.5, 100]);
  expect(quantile([], 0.5)).toBeNaN();
});

test("the first allowed block follows the header after the send, not the send", () => {
  expect(latency(history)).toEqual({
    receiveMs: { p50: 2300, p95: 3200 },
    floorMs: { p50: 1300, p95: 1300 },
    acknowledgeMs: { p50: 4500, p95: 4950 },
    firstBlock: 0.5,
    missedGapsMs: [300],
  });
});

test("a packet that was never received is an error, not a shorter sample", () => {
  expect(() => latency({ ...history, secret: history.secret.slice(0, 3) })).toThrow("lacks a block");
});

test("cost counts failed transactions, and leaves out the voters'", () => {
  expect(cost(history.secret, 2)).toEqual({
    feePerPacket: 60,
    gasUsedPerPacket: 4_000_000,
    limitOverUsed: 1.5,
    failedTransactions: 1,
  });
  expect(cost(history.source, 2).feePerPacket).toBe(4);
});

test("fullness spans the first receive to the block before the last", () => {
  expect(clearing(history, 100)).toEqual({
    receivedMs: 3200,
    acknowledgedMs: 4900,
    blocks: 3,
    fullByLimit: 0.75,
    fullByUse: 0.5,
  });
});
