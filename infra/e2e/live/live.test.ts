// What any deployment must do, with no control over its chains. SEALGATE_LIVE_NETWORK names a
// network.json, and SEALGATE_MNEMONIC a funded account. Without them, this starts a devnet.
import { readFile } from "node:fs/promises";
import { startStack } from "@sealgate/cli";
import {
  balances,
  connect,
  createSession,
  expectExecuted,
  type Gateway,
  ibcTransport,
  type KeyWallet,
  keySigner,
  mnemonicWallet,
  parseNetwork,
  secrets,
  sponsorTransport,
  voting,
} from "@sealgate/sdk";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { sealgateJson } from "../support/command.ts";

const liveFile = process.env.SEALGATE_LIVE_NETWORK;
const VOTING_SECONDS = liveFile ? 120 : 3600;
if (liveFile) vi.setConfig({ testTimeout: 900_000 });

const stack = liveFile ? undefined : await startStack();
const networkFile = liveFile ?? stack?.networkFile ?? "";
let wallet: KeyWallet;
let gateway: Gateway;

beforeAll(async () => {
  const network = parseNetwork(await readFile(networkFile, "utf8"));
  const mnemonic = (liveFile && process.env.SEALGATE_MNEMONIC) || network.accounts?.[1]?.mnemonic;
  if (!mnemonic) throw new Error("Set SEALGATE_MNEMONIC to an account with funds on the source chain.");
  wallet = await mnemonicWallet(mnemonic.trim(), { prefix: network.source.prefix });
  gateway = connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) });
});
afterAll(() => stack?.stop());

it("the doctor finds nothing wrong", async () => {
  expect(await sealgateJson(["doctor", "--network", networkFile])).toMatchObject({ healthy: true });
});

it("a ballot is secret until its proposal is closed", async () => {
  const polls = voting(gateway);
  const { proposalId } = expectExecuted(
    await polls.createProposal({ name: "Deployment check", durationSeconds: VOTING_SECONDS }),
  );
  expectExecuted(await polls.vote({ proposalId, option: "no" }));
  expect(await polls.myVote(proposalId)).toMatchObject({ option: "no" });
  const open = await polls.proposal(proposalId);
  expect([open?.turnout, open?.result]).toEqual([1, undefined]);

  stack?.devnet.advanceClock(VOTING_SECONDS * 1000);
  const patience = { interval: liveFile ? 3000 : 100, timeout: 600_000 };
  await expect.poll(async () => (await polls.proposal(proposalId))?.status, patience).toBe("awaiting_close");
  expectExecuted(await polls.close(proposalId));
  expect((await polls.proposal(proposalId))?.result?.totals).toContainEqual({ option: "no", weight: 1n });
});

it("coins go in and come back, and an overdraft is refused", async () => {
  const ledger = balances(gateway);
  const { denom } = gateway.network.source;
  const withdraw = (amount: bigint) => ledger.withdraw({ to: wallet.address, amount: { denom, amount } });
  const before = (await ledger.balance()).amount;
  expectExecuted(await ledger.deposit({ denom, amount: 1000n }));
  expect((await ledger.balance()).amount).toBeGreaterThanOrEqual(before + 1000n);
  expect(await withdraw(before + 1_000_000n)).toMatchObject({
    status: "refused",
    code: "insufficient_funds",
  });
  const { withdrawalId } = expectExecuted(await withdraw(1000n));
  expect(await ledger.followWithdrawal(withdrawalId)).toMatchObject({ status: "delivered" });
});

it("a session key acts for the account", async () => {
  const name = "deployment-check";
  const session = await createSession(gateway, { actions: ["store_secret"], queries: ["get_secret"] });
  const vault = secrets(gateway.with({ signer: session }));
  expectExecuted(await vault.store({ name, text: "kept" }));
  expect(await vault.get(name)).toBe("kept");
  expectExecuted(await secrets(gateway).remove(name));
});

it("the sponsor carries a passkey's request", async ({ skip }) => {
  skip(!gateway.network.relayer?.url, "the network file names no sponsor");
  const config = await gateway.rawQuery<{ passkey_relying_parties: string[] }>({ config: {} });
  const signer = keySigner("passkey", undefined, { rpId: config.passkey_relying_parties[0] });
  const vault = secrets(gateway.with({ signer, transport: sponsorTransport() }));
  expectExecuted(await vault.store({ text: "sponsored" }));
  expect(await vault.get()).toBe("sponsored");
});
