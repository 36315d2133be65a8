// The wasm that Secret takes. It charges for an upload that it refuses, and some code that it stores can never run.
// SecretNetwork v1.25.0: cosmwasm/packages/sgx-vm/src/compatability.rs, and the enclave's wasm3/module_cache.rs.
import { InvalidInputError } from "../errors.ts";
import { checkLimit } from "../limits.ts";
import { type Outline, outlineOf } from "./wasm-outline.ts";

// Node has it too, but TypeScript declares it only for browsers.
declare const WebAssembly: { validate(bytes: Uint8Array): boolean };

const MAX_BYTES = 2 * 1024 * 1024;
/** The upload allows 512 pages, but the enclave only these. */
const MAX_PAGES = 192;
const EXPORTS = ["interface_version_8", "allocate", "deallocate", "instantiate"];
const CAPABILITY = /^requires_(?!(?:staking|stargate|ibc3|random)$)./;
const IMPORTS = new Set(
  [
    ...["db_read", "db_write", "db_remove", "query_chain", "debug", "check_gas", "gas_evaporate"],
    ...["addr_validate", "addr_canonicalize", "addr_humanize", "dcap_quote_verify"],
    ...["secp256k1_verify", "secp256k1_recover_pubkey", "secp256k1_sign"],
    ...["ed25519_verify", "ed25519_batch_verify", "ed25519_sign"],
  ].map((name) => `env.${name}`),
);

const REBUILD = "Build it with `sealgate contract build`.";
const NO_FLOATS = "Serde brings floats in for `usize` fields and for untagged or flattened types.";

/** Throws unless Secret would store this unzipped module, and its enclave would run it. */
export function checkWasm(wasm: Uint8Array): void {
  checkLimit("The contract", wasm.length, MAX_BYTES, "bytes");
  if (!WebAssembly.validate(wasm)) refuse("it is not valid WebAssembly");
  const outline = outlineOf(wasm);
  if (outline.laterFeature) refuse(`it uses ${outline.laterFeature}, from after WebAssembly 1.0`);
  if (outline.hasFloats) refuse("it uses floating point", NO_FLOATS);
  if (outline.hasStart) refuse("it has a start function");
  checkMemory(outline);
  checkInterface(outline);
}

function checkMemory({ memories }: Outline): void {
  const [memory] = memories;
  if (!memory || memories.length > 1) refuse("it must have exactly one memory of its own");
  if (memory.maximum !== undefined) refuse("its memory declares a maximum");
  if (memory.initial > MAX_PAGES)
    refuse(`its memory starts at ${memory.initial} pages, and may have ${MAX_PAGES}`);
}

function checkInterface({ imports, exports }: Outline): void {
  const missing = EXPORTS.find((name) => !exports.includes(name));
  if (missing) refuse(`it does not export ${missing}`, "Does it call `sealgate::entry_points!`?");
  const unknown = imports.find(({ name, isFunction }) => !isFunction || !IMPORTS.has(name));
  const advice = "Leave the default features of `secret-cosmwasm-std` as `sealgate contract new` sets them.";
  if (unknown) refuse(`it imports ${JSON.stringify(unknown.name)}, which Secret does not provide`, advice);
  const capability = exports.find((name) => CAPABILITY.test(name));
  if (capability) refuse(`it exports ${JSON.stringify(capability)}, a capability that Secret lacks`, advice);
}

function refuse(cause: string, advice = REBUILD): never {
  throw new InvalidInputError(`Secret would refuse this contract: ${cause}.`, { advice });
}
