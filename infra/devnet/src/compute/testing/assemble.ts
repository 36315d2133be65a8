/** Small contracts for the tests, from WebAssembly text. */
import loadWabt from "wabt";

const wabt = await loadWabt();

/** A bump allocator, and `$region`, which describes bytes that are already in memory. */
const ALLOCATOR = `
  (global $next (mut i32) (i32.const 1024))
  (func $allocate (export "allocate") (param $size i32) (result i32) (local $region i32)
    (local.set $region (global.get $next))
    (i32.store (local.get $region) (i32.add (local.get $region) (i32.const 12)))
    (i32.store offset=4 (local.get $region) (local.get $size))
    (global.set $next (i32.add (i32.load (local.get $region)) (local.get $size)))
    (local.get $region))
  (func $region (param $offset i32) (param $length i32) (result i32) (local $region i32)
    (local.set $region (call $allocate (i32.const 0)))
    (i32.store (local.get $region) (local.get $offset))
    (i32.store offset=8 (local.get $region) (local.get $length))
    (local.get $region))`;

export interface Parts {
  readonly imports?: string;
  readonly memory?: string;
  readonly instantiate?: string;
  readonly more?: string;
}

export function assemble(text: string): Uint8Array {
  const module = wabt.parseWat("test.wat", text, { simd: true, threads: true });
  try {
    return module.toBinary({}).buffer;
  } finally {
    module.destroy();
  }
}

/** The least that Secret accepts. Its `instantiate` returns the message as its output. */
export function contractWith({
  imports = "",
  memory = "(memory 4)",
  instantiate = "",
  more = "",
}: Parts): Uint8Array {
  return assemble(`(module ${imports} ${memory} ${ALLOCATOR}
    (func (export "interface_version_8"))
    (func (export "deallocate") (param i32))
    (func (export "instantiate") (param $env i32) (param $info i32) (param $msg i32) (result i32)
      ${instantiate} (local.get $msg))
    ${more})`);
}
