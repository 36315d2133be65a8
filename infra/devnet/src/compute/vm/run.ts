/** Runs one entry point in a fresh instance and settles its gas as the enclave does. */
import type { ContractCode } from "./code.ts";
import { EnclaveError } from "./errors.ts";
import { Guest } from "./guest.ts";
import { linkImports } from "./imports.ts";
import { WASM_GAS, WASM_GAS_PER_SDK_GAS } from "./schedule.ts";
import type { CallStorage } from "./storage.ts";

export type EntryPoint = "instantiate" | "execute" | "query" | "migrate" | "sudo" | "reply";

export interface WasmCall {
  readonly code: ContractCode;
  readonly entryPoint: EntryPoint;
  readonly env: string;
  /** Only instantiate and execute are told the sender and funds. */
  readonly info: string | undefined;
  readonly msg: Uint8Array;
  readonly wasmGasLimit: number;
  readonly storage: CallStorage;
  queryChain(request: Uint8Array, sdkGasLimit: number): { readonly answer: string; readonly sdkGas: number };
}

export interface WasmRun {
  readonly output: Buffer | EnclaveError;
  /** The wasm gas to charge. */
  readonly wasmGas: number;
  /** The wasm gas that had to be there: deposits included, nothing set off. */
  readonly wasmGasHeld: number;
}

/** Errors of the chain, such as its own gas running out at a store access, pass through. */
export function runWasm(call: WasmCall): WasmRun {
  const { entryPoint, storage } = call;
  const isSetup = entryPoint === "instantiate" || entryPoint === "migrate";
  let guest: Guest | undefined;
  let queryGas = 0;
  let output: Buffer | EnclaveError;
  storage.wasmGas = () => guest?.gasUsed ?? 0;
  try {
    const module = call.code.load({ refuseFloats: entryPoint === "instantiate" });
    guest = new Guest(module, call.wasmGasLimit, (linked) =>
      linkImports(linked, {
        storage,
        readOnly: entryPoint === "query",
        queryChain: (request, gasLeft) => {
          const { answer, sdkGas } = call.queryChain(request, Math.floor(gasLeft / WASM_GAS_PER_SDK_GAS));
          queryGas += sdkGas;
          return answer;
        },
      }),
    );
    output = guest.read(guest.call(entryPoint, giveArguments(guest, call, isSetup)));
  } catch (error) {
    if (!(error instanceof EnclaveError)) throw error;
    output = error;
  }

  const wasmGasHeld = guest?.gasUsed ?? 0;
  // For these two the keeper hands over its meter unscaled, so store gas counts a thousandth.
  const storeScale = entryPoint === "instantiate" || entryPoint === "reply" ? 1 : WASM_GAS_PER_SDK_GAS;
  let setOff = storage.gasDuringCall * storeScale + queryGas * WASM_GAS_PER_SDK_GAS;
  if (!(output instanceof EnclaveError)) {
    // Even when the contract returned an error: undoing the writes is the caller's business.
    storage.flush();
    if (!isSetup) setOff += storage.bytesWritten * WASM_GAS.writeDepositPerByte;
  }
  return { output, wasmGas: Math.max(0, wasmGasHeld - setOff), wasmGasHeld };
}

/** In the enclave's order, which decides the heap's layout and so the allocator's gas. */
function giveArguments(guest: Guest, call: WasmCall, envFirst: boolean): number[] {
  const earlyEnv = envFirst ? guest.give(call.env) : undefined;
  const msg = guest.give(call.msg);
  const env = earlyEnv ?? guest.give(call.env);
  return call.info === undefined ? [env, msg] : [env, guest.give(call.info), msg];
}
