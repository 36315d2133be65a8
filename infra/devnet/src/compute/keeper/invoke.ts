/** One trip into the enclave: checks the input, builds the environment, runs the wasm and charges for it. */
import { type Coin, type Context, type ErrorKind, OutOfGas, sha256, toBase64 } from "../../app/index.ts";
import type { ContractCode } from "../vm/code.ts";
import { EnclaveError } from "../vm/errors.ts";
import { type EntryPoint, runWasm, type WasmRun } from "../vm/run.ts";
import { MAX_WASM_GAS_PER_CALL, WASM_GAS_PER_SDK_GAS } from "../vm/schedule.ts";
import { CallStorage } from "../vm/storage.ts";
import type { ContractCall, Contracts, MeterReading } from "./calls.ts";
import { ContractError, computeErrors } from "./errors.ts";
import type { Input } from "./input.ts";
import { answerQuery } from "./querier.ts";
import { contractState, nextId, unmetered } from "./records.ts";
import { type ContractResponse, parseOutput } from "./response.ts";

export interface Invocation {
  readonly entryPoint: EntryPoint;
  readonly address: Uint8Array;
  readonly code: ContractCode;
  readonly input: Input;
  readonly info?: { readonly sender: string; readonly funds: readonly Coin[] } | undefined;
  /** The meter's reading before the flat fee. */
  readonly gasAtStart: number;
  readonly queryDepth?: number;
}

const FAILURES: Record<EntryPoint, ErrorKind> = { ...computeErrors, sudo: computeErrors.execute };
const MUST_BE_ENCRYPTED: readonly EntryPoint[] = ["instantiate", "migrate", "query"];

export function invoke(keeper: Contracts, ctx: Context, invocation: Invocation): ContractResponse {
  const { entryPoint, address, input } = invocation;
  const state = contractState(ctx, address);
  const store = keeper.options.protectState?.(state, address) ?? state;
  const meters: MeterReading[] = [];
  const storage: CallStorage = new CallStorage(store, (amount, location, wasmGas) => {
    const gasBefore = ctx.gas.consumed - invocation.gasAtStart;
    meters.push({ access: storage.trace.length - 1, gasBefore, gasAfter: gasBefore + amount, wasmGas });
    ctx.gas.consume(amount, location);
  });
  const gasBeforeWasm = ctx.gas.consumed;
  let run: WasmRun | undefined;
  let ok = false;
  try {
    run = refuse(invocation) ?? enter(keeper, ctx, invocation, storage);
    chargeWasm(ctx, run.wasmGas);
    if (run.output instanceof EnclaveError) throw run.output;
    const result = parseOutput(run.output, entryPoint === "query");
    if (typeof result === "string") throw contractError(FAILURES[entryPoint], result, input);
    // The keeper charges a successful reply a second time.
    if (entryPoint === "reply") chargeWasm(ctx, run.wasmGas);
    ok = true;
    return result;
  } catch (error) {
    if (!(error instanceof EnclaveError)) throw error;
    throw FAILURES[entryPoint](error.failure === "outOfGas" ? "Out of gas" : error.message);
  } finally {
    const held = Math.ceil((run?.wasmGasHeld ?? 0) / WASM_GAS_PER_SDK_GAS);
    const call: ContractCall = {
      entryPoint,
      contract: ctx.addressText(address),
      height: ctx.height,
      txHash: ctx.tx?.hash,
      ok,
      gasUsed: ctx.gas.consumed - invocation.gasAtStart,
      gasNeeded: Math.max(gasBeforeWasm + held, ctx.gas.consumed + 1),
      wasmGas: run?.wasmGas ?? 0,
      wasmGasHeld: run?.wasmGasHeld ?? 0,
      trace: storage.trace,
      meters,
    };
    keeper.options.onCall(call, run?.output instanceof EnclaveError ? undefined : run?.output);
  }
}

function refuse({ entryPoint, input, code }: Invocation): WasmRun | undefined {
  let refusal = input.refusal;
  if (!input.session && MUST_BE_ENCRYPTED.includes(entryPoint)) refusal ??= "decrypt";
  if (input.codeHash !== undefined && input.codeHash.toLowerCase() !== code.hash) refusal ??= "validation";
  return refusal && { output: new EnclaveError(refusal), wasmGas: 0, wasmGasHeld: 0 };
}

function enter(keeper: Contracts, ctx: Context, invocation: Invocation, storage: CallStorage): WasmRun {
  const { entryPoint, code, input, info, queryDepth = 1 } = invocation;
  const funds = info?.funds.map(({ denom, amount }) => ({ denom, amount }));
  if (funds?.some(({ amount }) => BigInt(amount) >= 2n ** 128n)) throw new EnclaveError("deserialize");
  return runWasm({
    code,
    entryPoint,
    env: environment(keeper.options.seed, ctx, invocation),
    info: info && JSON.stringify({ sender: info.sender, funds }),
    msg: input.msg,
    wasmGasLimit: Math.min(ctx.gas.remaining * WASM_GAS_PER_SDK_GAS, MAX_WASM_GAS_PER_CALL),
    storage,
    queryChain: (request, gasLimit) => answerQuery(keeper, ctx, { request, gasLimit, queryDepth }),
  });
}

function environment(seed: string, ctx: Context, { entryPoint, address, code }: Invocation): string {
  const contract = ctx.addressText(address);
  const drawRandom = (): Uint8Array =>
    entryPoint === "query"
      ? Uint8Array.of(0)
      : sha256([seed, ctx.height, ctx.tx?.hash, contract, nextId(unmetered(ctx), "call")].join());
  return JSON.stringify({
    block: {
      height: ctx.height,
      time: String(ctx.timeNs),
      chain_id: ctx.chainId,
      random: code.wantsRandom ? toBase64(drawRandom()) : undefined,
    },
    contract: { address: contract, code_hash: code.hash },
    transaction: ctx.tx ? { index: ctx.tx.index, hash: ctx.tx.hash } : null,
  });
}

function chargeWasm(ctx: Context, wasmGas: number): void {
  ctx.gas.consume(Math.floor(wasmGas / WASM_GAS_PER_SDK_GAS) + 1, "wasm contract");
  if (ctx.gas.remaining === 0) throw new OutOfGas("Wasmer function execution");
}

/** The chain says "encrypted" of both kinds. What it encrypts is the JSON string less its outer quotes. */
function contractError(kind: ErrorKind, text: string, { session }: Input): ContractError {
  if (!session) return new ContractError(kind(`encrypted: ${text}`), text);
  const escaped = JSON.stringify(text).replace(/^"+|"+$/g, "");
  return new ContractError(kind(`encrypted: ${toBase64(session.encrypt(escaped))}`), escaped);
}
