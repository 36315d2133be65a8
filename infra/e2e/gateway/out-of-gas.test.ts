// Anyone can send an envelope with too little gas, and the gas that a failed call used is public.
import type { Sealed } from "@sealgate/sdk/seal";
import { expect, test } from "vitest";
import { Gateway, OSMO, osmo, person, vote } from "./gateway.ts";

type Case = readonly [state: ReturnType<Gateway["chain"]["dump"]>, sealed: Sealed];

const alice = person("alice");

/** Raises the limit until the calls finish, and gives the limits at which their gas differs. */
function tellingLimits({ chain }: Gateway, cases: readonly Case[]): number[] {
  const telling = [];
  let results = [];
  let limit = 33_000;
  do {
    results = cases.map(([state, { envelope }]) => {
      chain.load(state);
      chain.gasLimit = limit;
      return chain.hook(envelope);
    });
    if (new Set(results.map(({ gasUsed }) => gasUsed)).size > 1) telling.push(limit);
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
      gateway.seal(await gateway.sign(alice, vote(option)), { atLeast: 1024 }),
    ]);
  }
  expect(tellingLimits(gateway, cases)).toEqual([]);
});

test("promise 6: a bid that runs out of gas does not say whether it would lead", async () => {
  const gateway = new Gateway();
  const bid = (amount: number) => ({ bid: { auction_id: "1", amount: String(amount) } });
  const terms = { name: "Lot", description: "", duration_seconds: 600, denom: OSMO, pricing: "first_price" };
  expect(await gateway.send(person("seller"), { create_auction: terms })).toBe("executed");
  expect(await gateway.send(alice, { deposit: {} }, osmo(9000))).toBe("executed");
  const [start, sealed] = [gateway.chain.dump(), gateway.seal(await gateway.sign(alice, bid(5000)))];
  const cases: Case[] = [];
  for (const rival of [4999, 5001]) {
    gateway.chain.load(start);
    expect(await gateway.send(person("bob"), bid(rival), osmo(9000))).toBe("executed");
    cases.push([gateway.chain.dump(), sealed]);
  }
  expect(tellingLimits(gateway, cases)).toEqual([]);
});
