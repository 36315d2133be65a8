import { readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { StargateClient } from "@cosmjs/stargate";
import { type Stack, startStack } from "@sealgate/cli";
import {
  balances,
  connect,
  expectExecuted,
  ibcTransport,
  mnemonicWallet,
  parseNetwork,
  secretTransport,
  type Ticket,
  TransactionKeyError,
  voting,
} from "@sealgate/sdk";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { ROOT, sealgate, sealgateJson, startSealgate } from "../support/command.ts";

let stack: Stack;
const fileNamed = (name: string) => join(dirname(stack.networkFile), name);
const mnemonic = () => stack.devnet.accounts[1]?.mnemonic ?? "";
const deployer = () => ({ env: { SEALGATE_MNEMONIC: mnemonic() } });
const deployed = () => ["--network", fileNamed("deployed.json")];
const readDeployed = async () => parseNetwork(await readFile(fileNamed("deployed.json"), "utf8"));
// The release has a test of its own.
const statuses = (checks: { name: string; status: string }[]) =>
  checks
    .filter(({ name, status }) => status !== "ok" && name !== "release")
    .map(({ name, status }) => `${name}: ${status}`);

beforeAll(async () => {
  stack = await startStack({ clerk: false });
});
afterAll(() => stack?.stop());

it("asks before spending on mainnet", async () => {
  const { rpc, rest } = stack.devnet.secret;
  const endpoints = ["source", "secret"].flatMap((side) => [`--${side}-rpc`, rpc, `--${side}-rest`, rest]);
  const run = await sealgate(
    ["deploy", "--chains", "mainnet", ...endpoints, "--out", fileNamed("no.json")],
    deployer(),
  );
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(/real SCRT.*--yes/) });
});

it("pays nothing when the channel ids are mixed up", async () => {
  const args = [
    "deploy",
    "--chains",
    stack.networkFile,
    "--secret-channel",
    "channel-88",
    "--out",
    fileNamed("no.json"),
  ];
  expect(await sealgate(args, deployer())).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/nothing was sent[\s\S]*channel-88/),
  });
});

it.each([
  [{ prefix: "cosmos" }, /nothing was sent[\s\S]*source prefix: expected cosmos, found osmo/],
  [{ denom: "uosmo (OSMO)" }, /source\.denom: expected a denom/],
])("pays nothing when the source chain is described with %j", async (mistake, message) => {
  const { source, secret } = stack.network;
  await writeFile(fileNamed("chains.json"), JSON.stringify({ source: { ...source, ...mistake }, secret }));
  const run = await sealgate(
    ["deploy", "--chains", fileNamed("chains.json"), "--out", fileNamed("no.json")],
    deployer(),
  );
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(run.stderr).not.toContain("instantiate");
});

it("resumes a killed deployment without paying twice", async () => {
  const { address } = await mnemonicWallet(mnemonic(), { prefix: "secret" });
  const args = [
    "deploy",
    "--chains",
    stack.networkFile,
    "--out",
    fileNamed("deployed.json"),
    "--migration-admin",
    address,
  ];
  const first = startSealgate(args, deployer());
  await first.prints(/instantiate: started/);
  await first.stop("SIGKILL");
  await sealgateJson(args, deployer());
  // The devnet has uploaded this code already, so only the instantiation is paid for.
  expect((await (await StargateClient.connect(stack.devnet.secret.rpc)).getSequence(address)).sequence).toBe(
    1,
  );
});

it("a migration and a rotation keep ballots, balances and receipts", async () => {
  const wallet = await mnemonicWallet(mnemonic(), { prefix: "osmo" });
  const options = { signer: wallet.signer, transport: ibcTransport(wallet) };
  const before = connect(await readDeployed(), options);
  let ticket: Ticket | undefined;
  expectExecuted(await balances(before).deposit("7OSMO"));
  const { proposalId } = expectExecuted(
    await voting(before).createProposal({ name: "Keep", durationSeconds: 3600 }),
  );
  expectExecuted(
    await voting(before).vote(
      { proposalId, option: "no" },
      {
        onTicket: (saved) => {
          ticket = saved;
        },
      },
    ),
  );

  // The same program under another hash: a custom section named "v2".
  const wasm = await readFile(`${ROOT}gateway-contract/artifacts/gateway.wasm`);
  await writeFile(fileNamed("next.wasm"), Buffer.concat([wasm, Buffer.from([0, 3, 2, 0x76, 0x32])]));
  await sealgateJson(["admin", "migrate", "--wasm", fileNamed("next.wasm"), ...deployed()], deployer());
  await sealgateJson(["admin", "add-entropy", ...deployed()], deployer());
  await sealgateJson(["admin", "rotate-key", ...deployed()], deployer());

  const after = connect(await readDeployed(), options);
  expect(after.network.gateway.codeHash).not.toBe(before.network.gateway.codeHash);
  expect((await after.encryptionKey()).keyId).toBeGreaterThan(1);
  expect(await voting(after).myVote(proposalId)).toMatchObject({ option: "no" });
  expect((await balances(after).balance()).amount).toBeGreaterThanOrEqual(7_000_000n);
  expect(await after.rawQuery({ receipt: { request_id: ticket?.requestId } })).toMatchObject({
    status: "executed",
  });
});

