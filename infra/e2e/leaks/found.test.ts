// What the leak test found and the contract does not hide. docs/security.md states it.
import { OSMO_TRACE, person, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";

const [alice, bob] = [person("alice"), person("bob")];
const pay = (amount: bigint) => ({ transfer: { to: bob.address, amount, denom: OSMO_TRACE } });

test("a refused payment costs what one that is made does, but the next payment shows a node which it was", async () => {
  const start = new TestGateway();
  start.deposit(alice, 1000);
  const seen = [];
  for (const amount of [10n, 5000n]) {
    const gateway = new TestGateway(start);
    const { code, result } = gateway.deliver(await gateway.seal(alice, pay(amount), { padAs: pay(5000n) }));
    const stored = gateway.chain.storage.size;
    const next = await gateway.send(alice, pay(1n));
    seen.push({
      code,
      gas: [result.gasUsed, next.result.gasUsed],
      newKeys: gateway.chain.storage.size - stored,
    });
  }
  const [made, refused] = seen;
  expect([made?.code, refused?.code]).toEqual(["executed", "insufficient_funds"]);
  expect(refused?.gas).toEqual(made?.gas);
  expect(refused?.newKeys).not.toBe(made?.newKeys);
});
