/** One instance of a contract: its gas counter, and its memory seen as CosmWasm regions. */
import { EnclaveError, trapFailure } from "./errors.ts";
import { GAS_EXPORT, MEMORY_EXPORT } from "./meter.ts";
import { type HostFunction, type WasmCounter, type WasmMemory, webAssembly } from "./web-assembly.ts";

/** A region is three little-endian u32. */
const REGION = { offset: 0, capacity: 4, length: 8 } as const;

export class Guest {
  readonly #exports: Record<string, unknown>;
  readonly #memory: WasmMemory;
  readonly #gasLeft: WasmCounter;
  readonly #gasLimit: number;

  constructor(module: object, gasLimit: number, link: (guest: Guest) => Record<string, HostFunction>) {
    const env = link(this);
    try {
      this.#exports = new webAssembly.Instance(module, { env }).exports;
    } catch (error) {
      // A RangeError is this process running out of memory, which is no fault of the contract.
      throw error instanceof RangeError ? error : new EnclaveError("invalidWasm");
    }
    this.#memory = this.#exports[MEMORY_EXPORT] as WasmMemory;
    this.#gasLeft = this.#exports[GAS_EXPORT] as WasmCounter;
    this.#gasLeft.value = BigInt(gasLimit);
    this.#gasLimit = gasLimit;
  }

  /** Negative once the gas has run out. */
  get gasLeft(): number {
    return Number(this.#gasLeft.value);
  }

  get gasUsed(): number {
    return this.#gasLimit - this.gasLeft;
  }

  useGas(amount: number): void {
    this.#gasLeft.value -= BigInt(amount);
    if (this.#gasLeft.value < 0n) throw new EnclaveError("outOfGas");
  }

  call(name: string, args: readonly number[]): number {
    const entry = this.#exports[name];
    if (typeof entry !== "function" || entry.length !== args.length) throw new EnclaveError("failedCall");
    let result: unknown;
    try {
      result = entry(...args);
    } catch (error) {
      if (this.gasLeft < 0) throw new EnclaveError("outOfGas");
      throw isContractFault(error) ? new EnclaveError(trapFailure(error.message)) : error;
    }
    if (typeof result !== "number") throw new EnclaveError("failedCall");
    return result;
  }

  read(region: number): Buffer {
    return Buffer.from(this.#content(region, this.#field(region, REGION.length).readUInt32LE()));
  }

  /** Fills a region that the contract has allocated. */
  fill(region: number, bytes: Uint8Array): void {
    const capacity = this.#field(region, REGION.capacity).readUInt32LE();
    if (capacity < bytes.length) throw new EnclaveError("memoryRead");
    this.#content(region, bytes.length).set(bytes);
    this.#field(region, REGION.length).writeUInt32LE(bytes.length);
  }

  /** Has the contract allocate a region, at its own cost, and fills it. */
  give(content: Uint8Array | string): number {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    let region: number;
    try {
      region = this.call("allocate", [bytes.length]);
    } catch (error) {
      throw error instanceof EnclaveError ? new EnclaveError("allocation") : error;
    }
    this.fill(region, bytes);
    return region;
  }

  #content(region: number, length: number): Buffer {
    return this.#view(this.#field(region, REGION.offset).readUInt32LE(), length);
  }

  #field(region: number, field: number): Buffer {
    return this.#view(region >>> 0, field + 4).subarray(field);
  }

  #view(offset: number, length: number): Buffer {
    const { buffer } = this.#memory;
    if (offset === 0 || offset + length > buffer.byteLength) throw new EnclaveError("memoryRead");
    return Buffer.from(buffer, offset, length);
  }
}

/** A trap, a full stack, or a function declared with an i64 where the host has an i32 or the reverse. */
function isContractFault(error: unknown): error is Error {
  if (error instanceof webAssembly.RuntimeError) return true;
  return (
    (error instanceof RangeError || error instanceof TypeError) && /call stack|BigInt/.test(error.message)
  );
}