it("the doctor passes a sound deployment, and warns of a migration admin", async () => {
  const { healthy, checks } = await sealgateJson(["doctor", ...deployed()]);
  expect([healthy, statuses(checks)]).toEqual([true, ["migration admin: warning"]]);
});

it("the doctor warns that release 0.1.0 leaks, and finds a node without SGX", async () => {
  const wasm = `${ROOT}infra/e2e/compatibility/fixtures/0.1.0/gateway.wasm`;
  const old = fileNamed("old.json");
  const [chains, witnesses] = [fileNamed("witnessed.json"), [stack.network.secret.rest]];
  await writeFile(chains, JSON.stringify({ ...stack.network, witnesses }));
  await sealgateJson(["deploy", "--chains", chains, "--wasm", wasm, "--out", old], deployer());
  expect(JSON.parse(await readFile(old, "utf8")).witnesses).toEqual(witnesses);
  const doctor = async (name: string) =>
    (await sealgate(["doctor", "--network", old, "--json"]))
      .json()
      .checks.find((one: { name: string }) => one.name === name);
  expect(await doctor("release")).toMatchObject({
    status: "warning",
    detail: expect.stringMatching(/ballots, bids and amounts.*cannot be migrated/),
  });
  stack.devnet.secret.faults.set({ withoutSgx: true });
  onTestFinished(() => stack.devnet.secret.faults.clear());
  expect(await doctor("contract queries")).toMatchObject({
    status: "failed",
    detail: expect.stringContaining("without SGX"),
  });
});

it("a replaced transaction key is explained, found by the doctor, and mended by repin", async () => {
  const before = await readDeployed();
  const oldKey = before.secret.ioKey;
  const unpinned = connect({ ...before, secret: { ...before.secret, ioKey: undefined } });
  await unpinned.config();
  stack.devnet.contracts.replaceTransactionKey();

  await expect(unpinned.config()).resolves.toMatchObject({ withdrawPrefix: "osmo" });
  await expect(connect(before).config()).rejects.toThrow(TransactionKeyError);
  const payer = await mnemonicWallet(mnemonic(), { prefix: "secret" });
  const signDirect = vi.fn(payer.signDirect);
  const direct = connect(before, {
    signer: payer.signer,
    transport: secretTransport({ ...payer, signDirect }),
  });
  await expect(balances(direct).deposit("1 SCRT")).rejects.toThrow("sealgate repin");
  expect(signDirect).not.toHaveBeenCalled();

  const [doctor, unconfirmed, unexpected] = await Promise.all([
    sealgate(["doctor", ...deployed(), "--json"]),
    sealgate(["repin", ...deployed()]),
    sealgate(["repin", ...deployed(), "--expect", `${oldKey}`]),
  ]);
  expect(statuses(doctor.json().checks)).toContain("transaction key: failed");
  expect([unconfirmed.code, unexpected.code, await readDeployed()]).toEqual([1, 1, before]);
  const [, shownOld, newKey = ""] = /Old key +(\S+)\nNew key +(\S+)/.exec(unconfirmed.stderr) ?? [];
  expect(shownOld).toBe(oldKey);

  expect(await sealgateJson(["repin", ...deployed(), "--expect", newKey])).toEqual({
    oldKey,
    newKey,
    changed: true,
  });
  expect(await readDeployed()).toEqual({ ...before, secret: { ...before.secret, ioKey: newKey } });
  await expect(connect(await readDeployed()).config()).resolves.toMatchObject({ withdrawPrefix: "osmo" });
});

it("the doctor names each thing that is wrong", async () => {
  const { source, gateway } = stack.network;
  const { secret, gateway: foreign } = await readDeployed();
  const foreignKey = foreign.encryptionKey;
  await stack.relayer?.stop();
  stack.devnet.advanceClock(30 * 86_400_000);
  const examine = async (name: string, changes: object) => {
    await writeFile(fileNamed(name), JSON.stringify({ ...stack.network, secret, ...changes }));
    const run = await sealgate(["doctor", "--network", fileNamed(name), "--json"]);
    expect(run.code).toBe(1);
    return statuses(run.json().checks);
  };
  const [key, others] = await Promise.all([
    examine("key.json", { gateway: { ...gateway, encryptionKey: foreignKey } }),
    examine("others.json", {
      source: { ...source, chainId: "other-1", channel: "channel-1" },
      gateway: { ...gateway, codeHash: "0".repeat(64) },
    }),
  ]);
  expect(key).toEqual(["source client: failed", "secret client: failed", "pinned key: failed"]);
  expect(others).toEqual(
    expect.arrayContaining(
      ["source RPC", "source REST", "source channel", "secret channel", "code hash"].map(
        (name) => `${name}: failed`,
      ),
    ),
  );
});
