import { afterEach, expect, it, vi } from "vitest";
import { fetchAnswering, NETWORK } from "../testing/fixtures.ts";
import { bankDenom } from "../tokens.ts";
import { DenomBook } from "./denoms.ts";

const ATOM = "transfer/channel-0/uatom";
const ATOM_ON_OSMOSIS = "ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2";
const answerTrace = (path, base_denom) =>
  vi.stubGlobal(
    "fetch",
    fetchAnswering(() => ({ denom_trace: { path, base_denom } })),
  );

afterEach(() => vi.unstubAllGlobals());

it.each([
  ["uosmo", "uosmo", "transfer/channel-1/uosmo"],
  ["uscrt", bankDenom("transfer/channel-88/uscrt"), "uscrt"],
  [ATOM, ATOM_ON_OSMOSIS, `transfer/channel-1/${ATOM}`],
  ["factory/osmo1x/milk", "factory/osmo1x/milk", "transfer/channel-1/factory/osmo1x/milk"],
])("%s goes there and back with no node asked", async (denom, onSource, onSecret) => {
  vi.stubGlobal("fetch", () => Promise.reject(new Error("no request was expected")));
  const book = new DenomBook(NETWORK);
  expect([await book.toSourceBank(denom), await book.toContract(denom)]).toEqual([onSource, onSecret]);
  expect([await book.fromSourceBank(onSource), await book.fromContract(bankDenom(onSecret))]).toEqual([
    denom,
    denom,
  ]);
});

it("asks the chain for the trace of a hash that it does not know", async () => {
  answerTrace("transfer/channel-0", "uatom");
  expect(await new DenomBook(NETWORK).toContract(ATOM_ON_OSMOSIS)).toBe(`transfer/channel-1/${ATOM}`);
});

it("does not show a token as OSMO because a node, or its base denom, says so", async () => {
  answerTrace("transfer/channel-1", "uosmo");
  expect(await new DenomBook(NETWORK).fromContract(ATOM_ON_OSMOSIS)).toBe(ATOM_ON_OSMOSIS);
  await expect(new DenomBook(NETWORK).toContract(ATOM_ON_OSMOSIS)).rejects.toThrow("has no token");
  answerTrace("transfer/channel-7", "uosmo");
  expect(await new DenomBook(NETWORK).fromContract(bankDenom("transfer/channel-7/uosmo"))).toBe(
    "transfer/channel-88/transfer/channel-7/uosmo",
  );
});

it.each([
  ["too long", `factory/${"x".repeat(120)}`],
  ["not a denom", "5 OSMO\u202e"],
])("a token whose trace is %s goes by its hash, and can still be moved", async (_name, base) => {
  const onSecret = bankDenom(`transfer/channel-1/transfer/channel-0/${base}`);
  answerTrace("transfer/channel-1/transfer/channel-0", base);
  const book = new DenomBook(NETWORK);
  const denom = await book.fromContract(onSecret);
  expect(denom).toBe(bankDenom(`transfer/channel-0/${base}`));
  expect([await book.toContract(denom), await book.toSourceBank(denom)]).toEqual([onSecret, denom]);
  expect(await book.fromSourceBank(denom)).toBe(denom);
});

it("answers name a listed token as the list does, by hash or by trace", async () => {
  answerTrace("transfer/channel-1/transfer/channel-0", "uatom");
  for (const denom of [ATOM, ATOM_ON_OSMOSIS]) {
    const book = new DenomBook({ ...NETWORK, tokens: [{ symbol: "ATOM", denom, decimals: 6 }] });
    expect(await book.fromContract(bankDenom(`transfer/channel-1/${ATOM}`))).toBe(denom);
    expect(await book.toContract("atom")).toBe(`transfer/channel-1/${ATOM}`);
  }
});

it("a name in lower case is a denom only if the chain has it, or cannot be asked", async () => {
  vi.stubGlobal(
    "fetch",
    fetchAnswering((url) => ({ amount: { amount: url.endsWith("=uion") ? "7" : "0" } })),
  );
  const book = new DenomBook(NETWORK);
  expect(await book.toContract("uion")).toBe("transfer/channel-1/uion");
  for (const symbol of ["usdc", "USDC", "OSMOS"])
    await expect(book.toContract(symbol)).rejects.toThrow("The known symbols are OSMO, SCRT.");
  vi.stubGlobal("fetch", () => Promise.reject(new Error("wound down")));
  expect(await new DenomBook(NETWORK).toContract("uion")).toBe("transfer/channel-1/uion");
});
