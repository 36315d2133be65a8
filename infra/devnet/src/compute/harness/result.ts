import { ChainError, messageOf, OutOfGas } from "../../app/index.ts";
import type { ContractCall } from "../keeper/calls.ts";
import type { ContractAttribute } from "../keeper/response.ts";
import type { StorageAccess } from "../vm/storage.ts";

/** One call and all that followed from it: submessages and replies. Nothing in it is encrypted. */
export interface CallResult {
  readonly ok: boolean;
  /** The contract's own text, or else the chain's. */
  readonly error: string | undefined;
  readonly outOfGas: boolean;
  readonly data: Uint8Array | undefined;
  readonly attributes: readonly ContractAttribute[];
  readonly events: readonly { type: string; attributes: ContractAttribute[] }[];
  /** Submessages, in the contract's JSON. */
  readonly messages: readonly unknown[];
  /** SDK gas. The bank's and IBC's own work, and the transaction's size, are not counted. */
  readonly gasUsed: number;
  /** The least gas limit with which the call succeeds. */
  readonly gasNeeded: number;
  readonly trace: readonly StorageAccess[];
  readonly calls: readonly ContractCall[];
}

export interface TransactionResult {
  /** Otherwise all of it was undone. Its gas is public either way. */
  readonly ok: boolean;
  readonly outOfGas: boolean;
  readonly gasUsed: number;
  /** Of the messages that ran. Each counts its own gas, as if it had been the first. */
  readonly results: readonly CallResult[];
}

export interface ObservedCall {
  readonly call: ContractCall;
  readonly output: Buffer | undefined;
}

interface RawOutput {
  readonly Ok?: Pick<CallResult, "attributes" | "events" | "messages">;
  readonly Err?: unknown;
}

/** Anything else is a fault of the harness or its caller. A RangeError stands for a panic of the node. */
export function isCallFailure(error: unknown): error is Error {
  return error instanceof ChainError || error instanceof OutOfGas || error instanceof RangeError;
}

export function summarize(
  outcome: Uint8Array | undefined | Error,
  observed: readonly ObservedCall[],
  gas: { readonly before: number; readonly after: number },
): CallResult {
  const gasUsed = gas.after - gas.before;
  const failed = outcome instanceof Error;
  const calls = observed.map(({ call }) => call);
  const responses = observed
    .filter(({ call }) => !failed && call.ok && call.entryPoint !== "query")
    .flatMap(({ output }) => parse(output).Ok ?? []);
  const contractText = outcome instanceof ChainError ? parse(observed.at(-1)?.output).Err : undefined;
  return {
    ok: !failed,
    error: failed ? (typeof contractText === "string" ? contractText : messageOf(outcome)) : undefined,
    outOfGas: outcome instanceof OutOfGas,
    data: failed ? undefined : outcome,
    attributes: responses.flatMap(({ attributes }) => attributes),
    events: responses.flatMap(({ events }) => events),
    messages: responses.flatMap(({ messages }) => messages),
    gasUsed,
    gasNeeded: Math.max(gasUsed, ...calls.map(({ gasNeeded }) => gasNeeded - gas.before)),
    trace: calls.flatMap(({ trace }) => trace),
    calls,
  };
}

function parse(output: Buffer | undefined): RawOutput {
  try {
    return JSON.parse(output?.toString() ?? "{}") ?? {};
  } catch {
    return {};
  }
}
