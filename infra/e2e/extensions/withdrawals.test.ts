import { DAY, HOUR, OSMO, onSecret, osmo, person } from "@sealgate/testkit";
import { beforeEach, describe, expect, test } from "vitest";
import { recover, withdraw } from "./actions.ts";
import { Bench } from "./bench.ts";

const alice = person("alice");
const bob = person("bob");
const RECOVERABLE_AFTER = HOUR + 3 * DAY;
let bench: Bench;

const packet = (sequence: number) => ({ channel: "channel-1", sequence });
const state = (request_id: string) => bench.chain.query({ withdrawal: { request_id } });

async function start(owner = alice, amount = 30) {
  const { data } = await bench.send(owner, withdraw(owner, amount));
  return (data as { withdrawal_id: string }).withdrawal_id;
}

function repeatEveryCallback(sequence: number) {
  const ack = (success: boolean) => ({ ibc_ack: { ...packet(sequence), ack: '"e30="', success } });
  for (const fate of [{ ibc_timeout: packet(sequence) }, ack(false), ack(true)]) {
    expect(bench.chain.sudo({ ibc_lifecycle_complete: fate }).error).toBeUndefined();
  }
}

beforeEach(() => {
  bench = new Bench();
  bench.deposit(alice, 100);
  bench.deposit(bob, 500);
});

test("a withdrawal leaves over the configured channel, and its record does not name the owner", async () => {
  const { data } = await bench.send(alice, withdraw({ address: bob.address.toUpperCase() }, 30));
  const deadline = bench.chain.timeMs / 1000 + 3600;
  expect(bench.chain.transfers).toMatchObject([
    { ...packet(1), receiver: bob.address, coin: osmo(30)[0], timeoutNs: BigInt(deadline) * 10n ** 9n },
  ]);
  expect(state((data as { withdrawal_id: string }).withdrawal_id)).toEqual({
    ...{ status: "under_way", reason: null, to: bob.address, denom: OSMO, amount: "30", ...packet(1) },
    ...{ times_out_at: deadline, recoverable_at: deadline + 3 * 86_400 },
  });
  expect(bench.books()).toEqual({ held: 570n, underWay: 30n, bank: 570n });
});

test.each([
  ["ack", "delivered", null, 70n],
  ["error_ack", "returned", "rejected", 100n],
  ["timeout", "returned", "timed_out", 100n],
] as const)("promise 4: after %s a withdrawal is %s, exactly once", async (outcome, status, reason, left) => {
  const id = await start();
  expect(bench.chain.settle(packet(1), outcome)?.ok).toBe(true);
  repeatEveryCallback(1);
  bench.chain.advance(RECOVERABLE_AFTER);
  expect(bench.direct(alice, recover(id)).code).toBe("already_settled");

  expect(state(id)).toMatchObject({ status, reason });
  expect(await bench.balance(alice)).toEqual([left, 0n]);
  expect(bench.books()).toEqual({ held: 500n + left, underWay: 0n, bank: 500n + left });
  expect(await bench.privately(alice, { history: {} })).toMatchObject({
    entries: [
      ...(reason ? [{ kind: "withdrawal_returned", amount: "30", withdrawal_id: id }] : []),
      { kind: "withdrawn", amount: "30", withdrawal_id: id, withdrawal_status: status },
      { kind: "deposited" },
    ],
  });
});

test("promise 4: a withdrawal that cannot be sent is back at once, and the query says so", async () => {
  bench.chain.failNextTransfer();
  const id = await start();
  expect(state(id)).toMatchObject({ status: "returned", reason: "not_sent", sequence: null });
  expect(await bench.balance(alice)).toEqual([100n, 0n]);
  expect(bench.books()).toEqual({ held: 600n, underWay: 0n, bank: 600n });
});

test("only an address of the other chain can receive", () => {
  for (const address of [onSecret(alice), `0x${"ab".repeat(20)}`, `${alice.address}q`, ""]) {
    expect(bench.direct(alice, withdraw({ address }, 1)).result.error).toMatch(/valid osmo1/);
  }
  expect(bench.chain.transfers).toEqual([]);
});

test("a callback counts only from sudo and for the recorded channel", async () => {
  const id = await start();
  const timeout = (channel: string) => ({
    ibc_lifecycle_complete: { ibc_timeout: { channel, sequence: 1 } },
  });
  expect(bench.chain.hook(timeout("channel-1")).ok).toBe(false);
  expect(bench.chain.execute(timeout("channel-1")).ok).toBe(false);
  expect(bench.chain.sudo(timeout("channel-2")).ok).toBe(true);
  expect(state(id)).toMatchObject({ status: "under_way" });
});

describe("a timeout that the contract is not told of", () => {
  test("promise 4: is recovered for its owner, once, three days after the deadline", async () => {
    const id = await start();
    bench.chain.settle(packet(1), "silent_timeout");
    bench.chain.advance(RECOVERABLE_AFTER - 1000);
    expect(bench.direct(bob, recover(id)).code).toBe("too_early");
    bench.chain.advance(1000);
    expect(bench.direct(bob, recover(id)).code).toBe("executed");
    expect(bench.direct(alice, recover(id)).code).toBe("already_settled");
    repeatEveryCallback(1);

    expect(state(id)).toMatchObject({ status: "returned", reason: "recovered" });
    expect(await bench.balance(alice)).toEqual([100n, 0n]);
    expect(bench.books()).toEqual({ held: 600n, underWay: 0n, bank: 600n });
  });

  test("promise 4: cannot be claimed for a delivered withdrawal out of another's refund", async () => {
    const delivered = await start(alice, 30);
    const lost = await start(bob, 400);
    bench.chain.settle(packet(2), "silent_timeout");
    bench.chain.advance(RECOVERABLE_AFTER);
    expect(bench.direct(alice, recover(delivered)).code).toBe("not_covered");
    expect((await bench.send(alice, recover(delivered), osmo(30))).code).toBe("not_covered");
    expect(bench.direct(bob, recover(lost)).code).toBe("not_covered");

    bench.chain.settle(packet(1), "ack");
    expect(bench.direct(bob, recover(lost)).code).toBe("executed");
    expect(bench.books()).toEqual({ held: 600n, underWay: 0n, bank: 600n });
  });

  test("stray coins can stand in for a refund, and the real one is then not credited again", async () => {
    const id = await start();
    bench.chain.mint(osmo(30));
    bench.chain.advance(RECOVERABLE_AFTER);
    expect(bench.direct(alice, recover(id)).code).toBe("executed");
    expect(bench.chain.settle(packet(1), "timeout")?.ok).toBe(true);
    expect(bench.books()).toEqual({ held: 600n, underWay: 0n, bank: 630n });
  });
});
