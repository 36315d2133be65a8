import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import { beforeEach, describe, expect, it } from "vitest";
import { contractWith } from "../testing/assemble.ts";
import { ok, PUPPET, submessage, transferMessage } from "../testing/puppet.ts";
import { ContractHarness, harnessAddress } from "./index.ts";

const alice = harnessAddress("alice");
const base64 = (value: unknown) => Buffer.from(JSON.stringify(value)).toString("base64");
const funds = [{ denom: "uosmo", amount: "100" }];
let harness: ContractHarness;

const stored = (key: string) =>
  Buffer.from(harness.storage.get(Buffer.from(key).toString("hex")) ?? []).toString();
const send = (...messages: object[]) => harness.execute(ok({ messages }), { funds });
const callSelf = (msg: object, codeHash = harness.codeHash) => ({
  wasm: { execute: { contract_addr: harness.address, code_hash: codeHash, msg: base64(msg), send: [] } },
});
const withdrawal = (memo = JSON.stringify({ ibc_callback: harness.address })) =>
  transferMessage("uosmo", "60", "osmo1receiver", { memo });

beforeEach(() => {
  harness = new ContractHarness(PUPPET, { timeMs: 1_000_000 });
  expect(harness.instantiate(ok()).ok).toBe(true);
});

describe("calls", () => {
  it("passes sender, funds, block and fresh randomness", () => {
    harness.advance(5);
    harness.chainId = "secret-4";
    const attributes = [{ key: "k", value: "v", encrypted: true }];
    const result = harness.execute(ok({ data: "AQI=", attributes }), { sender: alice, funds });
    expect(result).toMatchObject({ ok: true, data: Buffer.of(1, 2), attributes });
    expect(harness.query({ i: {} })).toEqual({ sender: alice, funds });
    const env = JSON.parse(stored("e"));
    expect(env.block).toMatchObject({ height: 2, time: "1000005000000", chain_id: "secret-4" });
    expect(env.contract).toEqual({ address: harness.address, code_hash: harness.codeHash });
    expect(Buffer.from(env.block.random, "base64")).toHaveLength(32);
    harness.execute(ok());
    expect(JSON.parse(stored("e")).block.random).not.toBe(env.block.random);
  });

  it("undoes writes and funds when the contract fails", () => {
    const before = harness.storage;
    expect(harness.execute({ Err: 'a "reason"' }, { funds })).toMatchObject({
      ok: false,
      error: 'a "reason"',
    });
    expect([harness.storage, harness.balance("uosmo")]).toEqual([before, 0n]);
    expect(() => harness.query({ Err: "not yours" })).toThrow("not yours");
    expect(harness.execute({ ok: ok().Ok }).error).toContain("failed to deserialize data");
  });

  it("needs exactly the gas that it reports as needed, and repeats from a dump", () => {
    const state = harness.dump();
    const first = harness.execute(ok());
    const again = (gasLimit: number) => {
      harness.load(state);
      harness.gasLimit = gasLimit;
      return harness.execute(ok());
    };
    expect(again(first.gasNeeded)).toEqual(first);
    expect(again(first.gasNeeded - 1)).toMatchObject({ ok: false, outOfGas: true });
    expect(stored("m")).toBe("");
  });

  it("turns the cap of ten million gas a call into an error, not a panic", () => {
    const burner = contractWith({
      imports: '(import "env" "gas_evaporate" (func $evaporate (param i32) (result i32)))',
      instantiate: "(drop (call $evaporate (i32.const 10000000)))",
    });
    const result = new ContractHarness(burner, { gasLimit: 20_000_000 }).instantiate(ok());
    expect(result).toMatchObject({ outOfGas: false, error: "Out of gas: instantiate contract failed" });
  });

  it("migrates with the state kept, even to code with floats", () => {
    const more = '(func (export "migrate") (param i32 i32) (result i32) (drop (f32.const 1)) (local.get 1))';
    const [hash, storage] = [harness.codeHash, harness.storage];
    expect(harness.migrate(ok(), { wasm: contractWith({ more }) }).ok).toBe(true);
    expect(harness.codeHash).not.toBe(hash);
    expect(harness.storage).toEqual(storage);
  });

  it.each([
    [{ type: "ab", attributes: [] }, "Event type too short"],
    [{ type: "abc", attributes: [{ key: "k", value: " " }] }, "Empty attribute value"],
    [{ type: "abc", attributes: [{ key: "_k", value: "v" }] }, "reserved prefix"],
  ])("refuses the event %j", (event, reason) => {
    expect(harness.hook(ok({ events: [event] })).error).toContain(reason);
  });
});

