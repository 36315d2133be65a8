import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { sha256, toHex, view } from "./bytes.ts";
import { Memo } from "./memo.ts";

const SCHEMES = {
  ed25519: { spki: "302a300506032b6570032100", keyLength: 32, digest: null },
  secp256k1: { spki: "3036301006072a8648ce3d020106052b8104000a032200", keyLength: 33, digest: "sha256" },
} as const;

const SECP256K1_HALF_ORDER = "7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0";

const keys = new Memo<KeyObject>(2_000);
// A signature is checked on entering the mempool and again in its block.
const verdicts = new Memo<boolean>(10_000);

export function verifyEd25519(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  return verifyOnce("ed25519", publicKey, message, signature);
}

/** A compressed key and `r ‖ s` over the SHA-256 of the message. A high `s` is invalid, as in the SDK. */
export function verifySecp256k1(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  if (toHex(signature.subarray(32)) > SECP256K1_HALF_ORDER) return false;
  return verifyOnce("secp256k1", publicKey, message, signature);
}

function verifyOnce(
  scheme: keyof typeof SCHEMES,
  publicKey: Uint8Array,
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  const { spki, keyLength, digest } = SCHEMES[scheme];
  if (publicKey.length !== keyLength || signature.length !== 64) return false;
  const der = spki + toHex(publicKey);
  const id = Buffer.concat([publicKey, signature, sha256(message)]).toString("latin1");
  return verdicts.get(id, () => {
    try {
      const key = keys.get(der, () =>
        createPublicKey({ key: Buffer.from(der, "hex"), format: "der", type: "spki" }),
      );
      return verify(digest, message, { key, dsaEncoding: "ieee-p1363" }, view(signature));
    } catch {
      // The key is not a point on the curve.
      return false;
    }
  });
}
