// The whole way: SDK, both simulated chains and the relayer. The tests share one account, in order.
import { sha256 } from "@noble/hashes/sha2.js";
import { bech32 } from "@scure/base";
import { type Stack, startStack } from "@sealgate/cli";
import { balances, expectExecuted, type Progress, sponsorTransport, voting } from "@sealgate/sdk";
import { DAY, HOUR, numbered, OSMO } from "@sealgate/testkit";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { userOf } from "./stack.ts";

let stack: Stack;
let user: Awaited<ReturnType<typeof userOf>>;

const outside = numbered(1).address;
const patiently = { timeout: 60_000, interval: 100 };
// The sponsor sends no coin along, so the private balance changes by the withdrawal alone.
const wallet = () => balances(user.with({ transport: sponsorTransport() }));
const privateBalance = async () => (await wallet().balance()).amount;
const liabilities = () => user.rawQuery({ liabilities: { denom: OSMO } });

async function startWithdrawal(to: string, amount: string) {
  return expectExecuted(await wallet().withdraw({ to, amount })).withdrawalId;
}

/** With Osmosis halted, nobody can deliver the packet before its deadline. */
async function withdrawTooLate(amount: string) {
  stack.devnet.source.halt();
  const id = await startWithdrawal(outside, amount);
  expect(await wallet().withdrawal(id)).toMatchObject({ status: "under_way" });
  stack.devnet.advanceClock(HOUR + 1000);
  stack.devnet.source.resume();
  return id;
}

beforeAll(async () => {
  stack = await startStack({ blockTimeMs: 100, clerk: false });
  user = await userOf(stack, 1);
  expectExecuted(await balances(user).deposit("1000uosmo"));
});

afterAll(() => stack?.stop());

test("promise 5: memo, acknowledgement and gas on the chains are the same for every option", async () => {
  const voter = voting(await userOf(stack, 2));
  const options = ["a", '"'.repeat(64), "a middling name"];
  const { proposalId } = expectExecuted(
    await voter.createProposal({ name: "Names", options, durationSeconds: 600 }),
  );
  expectExecuted(await voter.vote({ proposalId, option: "a" }));

  const seen = [];
  for (const option of options) {
    const lengths: number[] = [];
    const onProgress = (step: Progress) => "publicText" in step && lengths.push(step.publicText?.length ?? 0);
    expectExecuted(await voter.vote({ proposalId, option }, { onProgress }));
    seen.push({ lengths, gas: stack.devnet.contracts.calls.at(-1)?.gasUsed });
  }
  expect(seen[0]?.lengths).toHaveLength(2);
  expect(seen[0]?.gas).toBeLessThanOrEqual(80_000);
  expect(seen).toEqual([seen[0], seen[0], seen[0]]);
});

test("promise 4: a delivered withdrawal shows in the Osmosis bank balance", async () => {
  const { withdrawalId } = expectExecuted(await balances(user).withdraw({ to: outside, amount: "101uosmo" }));
  expect(await wallet().followWithdrawal(withdrawalId)).toMatchObject({ status: "delivered" });
  expect(await user.walletBalances(outside)).toEqual([{ denom: "uosmo", amount: 101n }]);
  // The transfer that carried the request brought 1uosmo.
  expect(await privateBalance()).toBe(900n);
});

test("promise 4: a withdrawal that Osmosis rejects comes back", async () => {
  const moduleAccount = bech32.encodeFromBytes("osmo", sha256(Buffer.from("fee_collector")).subarray(0, 20));
  const id = await startWithdrawal(moduleAccount, "200uosmo");
  expect(await wallet().followWithdrawal(id)).toMatchObject({ status: "returned", reason: "rejected" });
  expect(await privateBalance()).toBe(900n);
});

test("promise 4: a withdrawal that times out comes back", async () => {
  const id = await withdrawTooLate("300uosmo");
  expect(await wallet().followWithdrawal(id)).toMatchObject({ status: "returned", reason: "timed_out" });
  expect(await privateBalance()).toBe(900n);
});

test("promise 4: a withdrawal whose timeout callback is lost is recovered, once", async () => {
  const before = await liabilities();
  const bank = async () => {
    const { secret, gateway } = stack.network;
    return (await fetch(`${secret.rest}/cosmos/bank/v1beta1/balances/${gateway.address}`)).json();
  };
  const bankBefore = await bank();
  stack.devnet.contracts.dropTimeoutCallbacks = true;
  const id = await withdrawTooLate("400uosmo");
  await vi.waitFor(async () => expect(await bank()).toEqual(bankBefore), patiently);
  expect(await privateBalance()).toBe(500n);
  expect(await wallet().recoverWithdrawal(id)).toMatchObject({ status: "refused", code: "too_early" });

  stack.devnet.advanceClock(3 * DAY);
  await stack.devnet.secret.nextBlock();
  expectExecuted(await wallet().recoverWithdrawal(id));
  expect(await wallet().recoverWithdrawal(id)).toMatchObject({ status: "refused", code: "already_settled" });
  expect([await privateBalance(), await liabilities()]).toEqual([900n, before]);
});

test("promise 4: a withdrawal over a closed channel is back at once", async () => {
  await stack.devnet.secret.closeChannel(stack.network.secret.channel);
  const id = await startWithdrawal(outside, "500uosmo");
  expect(await wallet().followWithdrawal(id)).toMatchObject({ status: "returned", reason: "not_sent" });
  expect(await privateBalance()).toBe(900n);
  expect(await user.walletBalances(outside)).toEqual([{ denom: "uosmo", amount: 101n }]);
});
