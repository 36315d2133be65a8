import fc from "fast-check";
import { expect, it } from "vitest";
import { formatAmount, parseAmount } from "./amount.ts";
import { MAX_AMOUNT } from "./limits.ts";
import { NETWORK } from "./testing/fixtures.ts";
import { bankDenom } from "./tokens.ts";

const network = { tokens: [{ symbol: "WETH", denom: "transfer/channel-208/weth-wei", decimals: 18 }] };

it.each([
  ["1000uosmo", 1000n, "uosmo"],
  ["1.5OSMO", 1_500_000n, "uosmo"],
  [" 1.5 osmo ", 1_500_000n, "uosmo"],
  [".000001OSMO", 1n, "uosmo"],
  ["1.1000000OSMO", 1_100_000n, "uosmo"],
  ["7UOSMO", 7n, "uosmo"],
  ["2SCRT", 2_000_000n, "uscrt"],
  ["9007199254740993uion", 9_007_199_254_740_993n, "uion"],
  ["0.100000000000000001 WETH", 100_000_000_000_000_001n, "transfer/channel-208/weth-wei"],
])("parses %s exactly", (text, amount, denom) => {
  expect(parseAmount(text, network)).toEqual({ amount, denom });
});

it.each([
  ["1000", "not an amount"],
  ["-1OSMO", "not an amount"],
  ["1,5OSMO", "not an amount"],
  ["1e6uosmo", "not an amount"],
  ["1.5uosmo", "whole units"],
  ["0.0000001OSMO", "6 decimals"],
  [`${MAX_AMOUNT + 1n}uosmo`, "2^128 - 1"],
  ["10 USDC", "USDC is not a token that this network knows. The known symbols are WETH, OSMO, SCRT."],
  ["1.5 USDC", "USDC is not a token that this network knows"],
  ["1.5 usdc", "The known symbols are WETH, OSMO, SCRT."],
  ["5 x!", "neither a known symbol nor a denom"],
])("refuses %s", (text, cause) => {
  expect(() => parseAmount(text, network)).toThrow(cause);
});

it("formats what it can parse again", () => {
  expect(formatAmount({ denom: "uosmo", amount: 1_500_000n }, network)).toBe("1.5 OSMO");
  expect(formatAmount({ denom: "uosmo", amount: 0n }, network)).toBe("0 OSMO");
  const coin = fc.record({
    amount: fc.bigInt(0n, MAX_AMOUNT),
    denom: fc.constantFrom("uosmo", "uion", "transfer/channel-208/weth-wei"),
  });
  const check = fc.property(coin, ({ amount, denom }) => {
    expect(parseAmount(formatAmount({ amount, denom }, network), network)).toEqual({ amount, denom });
  });
  fc.assert(check, { seed: 2 });
});

it.each([
  ["ATOM", "transfer/channel-0/uatom"],
  ["SCRT", "transfer/channel-88/uscrt"],
])("%s is the same token by hash and by trace", (symbol, trace) => {
  const spellings = [trace, bankDenom(trace), bankDenom(trace).toLowerCase()];
  for (const listed of spellings) {
    const list = { ...NETWORK, tokens: [{ symbol, denom: listed, decimals: 6 }] };
    for (const denom of spellings) {
      expect(formatAmount({ denom, amount: 1_500_000n }, list)).toBe(`1.5 ${symbol}`);
      expect(parseAmount(`1500000 ${denom}`, list)).toEqual(parseAmount(`1.5 ${symbol}`, list));
    }
  }
});

it("does not show a token under a symbol that another has taken", () => {
  const tokens = [...network.tokens, { symbol: "weth", denom: "transfer/channel-9/weth", decimals: 8 }];
  expect(formatAmount({ denom: "transfer/channel-9/weth", amount: 5n }, { tokens })).toBe(
    "5 transfer/channel-9/weth",
  );
});
