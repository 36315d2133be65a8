import { bech32 } from "@scure/base";
import { accountOf, keySigner } from "@sealgate/sdk/seal";
import { HOUR, OSMO, OSMO_TRACE, osmo, person } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { bid, closeAuction, deposit, transfer, withdraw } from "./actions.ts";
import { Bench } from "./bench.ts";

interface History {
  entries: { id: number; kind: string; amount: string; counterparty: string | null; note: string | null }[];
  next: number | null;
}

const alice = person("alice");
const bob = person("bob");
let bench: Bench;

beforeEach(() => {
  bench = new Bench();
});

test("promise 4: coins that come with a refused request stay in the signer's balance", async () => {
  expect((await bench.send(alice, transfer(bob, 101), osmo(100))).code).toBe("insufficient_funds");
  expect(await bench.balance(alice)).toEqual([100n, 0n]);
  expect(await bench.balance(bob)).toEqual([0n, 0n]);
  expect(bench.books()).toEqual({ held: 100n, underWay: 0n, bank: 100n });
});

test("promise 4: a request can spend the coins that come with it", async () => {
  expect((await bench.send(alice, transfer(bob, 60), osmo(100))).code).toBe("executed");
  expect([await bench.balance(alice), await bench.balance(bob, OSMO_TRACE)]).toEqual([
    [40n, 0n],
    [60n, 0n],
  ]);
});

test("promise 3: a transfer pays once, and a refused one cannot pay later", async () => {
  bench.deposit(alice, 100);
  const paid = await bench.seal(alice, transfer(bob, 70));
  const refused = await bench.seal(alice, transfer(bob, 70));
  expect([bench.deliver(paid).code, bench.deliver(refused).code]).toEqual(["executed", "insufficient_funds"]);
  bench.deposit(alice, 1000);
  expect([bench.deliver(paid, osmo(1)).code, bench.deliver(refused).code]).toEqual(["replayed", "replayed"]);
  expect(await bench.balance(bob)).toEqual([70n, 0n]);
  expect(bench.books()).toEqual({ held: 1100n, underWay: 0n, bank: 1100n });
});

test.each(["eip191", "ed25519", "passkey"] as const)("a new %s account gets coins and note", async (kind) => {
  const stranger = keySigner(kind);
  const note = 'rent "May" \\ \n\u0000 🏠';
  await bench.send(alice, transfer(stranger, 5, { note }), osmo(9));
  const received = await bench.privately<History>(stranger, { history: {} });
  expect(received.entries).toMatchObject([
    { kind: "received", amount: "5", counterparty: alice.address, note },
  ]);
  const sent = await bench.privately<History>(alice, { history: {} });
  expect(sent.entries).toMatchObject([
    { kind: "sent", amount: "5", counterparty: stranger.address, note },
    { kind: "deposited", amount: "9", counterparty: null, note: null },
  ]);
});

test.each(['a"b', "p".repeat(21)])(
  "a transfer to oneself as %s1… makes no coin, and shows as hex",
  async (prefix) => {
    const address = bech32.encodeFromBytes(prefix, accountOf(alice.address));
    expect((await bench.send(alice, transfer({ address }, 10), osmo(10))).code).toBe("executed");
    expect(await bench.balance(alice)).toEqual([10n, 0n]);
    const { entries } = await bench.privately<History>(alice, { history: {} });
    expect(entries[1]?.counterparty).toMatch(/^0x[0-9a-f]{40}$/);
  },
);

test("a transfer that makes no sense is refused with its cause", () => {
  bench.deposit(alice, 100);
  const error = (action: object) => bench.direct(alice, action).result.error;
  expect(error(transfer(bob, 0))).toMatch(/^invalid: the amount/);
  expect(error(transfer(bob, 1, { note: `${"é".repeat(64)}x` }))).toMatch(
    /note has 129 bytes; the most is 128/,
  );
  expect(error(transfer(bench.chain, 1))).toMatch(/^invalid: the recipient is this contract/);
  expect(error(transfer({ address: `${bob.address}q` }, 1))).toMatch(/address/);
  expect(error(transfer(bob, 1, { memo: "hello" }))).toMatch(/memo/);
  expect(error(transfer(bob, 1, { note: "é".repeat(64) }))).toBeUndefined();
});

