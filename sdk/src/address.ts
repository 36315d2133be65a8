// An account is 20 bytes; an address is any spelling of one. See docs/protocol.md.
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { concatBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { base58, bech32, hex } from "@scure/base";
import { InvalidInputError } from "./errors.ts";

const ACCOUNT_BYTES = 20;
const MAX_ADDRESS_LENGTH = 90;
const BECH32_SHAPE = /^[a-z][a-z0-9_@-]*1[a-z0-9]{6,}$/i;
const BASE58_KEY_SHAPE = /^[1-9A-HJ-NP-Za-km-z]{32,44}$/;

/** The account behind a bech32 address of any prefix, a `0x` address or a Solana address. */
export function accountOf(address: string): Uint8Array {
  if (address.length > MAX_ADDRESS_LENGTH) throw notAnAddress(address, "it is too long");
  if (/^0x/i.test(address)) return ethereumAccount(address);

  const decoded = bech32.decodeUnsafe(address, MAX_ADDRESS_LENGTH);
  if (decoded) {
    if (decoded.prefix.includes("1")) throw notAnAddress(address, "its prefix holds a 1");
    const bytes = bech32.fromWordsUnsafe(decoded.words);
    if (bytes && bytes.length === ACCOUNT_BYTES) return bytes;
    throw notAnAddress(address, `it does not hold ${ACCOUNT_BYTES} bytes, so no key can act for it`);
  }

  if (bech32.decodeUnsafe(address.toLowerCase(), MAX_ADDRESS_LENGTH)) {
    throw notAnAddress(address, "it mixes upper and lower case");
  }
  // A mistyped bech32 address can be valid base58. Unlike a Solana address, it is nearly all in one case.
  const mixedCase = [/[a-z]/g, /[A-Z]/g].every((letters) => (address.match(letters)?.length ?? 0) > 2);
  const key = mixedCase && BASE58_KEY_SHAPE.test(address) ? base58.decode(address) : undefined;
  if (key?.length === 32) return taggedAccount("ed25519", key);
  if (!mixedCase && BECH32_SHAPE.test(address)) throw notAnAddress(address, "its checksum is wrong");
  throw notAnAddress(address, "expected bech32 (osmo1…), 0x and 40 hex digits, or a Solana address");
}

/** Whether two addresses name one account. Never compare their text. */
export function sameAccount(first: string, second: string): boolean {
  return hex.encode(accountOf(first)) === hex.encode(accountOf(second));
}

/** The account of a key type that has no 20-byte address of its own. */
export function taggedAccount(keyType: "ed25519" | "p256", publicKey: Uint8Array): Uint8Array {
  return sha256(concatBytes(utf8ToBytes(`sealgate/${keyType}`), publicKey)).slice(0, ACCOUNT_BYTES);
}

export function toBech32(prefix: string, account: Uint8Array): string {
  return bech32.encode(prefix, bech32.toWords(account));
}

export function prefixOf(bech32Address: string): string {
  return bech32Address.slice(0, bech32Address.lastIndexOf("1")).toLowerCase();
}

/**
 * The prefix of a withdrawal's recipient, or none for an account that is not spelled in bech32. Contracts and
 * other 32-byte addresses can receive a withdrawal, though they cannot hold a private balance.
 */
export function recipientPrefix(address: string): string | undefined {
  const prefix = bech32.decodeUnsafe(address)?.prefix;
  // This throws, with the reason, for what is no address at all.
  if (prefix === undefined) accountOf(address);
  return prefix;
}

/** The EIP-55 spelling, whose letter case is a checksum. */
export function toEthereumAddress(account: Uint8Array): string {
  const digits = hex.encode(account);
  const hash = hex.encode(keccak_256(utf8ToBytes(digits)));
  const cased = Array.from(digits, (digit, at) => (hash.charAt(at) >= "8" ? digit.toUpperCase() : digit));
  return `0x${cased.join("")}`;
}

function ethereumAccount(address: string): Uint8Array {
  const digits = address.slice(2);
  if (!/^[0-9a-f]{40}$/i.test(digits)) throw notAnAddress(address, "0x must be followed by 40 hex digits");
  const account = hex.decode(digits.toLowerCase());
  const mixedCase = digits !== digits.toLowerCase() && digits !== digits.toUpperCase();
  if (mixedCase && toEthereumAddress(account).slice(2) !== digits) {
    throw notAnAddress(address, "its checksum is wrong");
  }
  return account;
}

function notAnAddress(address: string, cause: string): InvalidInputError {
  return new InvalidInputError(`${JSON.stringify(address.slice(0, 70))} is not an address: ${cause}.`);
}
