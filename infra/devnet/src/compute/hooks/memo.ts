/** The memos and messages of x/ibc-hooks/wasm_hook.go, and how the enclave reads the same memos. */
import { isDeepStrictEqual } from "node:util";
import { ChainError, decodeAddress, type JsonObject, toBase64, toText } from "../../app/index.ts";
import { goJson } from "../../ibc/go-json.ts";
import { parseRewritten } from "../json-tokens.ts";
import { ADDRESS_PREFIX } from "../vm/imports.ts";

export interface HookCall {
  readonly contract: string;
  /** After Go has decoded and encoded it again. */
  readonly msg: Uint8Array;
}

/** The call, or what is wrong with it. Undefined for a memo that asks for none. */
export function parseHookMemo(memo: string, receiver: string): HookCall | string | undefined {
  const wasm = parseObject(memo)?.wasm;
  if (wasm === undefined) return undefined;
  const malformed = (reason: string): string =>
    `wasm metadata not properly formatted for: '${memo}'. ${reason}`;
  if (!isObject(wasm)) return malformed("wasm metadata is not a valid JSON map object");
  const { contract, msg } = wasm;
  if (typeof contract !== "string") return malformed('Could not find key wasm["contract"]');
  if (!isAddress(contract)) return malformed('wasm["contract"] is not a valid bech32 address');
  if (contract !== receiver) {
    return malformed('wasm["contract"] should be the same as the receiver of the packet');
  }
  if (msg === undefined || msg === null) return malformed('Could not find key wasm["msg"]');
  if (!isObject(msg)) return malformed('wasm["msg"] is not a map object');
  return { contract, msg: Buffer.from(goJson(msg)) };
}

/** Whether the enclave finds `msg` in this memo. It does not when Go has changed a number. */
export function memoHolds(memo: string, msg: Uint8Array): boolean {
  const called = calledMessage(msg);
  return called !== undefined && isDeepStrictEqual(signedMessage(memo), called);
}

/** A memo's `msg`, as the enclave compares it. */
export function signedMessage(memo: string): unknown {
  const signed = exactOrNothing(memo) as { "s:wasm"?: { "s:msg"?: unknown } } | null | undefined;
  return signed?.["s:wasm"]?.["s:msg"];
}

/** A call's `msg` in the same form. */
export function calledMessage(msg: Uint8Array): unknown {
  return exactOrNothing(toText(msg));
}

function exactOrNothing(json: string): unknown {
  try {
    return exactValue(json);
  } catch {
    return undefined;
  }
}

/** JSON as serde_json compares it: 64-bit integers exactly, and never equal to a float. */
function exactValue(json: string): unknown {
  return parseRewritten(json, {
    string: (token) => {
      if (/\p{Surrogate}/u.test(JSON.parse(token))) throw new SyntaxError("lone surrogate");
      return `"s:${token.slice(1)}`;
    },
    number: (token) => {
      const isInteger = /^-?\d+$/.test(token) && BigInt(token) >= -(2n ** 63n) && BigInt(token) < 2n ** 64n;
      return isInteger ? `"i:${token}"` : `"f:${Number(token)}"`;
    },
  });
}

/** The contract that a memo names to be called back. Null if it names something else, undefined if nothing. */
export function callbackOf(memo: string): string | null | undefined {
  const contract = parseObject(memo)?.ibc_callback;
  if (contract === undefined) return undefined;
  return typeof contract === "string" && isAddress(contract) ? contract : null;
}

/** The sudo message for an acknowledgement or, without one, for a timeout. */
export function lifecycleMessage(
  channel: string,
  sequence: bigint,
  acknowledgement?: Uint8Array,
): Uint8Array {
  const packet = { channel, sequence: Number(sequence) };
  if (!acknowledgement)
    return Buffer.from(JSON.stringify({ ibc_lifecycle_complete: { ibc_timeout: packet } }));
  const error = parseObject(toText(acknowledgement))?.error;
  // Go encodes the bytes as JSON and then puts that text, quotes and all, into a string.
  const ack = `"${toBase64(acknowledgement)}"`;
  const success = typeof error !== "string" || error === "";
  return Buffer.from(JSON.stringify({ ibc_lifecycle_complete: { ibc_ack: { ...packet, ack, success } } }));
}

/** Go fails on a number beyond float64, and then takes the memo for plain text. */
function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text, (_key, item: unknown) => {
      if (typeof item === "number" && !Number.isFinite(item)) throw new RangeError("beyond float64");
      return item;
    });
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isAddress(text: string): boolean {
  try {
    decodeAddress(ADDRESS_PREFIX, text);
    return true;
  } catch (error) {
    if (error instanceof ChainError) return false;
    throw error;
  }
}
