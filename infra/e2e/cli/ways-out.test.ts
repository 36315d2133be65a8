// Tokens in and out, and what is left when the channel dies. The cases run in order, on one devnet.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import {
  auctions,
  balances,
  checkChannel,
  connect,
  createSession,
  expectExecuted,
  type Gateway,
  ibcTransport,
  type KeyWallet,
  keySigner,
  mnemonicWallet,
  sponsorTransport,
} from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { ROOT, sealgate, sealgateJson } from "../support/command.ts";

const hashOf = (trace: string) => `ibc/${createHash("sha256").update(trace).digest("hex").toUpperCase()}`;
// It came to Osmosis through two other chains.
const TRACE = "transfer/channel-1279/transfer/channel-52/wei";
const tokens = [{ symbol: "ETH", denom: hashOf(TRACE), decimals: 18 }];

let stack: Stack;
let wallet: KeyWallet;
let gateway: Gateway;
let env: Record<string, string>;

beforeAll(async () => {
  // Twelve years on, past January 2038, when a time in seconds no longer fits 31 bits.
  stack = await startStack({ clockOffsetMs: 378_432_000_000, clerk: false, logLevel: "silent" });
  const mnemonic = stack.devnet.accounts[1]?.mnemonic ?? "";
  wallet = await mnemonicWallet(mnemonic, { prefix: "osmo" });
  const network = { ...stack.network, tokens };
  gateway = connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) });
  const folder = dirname(stack.networkFile);
  env = {
    SEALGATE_MNEMONIC: mnemonic,
    SEALGATE_NETWORK: join(folder, "tokens.json"),
    XDG_STATE_HOME: folder,
  };
  await writeFile(join(folder, "tokens.json"), JSON.stringify(network));
});
afterAll(() => stack?.stop());

it("a devnet without a clerk names none, so that no vote waits for it as a teller", () => {
  expect(stack.network.clerk).toBeUndefined();
});

it("a token of three hops goes in by symbol, hash or trace, and comes out as it was", async () => {
  await stack.devnet.source.fundVoucher(wallet.address, TRACE, 2n * 10n ** 18n);
  await sealgateJson(["deposit", "1.5", "ETH"], { env });
  expectExecuted(await balances(gateway).deposit(`3 ${TRACE}`));
  const unlisted = connect(stack.network, { signer: wallet.signer, transport: ibcTransport(wallet) });
  expectExecuted(await balances(unlisted).deposit(`4 ${hashOf(TRACE)}`));
  const amount = 15n * 10n ** 17n + 7n;
  expect(await balances(gateway).all()).toMatchObject([{ denom: hashOf(TRACE), amount }]);
  expect(await balances(unlisted).all()).toMatchObject([{ denom: TRACE, amount }]);

  const to = keySigner("adr036").address;
  const { withdrawalId } = expectExecuted(await balances(gateway).withdraw({ to, amount: "0.5 ETH" }));
  expect(await balances(gateway).followWithdrawal(withdrawalId)).toMatchObject({ status: "delivered" });
  const bank = await fetch(`${stack.network.source.rest}/cosmos/bank/v1beta1/balances/${to}`);
  expect((await bank.json()).balances).toEqual([{ denom: hashOf(TRACE), amount: "500000000000000000" }]);
});

it.each(["USDC", "usdc", "OSMOS"])("there is no auction in %s, nor a deposit of it", async (denom) => {
  const known = "The known symbols are ETH, OSMO, SCRT.";
  await expect(
    auctions(gateway).createAuction({ name: "Lot", durationSeconds: 60, pricing: "first_price", denom }),
  ).rejects.toThrow(known);
  await expect(balances(gateway).deposit(`10 ${denom}`)).rejects.toThrow(known);
});

it("a gateway of release 0.1.0 says that it cannot pay out on Secret", async () => {
  const { secret } = stack.network;
  const payer = await mnemonicWallet(env.SEALGATE_MNEMONIC ?? "", { prefix: "secret" });
  const wasm = readFileSync(`${ROOT}infra/e2e/compatibility/fixtures/0.1.0/gateway.wasm`);
  const old = await deployGateway({ secret, withdrawPrefix: "osmo", wallet: payer, wasm });
  const client = balances(connect({ ...stack.network, gateway: old.gateway }, { signer: wallet.signer }));
  await expect(client.withdraw({ to: payer.address, amount: "1 OSMO" })).rejects.toThrow(
    "release 0.1.0, which does not support withdrawals to an address on Secret",
  );
});

it("nothing is signed for a deposit when a client has expired, or the far end is closed", async () => {
  const { devnet, network } = stack;
  const sign = vi.fn(wallet.signer.sign);
  const client = balances(gateway.with({ signer: { ...wallet.signer, sign } }));
  await expect(checkChannel(network)).resolves.toBeUndefined();

  // Osmosis alone would take both deposits.
  devnet.source.halt();
  devnet.secret.advanceClock(30 * 86_400_000);
  await devnet.secret.nextBlock();
  await expect(client.deposit("1 OSMO")).rejects.toMatchObject({
    reason: "expired",
    chainId: network.secret.chainId,
  });
  await devnet.secret.closeChannel(network.secret.channel);
  await expect(client.deposit("1 OSMO")).rejects.toMatchObject({
    reason: "closed",
    chainId: network.secret.chainId,
  });

  devnet.source.resume();
  await devnet.source.closeChannel(network.source.channel);
  const payment = { to: wallet.address, amount: "0.1 ETH" };
  await expect(client.withdraw(payment, { transport: sponsorTransport() })).rejects.toThrow(
    "channel-88 on osmosis-devnet-1 is closed",
  );
  expect(sign).not.toHaveBeenCalled();
  expect((await sealgate(["doctor"], { env })).stdout).toMatch(
    /channel-88 is closed for good: do not deposit/,
  );
});

it("with the channel closed and Osmosis gone, coins leave to an address on Secret, within a grant's cap", async () => {
  stack.devnet.source.faults.set({ dead: true });
  const to = keySigner("adr036", undefined, { prefix: "secret" }).address;
  const session = await createSession(gateway, { actions: ["withdraw"], spend: ["0.3 ETH"] });
  const client = balances(gateway.with({ signer: session, transport: sponsorTransport() }));
  const { withdrawalId } = expectExecuted(await client.withdraw({ to, amount: "0.2 ETH" }));
  expect(await client.followWithdrawal(withdrawalId)).toMatchObject({ status: "delivered", to });
  expect(await client.withdraw({ to, amount: "0.2 ETH" })).toMatchObject({
    status: "refused",
    code: "over_cap",
  });

  // A new process could not ask Osmosis for a hash's trace, so it is given the trace.
  const args = ["withdraw", to, "5", TRACE, "--via", "secret", "--network", stack.networkFile];
  expect(await sealgateJson(args, { env })).toMatchObject({ withdrawal: { status: "delivered" } });
  const bank = await fetch(`${stack.network.secret.rest}/cosmos/bank/v1beta1/balances/${to}`);
  expect((await bank.json()).balances).toEqual([
    { denom: hashOf(`transfer/channel-1/${TRACE}`), amount: "200000000000000005" },
  ]);
});
