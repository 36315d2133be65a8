// The SDK and the simulator each read Secret's rules on their own. They must come to the same verdicts.
import { readFileSync } from "node:fs";
import { checkWasm } from "@sealgate/sdk/deploy";
import { expect, it } from "vitest";
import { assemble, contractWith, type Parts } from "../../devnet/src/compute/testing/assemble.ts";
import { ContractCode } from "../../devnet/src/compute/vm/code.ts";

const simulator = (wasm: Uint8Array) => ContractCode.upload(wasm).load({ refuseFloats: true });
const indirect = { instantiate: "(call_indirect (i32.const 0)) (nop)", more: "(table 1 funcref)" };

function expectRefused(wasm: Uint8Array, cause: string) {
  expect(() => checkWasm(wasm)).toThrow(cause);
  expect(() => simulator(wasm)).toThrow();
}

it.each([
  ["the gateway", readFileSync(new URL("../../../gateway-contract/artifacts/gateway.wasm", import.meta.url))],
  ["sign extension", contractWith({ instantiate: "(drop (i64.extend32_s (i64.const 1)))" })],
  ["an indirect call", contractWith(indirect)],
  ["192 pages", contractWith({ memory: "(memory 192)", more: '(func (export "requires_random"))' })],
])("both take %s", (_name, wasm) => {
  expect(() => checkWasm(wasm)).not.toThrow();
  expect(() => simulator(wasm)).not.toThrow();
});

it.each<[Parts, string]>([
  [{ instantiate: "(memory.copy (i32.const 0) (i32.const 0) (i32.const 0))" }, "memory.copy"],
  [{ more: '(data "x")' }, "bulk memory"],
  [{ more: "(func $f) (elem func $f)" }, "bulk memory"],
  [{ instantiate: "(drop (i32x4.splat (i32.const 0)))" }, "i32x4.splat"],
  [{ instantiate: "(drop (ref.null func))" }, "ref.null"],
  [{ more: "(table 1 externref)" }, "reference types"],
  [{ more: "(func (local v128))" }, "vector or reference types"],
  [{ more: "(func (result i32 i32) (i32.const 0) (i32.const 0))" }, "multiple results"],
  [{ instantiate: "(i32.const 0) (block (param i32) (drop))" }, "multiple results"],
  [{ instantiate: "(drop (f64.const 1))" }, "floating point"],
  [{ more: "(func (local f32))" }, "floating point"],
  [{ more: "(func (param f64))" }, "floating point"],
  [{ more: "(func $start) (start $start)" }, "start function"],
  [{ memory: "", imports: '(import "env" "memory" (memory 1))' }, "exactly one memory"],
  [{ memory: "(memory 1 2)" }, "maximum"],
  [{ memory: "(memory 193)" }, "193 pages"],
  [{ more: '(func (export "requires_iterator"))' }, "requires_iterator"],
  [{ imports: '(import "env" "abort" (func (param i32)))' }, "env.abort"],
  [{ imports: '(import "env" "debug" (global i32))' }, "env.debug"],
  [{ more: "(func (result i32) (i64.const 0))" }, "not valid"],
])("both refuse %j", (parts, cause) => expectRefused(contractWith(parts), cause));

it("both refuse a padded table index, a module with no entry points, and one cut short", () => {
  const padded = Buffer.from(contractWith(indirect));
  padded.set([0x80, 0x00], padded.lastIndexOf(Buffer.of(0x00, 0x01, 0x20, 0x02)));
  expectRefused(padded, "reference types");
  expectRefused(assemble("(module (memory 1))"), "interface_version_8");
  expectRefused(contractWith({}).subarray(0, 90), "not valid");
});
