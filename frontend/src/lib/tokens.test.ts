import { formatAmount, parseNetwork } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { networkJson } from "../testing/network.ts";
import { denomsOf, tokenOf, usualFee } from "./tokens.ts";

test("the usual fee follows the network file's gas price", () => {
  const network = parseNetwork(networkJson);
  expect(formatAmount(usualFee(network), network)).toBe("0.009 OSMO");
  const source = { ...network.source, gasPrice: "2uion" };
  expect(usualFee({ ...network, source })).toEqual({ denom: "uion", amount: 600_000n });
});

test("a token is offered once however it is spelled, and an auction in a made-up one can be shown", () => {
  const hash = "ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2";
  const network = { ...parseNetwork(networkJson), tokens: [{ symbol: "ATOM", denom: hash, decimals: 6 }] };
  const offered = denomsOf(network, [{ denom: "transfer/channel-0/uatom" }]);
  expect(offered.map((denom) => tokenOf(denom, network))).toMatchObject([
    { symbol: "OSMO", decimals: 6 },
    { symbol: "ATOM", decimals: 6 },
  ]);
  expect(tokenOf("OSMOS", network)).toEqual({ symbol: "OSMOS", denom: "OSMOS", decimals: 0 });
});
