import { createHash, randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { AminoWallet, MsgExecuteContract, SecretNetworkClient, type TxResponse, Wallet } from "secretjs";
import { MsgExecuteContractResponse } from "secretjs/dist/protobuf/secret/compute/v1beta1/msg.js";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Devnet, startDevnet } from "../index.ts";
import { contractWith } from "./testing/assemble.ts";
import { ok, PUPPET, submessage } from "./testing/puppet.ts";

const options = { gasLimit: 300_000, broadcastCheckIntervalMs: 20 };
const code_hash = createHash("sha256").update(PUPPET).digest("hex");
const sent_funds = [{ denom: "uscrt", amount: "25" }];
let devnet: Devnet;

function client(account: number, Signer: typeof AminoWallet = Wallet) {
  const wallet = new Signer(devnet.accounts[account]?.mnemonic);
  const { rest: url, chainId } = devnet.secret;
  return new SecretNetworkClient({ url, chainId, wallet, walletAddress: wallet.address });
}

const logged = (tx: TxResponse, key: string) => tx.arrayLog?.find((entry) => entry.key === key)?.value ?? "";

function store(secret: SecretNetworkClient, wasm_byte_code: Uint8Array) {
  return secret.tx.compute.storeCode(
    { sender: secret.address, wasm_byte_code, source: "", builder: "" },
    options,
  );
}

function instantiate(secret: SecretNetworkClient, code_id: string, more: object = {}) {
  const message = {
    sender: secret.address,
    code_id,
    code_hash,
    init_msg: ok(),
    label: randomUUID(),
    ...more,
  };
  return secret.tx.compute.instantiateContract(message, options);
}

beforeAll(async () => {
  devnet = await startDevnet({ blockTimeMs: 25, source: { blockTimeMs: 60_000 } });
});
afterAll(() => devnet.stop());

it.each([
  ["direct", Wallet],
  ["amino", AminoWallet],
])("secretjs takes a contract through its life, signing in %s mode", async (mode, Signer) => {
  const secret = client(1, Signer);
  const other = client(2, Signer);
  const sender = secret.address;
  const code_id = logged(await store(secret, mode === "amino" ? gzipSync(PUPPET) : PUPPET), "code_id");
  const created = await instantiate(secret, code_id, { label: `the ${mode} one`, admin: sender });
  const contract_address = logged(created, "contract_address");
  const target = { contract_address, code_hash };

  const executed = await secret.tx.compute.executeContract(
    { sender, ...target, msg: ok(), sent_funds },
    options,
  );
  expect(executed.rawLog).toBe("");
  const query = { ...target, query: { i: {} } };
  expect(await other.query.compute.queryContract(query)).toEqual({ sender, funds: sent_funds });

  const { compute } = secret.query;
  expect(await compute.codeHashByCodeId({ code_id })).toEqual({ code_hash });
  expect(await compute.codeHashByContractAddress({ contract_address })).toEqual({ code_hash });
  expect(await compute.addressByLabel({ label: `the ${mode} one` })).toEqual({ contract_address });
  expect(await compute.labelByAddress({ contract_address })).toEqual({ label: `the ${mode} one` });
  expect((await compute.code({ code_id })).wasm).toBe(Buffer.from(PUPPET).toString("base64"));
  expect((await compute.codes({})).code_infos?.at(-1)).toMatchObject({ code_id, code_hash, creator: sender });
  expect((await compute.contractsByCodeId({ code_id })).contract_infos).toMatchObject([
    { contract_address, contract_info: { code_id, creator: sender, admin: sender } },
  ]);

  const migrate = (by: SecretNetworkClient) =>
    by.tx.compute.migrateContract({ sender: by.address, ...target, code_id, msg: ok() }, options);
  expect((await migrate(other)).rawLog).toContain("requires migrate from admin");
  expect((await migrate(secret)).code).toBe(0);
  expect((await compute.contractHistory({ contract_address })).entries).toMatchObject([
    { operation: "CONTRACT_CODE_HISTORY_OPERATION_TYPE_INIT", msg: JSON.stringify(ok()) },
    { operation: "CONTRACT_CODE_HISTORY_OPERATION_TYPE_MIGRATE" },
  ]);

  await secret.tx.compute.updateAdmin({ sender, contract_address, new_admin: other.address }, options);
  const clear = (by: SecretNetworkClient) =>
    by.tx.compute.clearAdmin({ sender: by.address, contract_address }, options);
  expect((await clear(secret)).rawLog).toContain("caller is not the admin");
  expect((await clear(other)).code).toBe(0);
  expect((await compute.contractInfo({ contract_address })).contract_info?.admin).toBe("");
  expect((await migrate(other)).rawLog).toContain("contract is not upgradable");
});

