// What the wasm of release 0.1.0 left, under today's. The model test migrates too.
import { HOUR, numbered, OSMO, OSMO_TRACE, person, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { bid, close, closeAuction, transfer, vote } from "../extensions/actions.ts";
import { propose, shown } from "../extensions/polls.ts";
import { FIRST_WASM, migrate } from "./first-wasm.ts";

const [alice, bob, seller] = [person("alice"), person("bob", "eip191"), person("seller")];

test("the migration costs the same for any amount of state", () => {
  const [empty, used] = [new TestGateway({ wasm: FIRST_WASM }), new TestGateway({ wasm: FIRST_WASM })];
  for (let index = 1; index <= 40; index++) {
    used.must(numbered(index), vote(propose(used), "yes"));
    used.deposit(numbered(index), index);
  }
  const gas = migrate(empty);
  expect(migrate(used)).toBe(gas);
  expect(gas).toBeLessThan(50_000);
});

test("closed votes and auctions read as they did, with hidden totals and second prices still hidden", async () => {
  const gateway = new TestGateway({ wasm: FIRST_WASM });
  const lot = { name: "Lamp", description: "", duration_seconds: 3600, denom: OSMO_TRACE };
  for (const pricing of ["first_price", "second_price", "second_price"]) {
    gateway.must(seller, { create_auction: { ...lot, pricing } });
  }
  const proposals = [propose(gateway), propose(gateway, { min_ballots: 3 })];
  for (const [who, amount] of [[alice, 737] as const, [bob, 41] as const]) {
    gateway.deposit(who, 5000);
    for (const id of [1, 2]) gateway.must(who, bid(id, amount));
    for (const id of proposals) gateway.must(who, vote(id, "no"));
  }
  gateway.chain.advance(HOUR);
  for (const action of [...[1, 2, 3].map(closeAuction), ...proposals.map(close)]) gateway.must(bob, action);

  const questions = [
    { balances: {} },
    { history: {} },
    { my_bid: { auction_id: 2 } },
    { my_vote: { proposal_id: 2 } },
  ];
  const answers = () =>
    Promise.all([
      gateway.publicly({ auctions: {} }),
      ...proposals.map((id) => shown(gateway, id).result),
      ...[alice, bob, seller].flatMap((who) => questions.map((query) => gateway.privately(who, query))),
    ]);
  const before = await answers();
  migrate(gateway);
  expect(await answers()).toEqual(before);
  expect(before.slice(1, 3)).toMatchObject([
    { outcome: "rejected" },
    { outcome: "too_few_ballots", totals: null },
  ]);
});

test("an account's tokens keep their order, and new ones follow", async () => {
  const gateway = new TestGateway({ wasm: FIRST_WASM });
  const give = (denom: string) => gateway.must(alice, { deposit: {} }, [{ denom, amount: "9" }]);
  for (const denom of ["uscrt", OSMO]) give(denom);
  migrate(gateway);
  expect((await gateway.send(alice, transfer(bob, 10))).code).toBe("insufficient_funds");
  for (const denom of ["uatom", OSMO, "uatom", "utia"]) give(denom);
  expect(await gateway.privately(alice, { balances: { start_after: 1, limit: 2 } })).toMatchObject({
    balances: [
      { denom: OSMO, amount: "18" },
      { denom: "uatom", amount: "18" },
    ],
    next: 3,
  });
});