test("promise 4: amounts near 2^128 are refused, and no coin is lost", async () => {
  const most = 2n ** 127n - 1n;
  const tooMuch = await bench.seal(alice, deposit);
  expect(bench.deliver(tooMuch, osmo(2n ** 128n - 1n)).code).toBe("too_large");
  expect(bench.books()).toEqual({ held: 0n, underWay: 0n, bank: 0n });
  expect(bench.deliver(tooMuch, osmo(most)).code).toBe("executed");

  const auction = bench.auction(bob);
  for (const amount of [most + 1n, 2n ** 128n - 1n, 2n ** 128n]) {
    for (const action of [transfer(bob, amount), withdraw(bob, amount), bid(auction, amount)]) {
      const { code, result } = await bench.send(alice, action);
      expect([result.ok, code]).toEqual([true, amount < 2n ** 128n ? "insufficient_funds" : "invalid"]);
    }
  }
  // Coins under way keep their room, or their return could overflow.
  bench.must(alice, withdraw(alice, most));
  expect((await bench.send(bob, deposit, osmo(1))).code).toBe("too_large");
  bench.chain.settle({ channel: "channel-1", sequence: 1 }, "timeout");
  bench.must(alice, transfer(bob, most));
  expect(await bench.balance(bob)).toEqual([most, 0n]);
  expect(bench.books()).toEqual({ held: most, underWay: 0n, bank: most });
});

test("a grant's cap covers transfers, bids and withdrawals together, and refunds do not restore it", async () => {
  bench.deposit(alice, 1000);
  bench.must(alice, deposit, [{ denom: "uscrt", amount: "50" }]);
  const auction = bench.auction(bob);
  const actions = ["transfer", "bid", "withdraw"];
  const session = await bench.grant(alice, person("session", "ed25519"), {
    actions,
    spend: [{ denom: OSMO_TRACE, amount: "100" }],
  });
  const code = async (action: object) => (await bench.send(session, action)).code;

  expect(await code(transfer(bob, 1, { denom: "uscrt" }))).toBe("over_cap");
  expect(await code(transfer(bob, 40))).toBe("executed");
  expect(await code(bid(auction, 20))).toBe("executed");
  expect(await code(bid(auction, 30))).toBe("executed");
  expect(await code(withdraw(bob, 31))).toBe("over_cap");
  expect(await code(withdraw(bob, 30))).toBe("executed");
  bench.chain.settle({ channel: "channel-1", sequence: 1 }, "timeout");
  expect(await code(transfer(bob, 1, { denom: OSMO }))).toBe("over_cap");
  expect(await bench.balance(alice)).toEqual([930n, 30n]);

  const powerless = await bench.grant(alice, person("session", "ed25519"), { actions });
  expect((await bench.send(powerless, transfer(bob, 1))).code).toBe("over_cap");
});

test("dust in many tokens makes its victim's actions no dearer, and lists stay paged", async () => {
  bench.deposit(alice, 100);
  const auction = bench.auction(alice);
  bench.must(bob, bid(auction, 1), osmo(1));
  bench.chain.advance(HOUR);
  const costs = () =>
    bench.aside(() =>
      [transfer(bob, 1), withdraw(bob, 1), closeAuction(auction)].map(
        (action) => bench.direct(alice, action).result.trace.length,
      ),
    );
  const before = await costs();
  for (let index = 0; index < 120; index++) {
    const denom = `dust${index}`;
    bench.must(bob, transfer(alice, 1, { denom }), [{ denom, amount: "1" }]);
  }
  expect(await costs()).toEqual(before);

  type Balances = { balances: { denom: string }[]; next: number | null };
  const first = await bench.privately<Balances>(alice, { balances: { limit: 5000 } });
  expect([first.balances.length, first.balances[0]?.denom, first.next]).toEqual([100, OSMO, 100]);
  const rest = await bench.privately<Balances>(alice, { balances: { start_after: 100 } });
  expect([rest.balances.length, rest.balances.at(-1)?.denom, rest.next]).toEqual([21, "dust119", null]);

  const ids: number[][] = [];
  for (let before: number | null | undefined; before !== null; ) {
    const page: History = await bench.privately(alice, { history: { before } });
    ids.push(page.entries.map(({ id }) => id));
    before = page.next;
  }
  expect(ids.map((page) => page.length)).toEqual([50, 50, 21]);
  expect(ids.flat()).toEqual(Array.from({ length: 121 }, (_, index) => 121 - index));
});