describe("a hook", () => {
  const hook = (extra: string) =>
    harness.hook(Buffer.from(`{"z": ${extra}, "Ok": ${JSON.stringify(ok().Ok)}}`));

  it("has no sender, and its message has been through Go", () => {
    expect(hook('{"b": 1, "a": "<&>", "b": 2}').ok).toBe(true);
    expect(stored("m")).toBe(
      '{"Ok":{"attributes":[],"data":null,"events":[],"messages":[]},"z":{"a":"\\u003c\\u0026\\u003e","b":2}}',
    );
    expect(JSON.parse(stored("i")).sender).toBe("");
  });

  it("panics the node when a message of 48 bytes or less leads to a reply", () => {
    const output = JSON.stringify(ok({ messages: [submessage({ bank: {} }, "always")] }));
    const more = `(data (i32.const 16) ${JSON.stringify(output)})
      (func (export "execute") (param i32 i32 i32) (result i32) (call $region (i32.const 16) (i32.const ${output.length})))`;
    const short = new ContractHarness(contractWith({ more }));
    short.instantiate(ok());
    expect(short.hook({ a: "x".repeat(40) }).error).toContain("slice bounds out of range");
    expect(short.hook({ a: "x".repeat(41) }).error).toContain("reply to contract failed");
  });

  it.each(["9007199254740993", "1.0", "1e3", '"\\ud800"'])("is refused when Go changes %s", (value) => {
    expect(hook(value).error).toContain("failed to verify transaction signature");
  });

  it.each(["9007199254740992", "1.5", "-1", '"1.0"'])("is taken when Go keeps %s", (value) => {
    expect(hook(value).ok).toBe(true);
  });
});

describe("submessages", () => {
  it("send coins, but only the contract's own", () => {
    expect(send(submessage({ bank: { send: { to_address: alice, amount: funds } } })).ok).toBe(true);
    expect([harness.balance("uosmo"), harness.balance("uosmo", alice)]).toEqual([0n, 100n]);
    const theft = MsgSend.encode({ fromAddress: alice, toAddress: harness.address, amount: funds }).finish();
    const stargate = { type_url: MsgSend.typeUrl, value: Buffer.from(theft).toString("base64") };
    expect(send(submessage({ stargate })).error).toContain("contract doesn't have permission");
  });

  it("reply with the transfer's sequence and a 64-bit id intact", () => {
    const msg = JSON.stringify(ok({ messages: [submessage(withdrawal(), "success")] }));
    const result = harness.execute(Buffer.from(msg.replace('"id":7', '"id":18446744073709551615')), {
      funds,
    });
    expect(result.calls.map(({ entryPoint }) => entryPoint)).toEqual(["execute", "reply"]);
    expect(stored("r")).toBe('{"id":18446744073709551615,"result":{"ok":{"events":[],"data":"CAE="}}}');
    expect(harness.transfers).toMatchObject([{ channel: "channel-1", sequence: 1, settled: false }]);
  });

  it("reply with a redacted error, or fail the call when no reply takes it", () => {
    harness.failNextTransfer();
    expect(send(submessage(withdrawal(), "always")).ok).toBe(true);
    expect(JSON.parse(stored("r")).result.error).toContain("redacted (codespace: channel, code: 3)");
    const overdrawn = transferMessage("uosmo", "999", "osmo1receiver");
    expect(send(submessage(withdrawal()), submessage(overdrawn, "success")).error).toContain(
      "insufficient funds",
    );
    expect([harness.transfers, harness.balance("uosmo")]).toEqual([[], 100n]);
  });

  it("call contracts, whose failure is undone and told to the reply", () => {
    expect(send(submessage(callSelf({ Err: "inner" }), "error")).ok).toBe(true);
    expect(JSON.parse(stored("r")).result).toEqual({ error: "inner" });
    expect(JSON.parse(stored("i")).sender).toBe(harnessAddress("deployer"));
    send(submessage(callSelf(ok({ data: "AQI=" })), "success"));
    expect(JSON.parse(stored("r")).result.ok.data).toBe("AQI=");
    expect(JSON.parse(stored("i")).sender).toBe(harness.address);
    expect(send(submessage(callSelf(ok(), "0".repeat(64)))).error).toContain(
      "failed to validate transaction",
    );
  });

  it("stop at their own gas limit", () => {
    const looping = submessage(callSelf({ loop: {} }), "error", { gas_limit: 30_000 });
    const result = harness.hook(ok({ messages: [looping] }));
    expect(result.ok).toBe(true);
    expect(JSON.parse(stored("r")).result.error).toContain("codespace: sdk, code: 11");
    expect(result.gasUsed).toBeLessThan(100_000);
  });
});

