/** The enclave's signature functions, with libsecp256k1's and ed25519-zebra's verdicts. */
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToNumberBE } from "@noble/curves/utils.js";
import { toHex } from "../../app/bytes.ts";
import { Memo } from "../../app/memo.ts";

export const CODE = {
  valid: 0,
  invalid: 1,
  hashFormat: 3,
  signatureFormat: 4,
  publicKeyFormat: 5,
  batch: 7,
  generic: 10,
  privateKeyFormat: 1000,
} as const;

const PUBLIC_KEY_LENGTHS: Readonly<Record<number, number>> = { 2: 33, 3: 33, 4: 65, 6: 65, 7: 65 };

/** Tests deliver one envelope many times, and checking its signature here takes as long as all the wasm. */
function remembered<Args extends (Uint8Array | number)[], Result>(
  check: (...args: Args) => Result,
): (...args: Args) => Result {
  const results = new Memo<Result>(256);
  return (...args) =>
    results.get(args.map((arg) => (typeof arg === "number" ? arg : toHex(arg))).join(), () => check(...args));
}

export const secp256k1Verify = remembered(verifySecp256k1);
export const secp256k1Recover = remembered(recoverSecp256k1);
export const ed25519Verify = remembered(verifyEd25519);

/** A high-S signature is invalid: the enclave does not normalise. */
function verifySecp256k1(hash: Uint8Array, signature: Uint8Array, publicKey: Uint8Array): number {
  if (hash.length !== 32) return CODE.hashFormat;
  if (signature.length !== 64) return CODE.signatureFormat;
  if (PUBLIC_KEY_LENGTHS[publicKey[0] ?? 0] !== publicKey.length) return CODE.publicKeyFormat;
  const key = withoutHybridTag(publicKey);
  const overflows = [signature.subarray(0, 32), signature.subarray(32)].some(
    (half) => bytesToNumberBE(half) >= secp256k1.Point.Fn.ORDER,
  );
  if (overflows || !secp256k1.utils.isValidPublicKey(key)) return CODE.generic;
  return secp256k1.verify(signature, hash, key, { prehash: false, lowS: true }) ? CODE.valid : CODE.invalid;
}

/** Tags 6 and 7 mark an uncompressed key that also states the parity of y, which must be true. */
function withoutHybridTag(key: Uint8Array): Uint8Array {
  return key[0] === 6 + ((key.at(-1) ?? 0) & 1) ? Uint8Array.of(4, ...key.subarray(1)) : key;
}

/** The compressed key or an error code. Recovery, unlike verification, takes either S. */
function recoverSecp256k1(hash: Uint8Array, signature: Uint8Array, id: number): Uint8Array | number {
  if (hash.length !== 32) return CODE.hashFormat;
  if (signature.length !== 64) return CODE.signatureFormat;
  if (id < 0 || id > 3) return CODE.generic;
  try {
    return secp256k1.recoverPublicKey(Uint8Array.of(id, ...signature), hash, { prehash: false });
  } catch {
    return CODE.generic;
  }
}

export function secp256k1Sign(message: Uint8Array, privateKey: Uint8Array): Uint8Array | number {
  if (!secp256k1.utils.isValidSecretKey(privateKey)) return CODE.privateKeyFormat;
  return secp256k1.sign(message, privateKey);
}

function verifyEd25519(message: Uint8Array, signature: Uint8Array, publicKey: Uint8Array): number {
  if (signature.length !== 64) return CODE.signatureFormat;
  if (!ed25519.utils.isValidPublicKey(publicKey, true)) return CODE.publicKeyFormat;
  return ed25519.verify(signature, message, publicKey, { zip215: true }) ? CODE.valid : CODE.invalid;
}

export function ed25519Sign(message: Uint8Array, privateKey: Uint8Array): Uint8Array | number {
  return privateKey.length === 32 ? ed25519.sign(message, privateKey) : CODE.privateKeyFormat;
}

type BatchItem = readonly [message: Uint8Array, signature: Uint8Array, publicKey: Uint8Array];

/** One message, or one key, may stand for all. Undefined when the counts do not fit. */
export function pairBatch(
  messages: readonly Uint8Array[],
  signatures: readonly Uint8Array[],
  keys: readonly Uint8Array[],
): BatchItem[] | undefined {
  const fits = (full: readonly unknown[], other: readonly unknown[]): boolean =>
    full.length === signatures.length && (other.length === signatures.length || other.length === 1);
  if (!fits(messages, keys) && !fits(keys, messages)) return undefined;
  const pick = (items: readonly Uint8Array[], index: number): Uint8Array =>
    items[index % items.length] ?? new Uint8Array();
  return signatures.map((signature, index) => [pick(messages, index), signature, pick(keys, index)]);
}

export function ed25519BatchVerify(batch: readonly BatchItem[]): number {
  for (const [, signature, publicKey] of batch) {
    if (signature.length !== 64) return CODE.signatureFormat;
    if (publicKey.length !== 32) return CODE.publicKeyFormat;
  }
  return batch.every((item) => ed25519Verify(...item) === CODE.valid) ? CODE.valid : CODE.invalid;
}
