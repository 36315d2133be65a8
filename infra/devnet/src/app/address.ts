import { ripemd160 } from "@noble/hashes/legacy.js";
import { bech32 } from "@scure/base";
import { sha256 } from "./bytes.ts";
import { messageOf, sdkErrors } from "./errors.ts";

const MAX_BECH32_LENGTH = 1023;

export function encodeAddress(prefix: string, bytes: Uint8Array): string {
  return bech32.encode(prefix, bech32.toWords(bytes), MAX_BECH32_LENGTH);
}

/** The SDK's `AccAddressFromBech32`: either letter case, 1 to 255 bytes. Throws `sdk`/7. */
export function decodeAddress(prefix: string, address: string): Uint8Array {
  if (address.trim() === "") throw sdkErrors.invalidAddress("empty address string is not allowed");
  let found: string;
  let bytes: Uint8Array;
  try {
    const decoded = bech32.decode(address as `${string}1${string}`, MAX_BECH32_LENGTH);
    found = decoded.prefix;
    bytes = bech32.fromWords(decoded.words);
  } catch (error) {
    throw sdkErrors.invalidAddress(`decoding bech32 failed: ${messageOf(error)}`);
  }
  if (found !== prefix)
    throw sdkErrors.invalidAddress(`invalid Bech32 prefix; expected ${prefix}, got ${found}`);
  if (bytes.length === 0) throw sdkErrors.invalidAddress("addresses cannot be empty");
  if (bytes.length > 255) throw sdkErrors.invalidAddress(`address max length is 255, got ${bytes.length}`);
  return bytes;
}

export function moduleAddress(name: string): Uint8Array {
  return sha256(name).subarray(0, 20);
}

/** The address of a compressed secp256k1 key. */
export function keyAddress(publicKey: Uint8Array): Uint8Array {
  return ripemd160(sha256(publicKey));
}
