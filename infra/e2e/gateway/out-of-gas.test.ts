// Anyone can send an envelope with too little gas, and the gas that a failed call used is public.
import { type Sealed, signText } from "@sealgate/sdk/seal";
import { OSMO, osmo, person } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { Gateway, vote } from "./gateway.ts";

type Case = readonly [state: ReturnType<Gateway["chain"]["dump"]>, sealed: Sealed];

const alice = person("alice");

/** Raises the limit until the calls finish, and gives the limits at which their gas differs. */
function tellingLimits({ chain }: Gateway, cases: readonly Case[], from = 33_000): number[] {
  const telling = [];
  let results = [];
  let limit = from;
  do {
    results = cases.map(([state, { envelope }]) => {
      chain.load(state);
      chain.gasLimit = limit;
      return chain.hook(envelope);
    });
    // Writes follow the contract's last step, in an order that depends on the request's random id.
    const writing = results.every(
      ({ outOfGas, trace }) => outOfGas && trace.some(({ op }) => op === "write"),
    );
    if (!writing && new Set(results.map(({ gasUsed }) => gasUsed)).size > 1) telling.push(limit);
    limit += 310;
  } while (results.some(({ outOfGas }) => outOfGas));
  expect(results.map(({ ok }) => ok)).toEqual(cases.map(() => true));
  return telling;
}

test("promise 5: a ballot that runs out of gas says nothing of its option", async () => {
  const gateway = new Gateway();
  const cases: Case[] = [];
  for (const option of ["no", "no_with_veto"]) {
    cases.push([
      gateway.chain.dump(),
      gateway.sealAny(await gateway.sign(alice, vote(option)), { atLeast: 1024 }),
    ]);
  }
  expect(tellingLimits(gateway, cases)).toEqual([]);
});

test.each([
  ["plainly", "5000", 33_000],
  ["to be dear to parse", `${"\\u0030".repeat(2200)}5000`, 80_000],
])("promise 6: a bid written %s, out of gas, does not say whether it would lead", async (_, digits, from) => {
  const gateway = new Gateway();
  const bidder = person("alice", "secp256k1");
  const bid = (amount: number) => ({ bid: { auction_id: "1", amount: String(amount) } });
  const terms = { name: "Lot", description: "", duration_seconds: 600, denom: OSMO, pricing: "first_price" };
  expect(await gateway.attempt(person("seller"), { create_auction: terms })).toBe("executed");
  expect(await gateway.attempt(bidder, { deposit: {} }, osmo(9000))).toBe("executed");
  const { text } = await gateway.sign(bidder, bid(5000));
  const sealed = gateway.sealAny(await signText(text.replace('"5000"', `"${digits}"`), [bidder]));
  const start = gateway.chain.dump();
  const cases: Case[] = [];
  for (const rival of [4999, 5001]) {
    gateway.chain.load(start);
    expect(await gateway.attempt(person("bob"), bid(rival), osmo(9000))).toBe("executed");
    cases.push([gateway.chain.dump(), sealed]);
  }
  expect(tellingLimits(gateway, cases, from)).toEqual([]);
});
