// What the harness offers to someone who plays an observer.
import { beforeEach, expect, it } from "vitest";
import { ok, PUPPET, submessage, transferMessage } from "../testing/puppet.ts";
import { ContractHarness } from "./index.ts";

const first = ok({ data: "AQ==" });
const second = ok({ data: "Ag==" });
const lastMessage = { m: {} };
let harness: ContractHarness;

beforeEach(() => {
  harness = new ContractHarness(PUPPET, { timeMs: 1_000_000 });
  harness.instantiate(ok());
  harness.execute(first);
});

it("undoes a transaction whose last message fails, and still reports its gas", () => {
  const funds = [{ denom: "uosmo", amount: "9" }];
  const sending = ok({ messages: [submessage(transferMessage("uosmo", "9", "osmo1receiver"))] });
  const alone = harness.fork().execute(second).gasUsed;
  const { results, ...tx } = harness.transaction([
    { execute: sending, funds },
    { execute: second },
    { query: lastMessage },
    "fail",
  ]);
  expect(JSON.parse(String(results[2]?.data))).toEqual(second);
  expect(results[1]?.gasUsed).toBe(alone);
  expect(results[2]?.gasUsed).toBe(harness.tryQuery(lastMessage).gasUsed);
  const gasUsed = results.reduce((sum, result) => sum + result.gasUsed, 0);
  expect(tx).toEqual({ ok: false, outOfGas: false, gasUsed });
  expect([harness.query(lastMessage), harness.transfers]).toEqual([first, []]);
});

it("goes on after the error of a hook or a query, and stops at that of an execute", () => {
  const error = { Err: "no" };
  expect(harness.transaction([{ execute: error }, { execute: second }]).results).toHaveLength(1);
  expect(harness.query(lastMessage)).toEqual(first);
  expect(harness.transaction([{ execute: second }, { query: error }, { hook: error }]).ok).toBe(true);
  expect(harness.query(lastMessage)).toEqual(second);
});

it("stops at the access that the gas limit does not cover", () => {
  const access = harness.fork().execute(second).calls[0]?.meters.at(-1);
  const gasLimit = (access?.gasAfter ?? 0) - 1;
  const stopped = { ok: false, outOfGas: true, gasUsed: access?.gasAfter };
  expect(harness.transaction([{ execute: second }], { gasLimit })).toMatchObject(stopped);
  expect(harness.tryQuery(lastMessage, { gasLimit: 20_000 }).outOfGas).toBe(true);
});

it("reports wasm gas in thousandths, before and after storage gas is set off", () => {
  const held = () => harness.tryQuery(lastMessage).calls[0];
  const short = held();
  harness.execute(ok({ data: "AQIDBA==" }));
  const more = (held()?.wasmGasHeld ?? 0) - (short?.wasmGasHeld ?? 0);
  expect(more).toBeGreaterThan(0);
  expect(more).toBeLessThan(1000);
  expect(short?.wasmGas).toBe(0);
  const unread = harness.tryQuery({ Ok: "" }).calls[0];
  expect(unread?.wasmGas).toBe(unread?.wasmGasHeld);
});

it("forks into a world of its own, with the same randomness", () => {
  const fork = harness.fork();
  fork.execute(second);
  expect([harness.query(lastMessage), fork.query(lastMessage)]).toEqual([first, second]);
  harness.execute(second);
  expect(fork.storage).toEqual(harness.storage);
});

it("lets an operator serve an old value, or fail a read and learn the gas so far", () => {
  const written = new Map<string, Uint8Array>();
  harness.operator = { write: (key, value) => written.has(key) || written.set(key, value) };
  harness.execute(second);
  harness.execute(first);
  harness.operator = { read: (key) => written.get(key) };
  expect(harness.query(lastMessage)).toEqual(second);

  const atRead = harness.tryQuery(lastMessage).calls[0]?.meters[0]?.wasmGas;
  harness.operator = { read: () => "fail" };
  const failed = harness.tryQuery(lastMessage);
  expect(failed.error).toMatch(/failed to execute ocall/);
  expect(failed.calls[0]?.wasmGas).toBe(atRead);
});