describe("the end of a transfer", () => {
  const transfer = { channel: "channel-1", sequence: 1 };
  const told = () => JSON.parse(stored("s")).ibc_lifecycle_complete;
  beforeEach(() => void send(submessage(withdrawal())));

  it("is told to sudo, once", () => {
    harness.settle(transfer, "ack");
    expect(told()).toEqual({ ibc_ack: { ...transfer, ack: '"eyJyZXN1bHQiOiJBUT09In0="', success: true } });
    expect(harness.balance("uosmo")).toBe(40n);
    expect(() => harness.settle(transfer, "timeout")).toThrow("not under way");
  });

  it("refunds without a word after a silent timeout", () => {
    expect(harness.settle(transfer, "silent_timeout")).toBeUndefined();
    expect([stored("s"), harness.balance("uosmo")]).toEqual(["", 100n]);
  });

  it("is undone by a failing ack callback, but not by a failing timeout callback", () => {
    harness.execute({ break_sudo: {} });
    expect(harness.settle(transfer, "error_ack")?.error).toBe("sudo is broken");
    expect([stored("s"), harness.balance("uosmo")]).toEqual(["", 40n]);
    expect(harness.settle(transfer, "timeout")?.error).toBe("sudo is broken");
    expect([told(), harness.balance("uosmo")]).toEqual([{ ibc_timeout: transfer }, 100n]);
  });
});

describe("query_chain", () => {
  function ask(request: (querier: ContractHarness) => object) {
    const wasm = contractWith({
      imports: `(import "env" "query_chain" (func $ask (param i32) (result i32)))
        (import "env" "db_write" (func $write (param i32 i32)))`,
      more: `(func (export "query") (param i32 i32) (result i32) (local.get 1))
        (func (export "sudo") (param i32 i32) (result i32)
          (call $write (local.get 1) (call $ask (local.get 1))) (local.get 1))`,
    });
    const querier = new ContractHarness(wasm);
    querier.instantiate(ok(), { funds });
    expect(querier.sudo({ ...request(querier), ...ok() }).ok).toBe(true);
    return JSON.parse(Buffer.concat([...querier.storage.values()]).toString());
  }

  it("answers for the bank and for contracts, and names what it does not serve", () => {
    const balance = ask(({ address }) => ({ bank: { balance: { address, denom: "uosmo" } } }));
    expect(balance).toEqual({ Ok: { Ok: base64({ amount: funds[0] }) } });
    const smart = ask(({ address, codeHash }) => ({
      wasm: { smart: { contract_addr: address, callback_code_hash: codeHash, msg: base64({ Ok: "AQI=" }) } },
    }));
    expect(smart).toEqual({ Ok: { Ok: "AQI=" } });
    expect(ask(() => ({ staking: {} })).Err).toHaveProperty("unsupported_request");
  });
});
