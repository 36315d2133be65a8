import { afterEach, expect, it, vi } from "vitest";
import { fetchAnswering, NETWORK } from "../testing/fixtures.ts";
import { currentGasPrice, feeFor } from "./fee.ts";

async function feeAt(base_fee, cap) {
  vi.stubGlobal(
    "fetch",
    fetchAnswering(() => base_fee && { base_fee }),
  );
  return feeFor(100_001, await currentGasPrice(NETWORK.source, cap)).amount;
}

afterEach(() => vi.unstubAllGlobals());

it("uses the configured price, rounded up, where there is no base fee or a low one", async () => {
  expect([await feeAt(undefined), await feeAt("0.002500000000000000")]).toEqual([3_001n, 3_001n]);
});

it("follows the base fee with a margin, up to the cap", async () => {
  expect([await feeAt("0.2"), await feeAt("0.55"), await feeAt("2", "3uosmo")]).toEqual([
    25_001n,
    60_001n,
    250_003n,
  ]);
});

it("sends nothing when the base fee is over the cap", async () => {
  await expect(feeAt("0.7")).rejects.toThrow("raise maxGasPrice");
  await expect(feeAt("0.1", "1uscrt")).rejects.toThrow("must be in uosmo");
});