describe("with a deployed contract", () => {
  let secret: SecretNetworkClient;
  let codeId: string;
  let contract_address: string;
  const message = (msg: object, more: object = {}) =>
    new MsgExecuteContract({ sender: secret.address, contract_address, code_hash, msg, ...more });
  const execute = (msg: object, more: object = {}) => secret.tx.broadcast([message(msg, more)], options);
  const query = (msg: object, hash = code_hash) =>
    secret.query.compute.queryContract({ contract_address, code_hash: hash, query: msg });
  const asThePublicSees = async ({ transactionHash }: TxResponse) =>
    (await fetch(`${devnet.secret.rest}/cosmos/tx/v1beta1/txs/${transactionHash}`)).text();

  beforeAll(async () => {
    secret = client(0);
    codeId = logged(await store(secret, PUPPET), "code_id");
    contract_address = logged(await instantiate(secret, codeId, { label: "taken" }), "contract_address");
  });

  it("shows data and encrypted attributes to the sender alone", async () => {
    const attributes = [
      { key: "hidden-key", value: "hidden-value", encrypted: true },
      { key: "shown-key", value: "shown-value", encrypted: false },
    ];
    const data = Buffer.from("hidden-data");
    const tx = await execute(
      ok({ attributes, events: [{ type: "own", attributes }], data: data.toString("base64") }),
    );
    expect(logged(tx, "hidden-key")).toBe("hidden-value");
    expect(Buffer.from(MsgExecuteContractResponse.decode(tx.data[0] ?? data).data)).toEqual(data);
    const seen = await asThePublicSees(tx);
    expect(seen).toMatch(/wasm-own.*shown-value/s);
    expect(seen).not.toMatch(new RegExp(`hidden|${data.toString("hex")}`, "i"));
  });

  it("encrypts a contract's error, and undoes the call", async () => {
    const before = await query({ m: {} });
    const tx = await execute({ Err: "hidden reason" });
    expect(tx).toMatchObject({ code: 3, codespace: "compute" });
    expect(tx.rawLog).toBe(
      "failed to execute message; message index: 0: hidden reason: execute contract failed",
    );
    expect(await asThePublicSees(tx)).not.toContain("hidden");
    expect(await query({ m: {} })).toEqual(before);
    expect(await query({ Err: "no such thing!" })).toBe("no such thing!");
  });

  it("refuses a wrong code hash and an unencrypted query", async () => {
    const wrong = "0".repeat(64);
    expect((await execute(ok(), { code_hash: wrong })).rawLog).toContain("failed to validate transaction");
    await expect(query({ m: {} }, wrong)).rejects.toMatchObject({
      message: expect.stringContaining("failed to validate transaction"),
    });
    const plain = await fetch(`${devnet.secret.rest}/compute/v1beta1/query/${contract_address}?query=e30=`);
    expect(await plain.text()).toContain("failed to decrypt data");
  });

  it("refuses bulk memory at upload, floats at instantiation, and a label in use", async () => {
    const bulk = contractWith({ instantiate: "(memory.fill (i32.const 0) (i32.const 0) (i32.const 0))" });
    expect(await store(secret, bulk)).toMatchObject({
      code: 15,
      rawLog: expect.stringContaining("Unknown opcode 252"),
    });
    const floats = contractWith({ instantiate: "(drop (f32.const 1))" });
    const floatsHash = createHash("sha256").update(floats).digest("hex");
    const tx = await instantiate(secret, logged(await store(secret, floats), "code_id"), {
      code_hash: floatsHash,
    });
    expect(tx).toMatchObject({ code: 2, rawLog: expect.stringContaining("floating point") });
    expect(await instantiate(secret, codeId, { label: "taken" })).toMatchObject({ code: 6 });
  });

  it("fails a runaway transaction for gas, and records what a node would see", async () => {
    expect(await execute({ loop: {} })).toMatchObject({ code: 11, codespace: "sdk" });
    const tx = await execute(ok());
    const call = devnet.contracts.calls.at(-1);
    expect(call).toMatchObject({
      entryPoint: "execute",
      contract: contract_address,
      txHash: tx.transactionHash,
    });
    expect(call?.trace.map(({ op, key }) => `${op} ${key}`)).toEqual(["write 65", "write 69", "write 6d"]);
    expect(call?.gasUsed).toBeGreaterThan(20_000);
    expect(call?.gasUsed).toBeLessThan(tx.gasUsed);
  });

  it("lets a contract pay and instantiate", async () => {
    const recipient = new Wallet().address;
    const init = {
      code_id: Number(codeId),
      code_hash,
      msg: btoa(JSON.stringify(ok())),
      send: [],
      label: "child",
    };
    const messages = [
      submessage({ bank: { send: { to_address: recipient, amount: sent_funds } } }),
      submessage({ wasm: { instantiate: init } }, "success"),
    ];
    expect((await execute(ok({ messages }), { sent_funds })).rawLog).toBe("");
    expect((await secret.query.bank.balance({ address: recipient, denom: "uscrt" })).balance).toEqual(
      sent_funds[0],
    );
    const child = await secret.query.compute.addressByLabel({ label: "child" });
    expect(JSON.stringify(await query({ r: {} }))).toContain(child.contract_address);
  });

  it("runs no contract in a simulation, nor after FinalizeTx", async () => {
    await expect(secret.tx.simulate([message(ok())], options)).rejects.toMatchObject({
      message: expect.stringContaining("failed to verify transaction signature"),
    });
    const last = message(ok({ messages: [submessage({ finalize_tx: {} })] }));
    expect((await secret.tx.broadcast([last, message(ok())], options)).rawLog).toContain(
      "after last tx marker",
    );
  });
});
