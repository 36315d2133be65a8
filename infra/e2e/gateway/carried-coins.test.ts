// Whoever carries an envelope chooses the coins that come with it.
import { OSMO, osmo, person, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { FIRST_WASM } from "../compatibility/first-wasm.ts";
import { deposit, transfer } from "../extensions/actions.ts";

const [alice, bob] = [person("alice"), person("bob")];
const SCRT = [{ denom: "uscrt", amount: "1" }];

async function payWithCarriersCoins(gateway: TestGateway, amount: number) {
  const sealed = await gateway.seal(alice, transfer(bob, amount), { leastFunds: osmo(10)[0] });
  return gateway.deliver(sealed, osmo(100)).code;
}

test("coins beyond Least funds are credited, but not spent by their request", async () => {
  const gateway = new TestGateway();
  gateway.deposit(alice, 5);
  expect(await gateway.aside(() => payWithCarriersCoins(gateway, 15))).toBe("executed");
  expect(await payWithCarriersCoins(gateway, 16)).toBe("insufficient_funds");
  expect((await gateway.send(alice, transfer(bob, 105))).code).toBe("executed");
  expect(await payWithCarriersCoins(new TestGateway({ wasm: FIRST_WASM }), 16)).toBe("executed");
});

test("promise 4: the one unit that carries a request is listed, shown and spent like any coin", async () => {
  const gateway = new TestGateway();
  const tokens = async () => {
    const { balances } = await gateway.privately<{ balances: { denom: string; amount: string }[] }>(alice, {
      balances: {},
    });
    return balances.map(({ denom, amount }) => `${amount} ${denom}`);
  };
  for (const funds of [osmo(1), SCRT, osmo(1), osmo(1)]) await gateway.send(alice, deposit, funds);
  expect(await tokens()).toEqual(["1 uscrt", `3 ${OSMO}`]);
  const time = gateway.chain.timeMs / 1000;
  expect(await gateway.privately(alice, { history: { limit: 1 } })).toMatchObject({
    entries: [{ id: 4, kind: "deposited", denom: OSMO, amount: "1", time }],
    next: 4,
  });

  expect([4, 2].map((amount) => gateway.direct(alice, transfer(bob, amount)).code)).toEqual([
    "insufficient_funds",
    "executed",
  ]);
  expect(await tokens()).toEqual(["1 uscrt", `1 ${OSMO}`]);
  gateway.deposit(alice, 40);
  expect(await tokens()).toEqual(["1 uscrt", `41 ${OSMO}`]);
  expect(gateway.books()).toEqual({ held: 43n, underWay: 0n, bank: 43n });
});
