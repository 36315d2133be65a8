import { describe, expect, it } from "vitest";
import { assemble, contractWith } from "../testing/assemble.ts";
import { ContractCode } from "./code.ts";
import { Guest } from "./guest.ts";
import { type EntryPoint, runWasm } from "./run.ts";
import { CallStorage } from "./storage.ts";

const imports = `
  (import "env" "db_read" (func $read (param i32) (result i32)))
  (import "env" "db_write" (func $write (param i32 i32)))
  (import "env" "db_remove" (func $remove (param i32)))
  (import "env" "check_gas" (func $check (result i64)))
  (import "env" "gas_evaporate" (func $evaporate (param i32) (result i32)))`;

/** The env region holds "key" and the message "value". */
function run(body: string, { entryPoint = "sudo" as EntryPoint, limit = 1e9, stored = false } = {}) {
  const more = `(global $calls (mut i32) (i32.const 0))
    (func $recurse (call $recurse))
    (func (export "${entryPoint}") (param $key i32) (param $value i32) (result i32) (local $n i32)
      ${body} (local.get $value))`;
  const entries = new Map<string, Uint8Array>(stored ? [["key", Buffer.from("older value")]] : []);
  const store = {
    get: (key: Uint8Array) => entries.get(String(key)),
    set: (key: Uint8Array, value: Uint8Array) => void entries.set(String(key), value),
    delete: (key: Uint8Array) => void entries.delete(String(key)),
  };
  let storeGas = 0;
  const storage = new CallStorage(store, (amount) => {
    storeGas += amount;
  });
  const result = runWasm({
    code: ContractCode.upload(contractWith({ imports, more })),
    entryPoint,
    env: "key",
    info: undefined,
    msg: Buffer.from("value"),
    wasmGasLimit: limit,
    storage,
    queryChain: () => ({ answer: "", sdkGas: 0 }),
  });
  return { ...result, text: String(result.output), storeGas, trace: storage.trace, entries };
}

const base = run("").wasmGas;
const write = "(call $write (local.get $key) (local.get $value))";
const read = "(drop (call $read (local.get $key)))";

describe("instruction gas", () => {
  it("is 2 for each instruction, the allocator's included", () => {
    // Two calls of the 16-instruction allocator, and one instruction in the entry point.
    expect(base).toBe(2 * (2 * 16 + 1));
  });

  it.each([
    ["straight code", "(drop (i64.mul (i64.const 3) (i64.const 4)))", 4],
    ["a block that is left early, in full", "(block (br_if 0 (i32.const 1)) (drop (i32.const 0)))", 5],
    ["the arm taken", "(if (i32.const 1) (then (drop (i32.const 0))) (else (unreachable)))", 4],
    ["the other arm", "(if (i32.const 0) (then (unreachable)) (else (drop (i32.eqz (i32.const 0)))))", 5],
    ["no arm", "(if (i32.const 0) (then (unreachable)))", 2],
    ["neither nop nor dead code", "(nop) (block (br 0) (drop (i32.const 0)))", 2],
    [
      "every turn of a loop",
      "(loop (br_if 0 (i32.lt_u (local.tee $n (i32.add (local.get $n) (i32.const 1))) (i32.const 10))))",
      1 + 10 * 7,
    ],
    ["a long block", "(drop (i32.const 0))".repeat(5_000), 10_000],
  ])("counts %s", (_, body, instructions) => {
    expect(run(body).wasmGas - base).toBe(2 * instructions);
  });

  it("suffices to the last unit", () => {
    expect(run("", { limit: base }).text).toBe("value");
    expect(run("", { limit: base - 1 }).text).toContain("ran out of gas");
  });

  it("stops a runaway loop", () => {
    const { text, wasmGas } = run("(loop (br 0))", { limit: 1e6 });
    expect(text).toContain("ran out of gas");
    expect(wasmGas).toBe(1e6 + 2);
  });

  it("meters a module that has no global of its own", () => {
    const wasm = assemble(`(module (memory 1)
      (func (export "interface_version_8") (export "deallocate") (export "instantiate"))
      (func (export "allocate") (result i32) (i32.const 5)))`);
    const guest = new Guest(ContractCode.upload(wasm).load({ refuseFloats: true }), 100, () => ({}));
    expect([guest.call("allocate", []), guest.gasUsed]).toEqual([5, 2]);
  });
});

