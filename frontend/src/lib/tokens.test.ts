import { formatAmount, parseNetwork } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { networkJson } from "../testing/network.ts";
import { usualFee } from "./tokens.ts";

test("the usual fee follows the network file's gas price", () => {
  const network = parseNetwork(networkJson);
  expect(formatAmount(usualFee(network), network)).toBe("0.009 OSMO");
  const source = { ...network.source, gasPrice: "2uion" };
  expect(usualFee({ ...network, source })).toEqual({ denom: "uion", amount: 600_000n });
});
