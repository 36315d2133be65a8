import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { checkWasm } from "../keeper/upload.ts";
import { assemble, contractWith, type Parts } from "../testing/assemble.ts";
import { ContractCode } from "./code.ts";

const zeros = "(i32.const 0) (i32.const 0) (i32.const 0)";

describe("upload", () => {
  it("accepts WebAssembly 1.0 with sign extension, raw or gzipped", () => {
    const wasm = contractWith({
      instantiate: "(drop (i32.extend8_s (i32.const 1))) (drop (i64.extend32_s (i64.const 1)))",
      more: '(func (export "requires_stargate"))',
    });
    expect(() => checkWasm(wasm)).not.toThrow();
    expect(() => checkWasm(gzipSync(wasm))).not.toThrow();
  });

  it.each<[string, Parts, string]>([
    ["bulk memory", { instantiate: `(memory.copy ${zeros})` }, "Unknown opcode 252"],
    ["a passive data segment", { more: '(data "x")' }, "Invalid segment flags"],
    [
      "saturating conversion",
      { instantiate: "(drop (i32.trunc_sat_f32_s (f32.const 1)))" },
      "Unknown opcode 252",
    ],
    ["SIMD", { instantiate: "(drop (i32x4.splat (i32.const 0)))" }, "Unknown opcode 253"],
    ["atomics", { instantiate: "(drop (i32.atomic.load (i32.const 0)))" }, "Unknown opcode 254"],
    ["reference types", { instantiate: "(drop (ref.null func))" }, "Unknown opcode 208"],
    ["several results", { more: "(func (result i32 i32) (i32.const 0) (i32.const 0))" }, "multi_value"],
    [
      "a block with parameters",
      { instantiate: "(i32.const 0) (block (param i32) (drop))" },
      "unknown value type",
    ],
    [
      "no memory",
      { memory: "", imports: '(import "env" "memory" (memory 1))' },
      "doesn't have a memory section",
    ],
    ["a memory maximum", { memory: "(memory 1 2)" }, "maximum must be unset"],
    ["513 pages", { memory: "(memory 513)" }, "must not exceed 512 pages"],
    ["iterators", { more: '(func (export "requires_iterator"))' }, 'unsupported features: {"iterator"}'],
    ["an unknown import", { imports: '(import "env" "abort" (func (param i32)))' }, 'import: "env.abort"'],
    ["an imported global", { imports: '(import "env" "debug" (global i32))' }, "non-function import"],
    ["the v0.10 interface", { more: '(func (export "cosmwasm_vm_version_3"))' }, "this simulator does not"],
  ])("refuses %s", (_, parts, reason) => {
    expect(() => ContractCode.upload(contractWith(parts))).toThrow(reason);
  });

  it("refuses the padded table index that Rust 1.82 and later emit", () => {
    const body = "(call_indirect (i32.const 0)) (nop)";
    const wasm = Buffer.from(contractWith({ instantiate: body, more: "(table 1 funcref)" }));
    expect(() => ContractCode.upload(wasm)).not.toThrow();
    wasm.set([0x80, 0x00], wasm.lastIndexOf(Buffer.of(0x00, 0x01, 0x20, 0x02)));
    expect(() => ContractCode.upload(wasm)).toThrow("Invalid table reference (128)");
  });

  it("refuses what is no contract, with the chain's code", () => {
    const refusal = { codespace: "compute", code: 15 };
    expect(() => checkWasm(Buffer.from("not wasm"))).toThrow(expect.objectContaining(refusal));
    expect(() => checkWasm(contractWith({}).subarray(0, 90))).toThrow("Unexpected end of input");
    expect(() => checkWasm(assemble("(module (memory 1))"))).toThrow(
      'required export: "interface_version_8"',
    );
  });

  it("refuses more than 2 MiB, however well it compresses", () => {
    const large = new Uint8Array(2 * 1024 * 1024 + 1);
    expect(() => checkWasm(large)).toThrow("max contract size exceeded");
    expect(() => checkWasm(gzipSync(large))).toThrow("exceeds limit");
  });
});

describe("the enclave", () => {
  it.each<[string, Parts, string]>([
    ["a float constant", { instantiate: "(drop (f64.const 1))" }, "floating point"],
    ["a float load", { instantiate: "(drop (f32.load (i32.const 0)))" }, "floating point"],
    ["a float local", { more: "(func (local f32))" }, "floating point"],
    ["a float argument", { more: "(func (param f64))" }, "floating point"],
    ["a start function", { more: "(func $start) (start $start)" }, "WasmModuleWithStart"],
    ["193 pages", { memory: "(memory 193)" }, "failed to initialize wasm memory"],
    ["ill-typed code", { more: "(func (result i32) (i64.const 0))" }, "invalid wasm code"],
    ["code that names the gas counter", { instantiate: "(global.set 1 (i64.const 9))" }, "invalid wasm code"],
  ])("refuses %s, which passes upload", (_, parts, reason) => {
    const code = ContractCode.upload(contractWith(parts));
    expect(() => code.load({ refuseFloats: true })).toThrow(reason);
  });
});
