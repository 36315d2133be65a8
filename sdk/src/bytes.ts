import { sha256 } from "@noble/hashes/sha2.js";
import { randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { hex } from "@scure/base";

export const toUtf8 = utf8ToBytes;

export function fromUtf8(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

export function byteLength(text: string): number {
  return toUtf8(text).length;
}

export function sha256Hex(data: string | Uint8Array): string {
  return hex.encode(sha256(typeof data === "string" ? toUtf8(data) : data));
}

export function randomHex(bytes: number): string {
  return hex.encode(randomBytes(bytes));
}

/** Parsed JSON, or undefined. The parser's own error is dropped because it quotes the text. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
