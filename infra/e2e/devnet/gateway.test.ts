// The simulator's Secret side, driven with the shipped contract instead of one made for the test.
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { type Stack, startStack } from "@sealgate/cli";
import { ContractHarness, checkWasm } from "@sealgate/devnet";
import { balances, connect, expectExecuted, ibcTransport, mnemonicWallet } from "@sealgate/sdk";
import { INSTANTIATE } from "@sealgate/testkit/parts";
import { SecretNetworkClient, Wallet } from "secretjs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { artifact } from "../gateway/gateway.ts";

const wasm = artifact("gateway.wasm");
let stack: Stack;

beforeAll(async () => {
  stack = await startStack({ blockTimeMs: 50, clerk: false });
});
afterAll(() => stack?.stop());

it.each(["gateway.wasm", "example.wasm"])("%s passes Secret's rules", (name) => {
  expect(() => checkWasm(artifact(name))).not.toThrow();
});

it("serves secretjs the gateway, and meters it as the harness does", async () => {
  const { devnet } = stack;
  const wallet = new Wallet(devnet.accounts[1]?.mnemonic);
  const sender = wallet.address;
  const { rest: url, chainId } = devnet.secret;
  const { tx, query } = new SecretNetworkClient({ url, chainId, wallet, walletAddress: sender });
  const options = { gasLimit: 5_000_000, broadcastCheckIntervalMs: 25 };
  const code_hash = createHash("sha256").update(wasm).digest("hex");

  // Raw, it would exceed what a node takes in one request.
  const wasm_byte_code = gzipSync(wasm);
  const stored = await tx.compute.storeCode({ sender, wasm_byte_code, source: "", builder: "" }, options);
  const code_id = stored.arrayLog?.find(({ key }) => key === "code_id")?.value ?? "";
  const label = "harness";
  await tx.compute.instantiateContract({ sender, code_id, code_hash, init_msg: INSTANTIATE, label }, options);
  const { contract_address = "" } = await query.compute.addressByLabel({ label });
  const execute = (msg: object) =>
    tx.compute.executeContract({ sender, contract_address, code_hash, msg }, options);

  expect((await execute({ set_ccl: { accept: "maybe" } })).rawLog).toContain("malformed");
  const msg = {
    extension: { msg: { create_proposal: { name: "Budget", description: "", duration_seconds: 600 } } },
  };
  expect((await execute(msg)).rawLog).toBe("");
  const onChain = devnet.contracts.calls.at(-1);
  const proposal = { extension: { query: { proposal: { proposal_id: 1 } } } };
  const shown = await query.compute.queryContract<object, { name: string; closes_at: number }>({
    contract_address,
    code_hash,
    query: proposal,
  });
  expect(shown.name).toBe("Budget");

  // The same second as on the chain: storage keys follow from the rules, and so from the closing time.
  const harness = new ContractHarness(wasm, { timeMs: (shown.closes_at - 600) * 1000 });
  harness.instantiate(INSTANTIATE, { sender });
  const inProcess = harness.execute(msg, { sender });
  expect(onChain?.trace).toEqual(inProcess.trace);
  // The contract records differ by the admin's address, at one gas a byte.
  expect(Math.abs((onChain?.gasUsed ?? 0) - inProcess.gasUsed)).toBeLessThan(100);
});

it("runs a hook, its transfer, the reply and the callback", async () => {
  const { devnet, network } = stack;
  const wallet = await mnemonicWallet(devnet.accounts[2]?.mnemonic ?? "", { prefix: "osmo" });
  const account = balances(connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) }));
  expectExecuted(await account.deposit("1000uosmo"));

  const { withdrawalId } = expectExecuted(await account.withdraw({ to: wallet.address, amount: "400uosmo" }));
  expect(await account.followWithdrawal(withdrawalId)).toMatchObject({ status: "delivered" });
  // The relayer may first try with the gas that the deposit needed, which a withdrawal exceeds.
  const calls = devnet.contracts.calls.slice(-3);
  expect(calls).toMatchObject([
    { entryPoint: "execute", ok: true },
    { entryPoint: "reply", ok: true, txHash: calls[0]?.txHash },
    { entryPoint: "sudo", ok: true },
  ]);
});
