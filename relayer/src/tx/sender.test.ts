import { expect, it, vi } from "vitest";
import type { Chain } from "../chain/chain.ts";
import { Sender } from "./sender.ts";

it("reads the block gas limit at a committed height", async () => {
  const call = vi.fn(async () => ({ consensus_params: { block: { max_gas: 6_000_000 } } }));
  const chain = {
    config: { max_gas: 25_000_000, gas_price: "0.1uscrt" },
    heads: { latest: { height: 70 } },
    rpc: { call },
    request: async () => new Uint8Array(),
    connected: async () => undefined,
  };
  const sender = new Sender(chain as unknown as Chain, []);
  await sender.prepare();
  expect(call).toHaveBeenCalledWith("consensus_params", { height: "70" }, expect.anything());
  expect(sender.maxGas).toBe(6_000_000);
});
