// The envelope of Secret's CCL SDK. It is signed blind, unpadded, and names no chain, contract or expiry.
import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { randomBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { prefixOf } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import { checkCclSigner } from "../gateway/query-auth.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { type FixedRandomness, NONCE_BYTES, sharedPoint } from "../seal/envelope.ts";
import { toJson } from "../seal/text.ts";
import type { CosmosSigner } from "../signers/adr036.ts";

export interface CclEnvelope {
  readonly encrypted: {
    readonly nonce: string;
    readonly user_key: string;
    readonly payload: string;
    readonly payload_hash: string;
    readonly payload_signature: string;
  };
}

export interface CclRequest extends FixedRandomness {
  /** A whole execute message, normally `{ extension: { msg } }`. */
  readonly message: object;
  /** The contract's `encryption_key`, in base64. */
  readonly gatewayKey: string;
  readonly signer: CosmosSigner;
}

export async function sealCcl(request: CclRequest): Promise<CclEnvelope> {
  const {
    signer,
    ephemeralKey = secp256k1.utils.randomSecretKey(),
    nonce = randomBytes(NONCE_BYTES),
  } = request;
  checkCclSigner(signer);
  const plaintext = toUtf8(
    JSON.stringify({
      user_address: signer.address,
      user_pubkey: base64.encode(signer.publicKey),
      hrp: prefixOf(signer.address),
      msg: base64.encode(toUtf8(toJson(request.message))),
    }),
  );
  checkLimit("The CCL payload", plaintext.length, LIMITS.plaintextBytes, "bytes");
  const payload = chacha20poly1305(sha256(sharedPoint(ephemeralKey, request.gatewayKey)), nonce).encrypt(
    plaintext,
  );
  const hash = sha256(payload);
  return {
    encrypted: {
      nonce: base64.encode(nonce),
      user_key: base64.encode(secp256k1.getPublicKey(ephemeralKey)),
      payload: base64.encode(payload),
      payload_hash: base64.encode(hash),
      payload_signature: base64.encode(await signer.signArbitrary(hash)),
    },
  };
}
