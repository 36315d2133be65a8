/** Secret's two gates: sgx-vm/src/compatability.rs at upload, the enclave's module cache at each run. */
import { createHash } from "node:crypto";
import { EnclaveError, UploadError } from "./errors.ts";
import { instrument } from "./meter.ts";
import { type ParsedWasm, parseWasm, SECTION } from "./parse.ts";
import { MAX_PAGES, MAX_PAGES_AT_UPLOAD } from "./schedule.ts";
import { webAssembly } from "./web-assembly.ts";

export const IMPORTS = [
  "db_read",
  "db_write",
  "db_remove",
  "addr_validate",
  "addr_canonicalize",
  "addr_humanize",
  "secp256k1_verify",
  "secp256k1_recover_pubkey",
  "secp256k1_sign",
  "ed25519_verify",
  "ed25519_batch_verify",
  "ed25519_sign",
  "dcap_quote_verify",
  "debug",
  "query_chain",
  "gas_evaporate",
  "check_gas",
] as const;

export type ImportName = (typeof IMPORTS)[number];

const SUPPORTED_IMPORTS = IMPORTS.map((name) => `env.${name}`);
const REQUIRED_EXPORTS = ["interface_version_8", "allocate", "deallocate", "instantiate"];
const FEATURES = ["staking", "stargate", "ibc3", "random"];
const FEATURE_PREFIX = "requires_";
const CACHED_MODULES = 16;

const cache = new Map<string, ContractCode>();

/** Wasm that has passed the upload rules. */
export class ContractCode {
  readonly hash: string;
  readonly wantsRandom: boolean;
  readonly #wasm: ParsedWasm;
  #module: object | undefined;

  private constructor(hash: string, wasm: ParsedWasm) {
    this.hash = hash;
    this.wantsRandom = wasm.exports.includes(`${FEATURE_PREFIX}random`);
    this.#wasm = wasm;
  }

  /** Throws an UploadError for code that Secret would not store. */
  static upload(bytes: Uint8Array): ContractCode {
    const hash = createHash("sha256").update(bytes).digest("hex");
    const known = cache.get(hash);
    if (known) return known;
    const wasm = parseWasm(Uint8Array.from(bytes));
    const problem = memoryProblem(wasm) ?? featureProblem(wasm) ?? interfaceProblem(wasm);
    if (problem) throw new UploadError(problem);
    const code = new ContractCode(hash, wasm);
    if (cache.size >= CACHED_MODULES) cache.clear();
    cache.set(hash, code);
    return code;
  }

  get bytes(): Uint8Array {
    return this.#wasm.bytes;
  }

  /** The metered module. Secret looks for floats only when it instantiates a contract. */
  load(options: { readonly refuseFloats: boolean }): object {
    this.#module ??= compile(this.#wasm);
    if (options.refuseFloats && this.#wasm.hasFloats) throw new EnclaveError("floats");
    return this.#module;
  }
}

function compile(wasm: ParsedWasm): object {
  // Validated as uploaded, so that no index in it can reach the globals the meter adds.
  if (!webAssembly.validate(wasm.bytes)) throw new EnclaveError("invalidWasm");
  if (wasm.sections.some(({ id }) => id === SECTION.start)) throw new EnclaveError("startFunction");
  if (wasm.memories?.some(({ initial }) => initial > MAX_PAGES)) throw new EnclaveError("initialMemory");
  const metered = instrument(wasm);
  try {
    return new webAssembly.Module(metered);
  } catch {
    throw new EnclaveError("invalidWasm");
  }
}

function memoryProblem({ memories }: ParsedWasm): string | undefined {
  if (!memories) return "Wasm contract doesn't have a memory section";
  const [memory] = memories;
  if (!memory || memories.length > 1) return "Wasm contract must contain exactly one memory";
  if (memory.initial > MAX_PAGES_AT_UPLOAD) {
    return `Wasm contract memory's minimum must not exceed ${MAX_PAGES_AT_UPLOAD} pages.`;
  }
  if (memory.maximum === undefined) return undefined;
  return "Wasm contract memory's maximum must be unset. The host will set it for you.";
}

function featureProblem({ exports }: ParsedWasm): string | undefined {
  const unsupported = exports
    .filter((name) => name.startsWith(FEATURE_PREFIX))
    .map((name) => name.slice(FEATURE_PREFIX.length))
    .filter((feature) => feature !== "" && !FEATURES.includes(feature));
  if (unsupported.length === 0) return undefined;
  return `Wasm contract requires unsupported features: {${quoted(unsupported.sort())}}`;
}

function interfaceProblem({ exports, imports }: ParsedWasm): string | undefined {
  if (exports.includes("cosmwasm_vm_version_3")) {
    return "Contract is CosmWasm v0.10, which Secret runs but this simulator does not";
  }
  const missing = REQUIRED_EXPORTS.find((name) => !exports.includes(name));
  const unknown = imports.find(({ name }) => !SUPPORTED_IMPORTS.includes(name));
  const nonFunction = imports.find(({ isFunction }) => !isFunction);
  const problems = [
    missing &&
      `Wasm contract doesn't have required export: "${missing}". Exports required by VM: [${quoted(REQUIRED_EXPORTS)}].`,
    unknown &&
      `Wasm contract requires unsupported import: "${unknown.name}". Imports supported by VM: [${quoted(SUPPORTED_IMPORTS)}].`,
    nonFunction && `Wasm contract requires non-function import: "${nonFunction.name}".`,
  ].filter(Boolean);
  return problems.length > 0 ? `Contract is not CosmWasm v0.10 or v1. ${problems.join(" ")}` : undefined;
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}
