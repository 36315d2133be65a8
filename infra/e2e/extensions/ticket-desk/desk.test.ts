import { fileURLToPath } from "node:url";
import { startStack } from "@sealgate/cli";
import { balances, expectExecuted, keySigner, sponsorTransport } from "@sealgate/sdk";
import { expect, onTestFinished, test } from "vitest";
import { userOf } from "../stack.ts";
import { ticketDesk } from "./client.ts";

const wasmFile = fileURLToPath(
  new URL("../../../../gateway-contract/artifacts/example.wasm", import.meta.url),
);

test("a guest buys the last seat, and the host withdraws the price", async () => {
  const stack = await startStack({ wasmFile });
  onTestFinished(() => stack.stop());
  const [host, guest] = [await userOf(stack, 1), await userOf(stack, 2)];
  const id = expectExecuted(await ticketDesk(host).announce("Recital", 1, "2 OSMO"));

  // An Ethereum key with no coins is refused, and the seat that it took is free again.
  const penniless = ticketDesk(guest.with({ signer: keySigner("eip191"), transport: sponsorTransport() }));
  expect(await penniless.reserve(id)).toMatchObject({ status: "refused", code: "insufficient_funds" });
  expect(await penniless.mySeat(id)).toBeNull();

  expect(await ticketDesk(guest).reserve(id, "2 OSMO")).toMatchObject({ status: "executed", data: 1 });
  expect(await ticketDesk(guest).mySeat(id)).toBe(1);
  expect(await ticketDesk(host).event(id)).toMatchObject({ seats: 1, taken: 1 });
  expect(await penniless.reserve(id)).toMatchObject({ status: "refused", code: "sold_out" });

  // The desk has no code for withdrawals: they come with the crate.
  const to = keySigner("adr036").address;
  const { withdrawalId } = expectExecuted(await balances(host).withdraw({ to, amount: "2 OSMO" }));
  await balances(host).followWithdrawal(withdrawalId);
  expect(await host.walletBalances(to)).toEqual([{ denom: "uosmo", amount: 2_000_000n }]);
});