describe("an instance", () => {
  it("pays for pages, and grows to 12 MiB but no further", () => {
    const grow = (pages: number) =>
      run(`(if (i32.lt_s (memory.grow (i32.const ${pages})) (i32.const 0)) (then (unreachable)))`);
    expect(grow(188)).toMatchObject({ text: "value", wasmGas: base + 10 + 188 * 8_192 });
    expect(grow(189).text).toContain("the contract panicked");
    expect(grow(-1).text).toContain("ran out of gas");
  });

  it("is fresh in every call", () => {
    const once = "(if (global.get $calls) (then (unreachable))) (global.set $calls (i32.const 1))";
    expect([run(once).text, run(once).text]).toEqual(["value", "value"]);
  });

  it.each([
    ["(drop (i32.load (i32.const -1)))", "access memory out of bounds"],
    ["(drop (i32.div_u (i32.const 1) (i32.const 0)))", "divide by zero"],
    ["(call $recurse)", "run out of space on the stack"],
    ["(drop (call $read (i32.const 0)))", "failed to read memory"],
    ["(return (i32.const -4))", "failed to read memory"],
  ])("reports the trap of %s", (body, reason) => {
    expect(run(body).text).toContain(reason);
  });
});

describe("storage", () => {
  it("charges two reads for a missing key, and one with the value for a present key", () => {
    expect(run(read).storeGas).toBe(100 + 68 + 100 + 53);
    expect(run(read, { stored: true }).storeGas).toBe(100 + 68 + 11 + 58);
  });

  it("sets store gas off against the wasm's, down to nothing", () => {
    expect(run(read).wasmGas).toBe(0);
    const { wasmGas, wasmGasHeld } = run(`${read} (drop (call $evaporate (i32.const 1000)))`);
    expect(wasmGasHeld - wasmGas).toBe(321_000);
  });

  it("buffers writes, reads them back unseen and flushes each key once", () => {
    const { storeGas, trace, entries } = run(`${write} ${read} ${write}`);
    expect(trace).toEqual([{ op: "write", key: "6b6579", keyLength: 3, valueLength: 5 }]);
    expect(storeGas).toBe(100 + 200 + 5 * (68 + 63));
    expect(String(entries.get("key"))).toBe("value");
  });

  it("holds a deposit for each write, which a migration does not get back", () => {
    const charged = base + 6 + 2_000;
    expect(run(write)).toMatchObject({ wasmGas: charged, wasmGasHeld: charged + 25_000 });
    expect(run(write, { entryPoint: "migrate" }).wasmGas).toBe(charged + 25_000);
    expect(run(write, { limit: charged + 24_999 }).text).toContain("ran out of gas");
  });

  it("removes at once, and after a trap writes nothing", () => {
    const { entries, storeGas } = run(`(call $remove (local.get $key)) ${write} (unreachable)`, {
      stored: true,
    });
    expect([entries.size, storeGas]).toEqual([0, 200]);
  });

  it.each([write, "(call $remove (local.get $key))"])("aborts a query at %s", (body) => {
    expect(run(body, { entryPoint: "query" }).text).toContain("write to storage during a query");
  });
});

describe("gas imports", () => {
  it("evaporates SDK gas, at least 8", () => {
    const evaporated = (gas: number) => run(`(drop (call $evaporate (i32.const ${gas})))`).wasmGas - base - 6;
    expect([evaporated(0), evaporated(9)]).toEqual([8_000, 9_000]);
  });

  it("shows check_gas the write deposit but no store gas", () => {
    const body = `${read} ${write} (i64.store8 (i32.load (local.get $value)) (call $check))`;
    // 1 for the read, 2 and 25 for the write, 8 for the check itself.
    expect(run(body).text.charCodeAt(0)).toBe(36);
  });
});
