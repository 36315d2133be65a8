// CCL envelopes built by hand, so that tests can lie in any field.
import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { randomBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { keySigner } from "@sealgate/sdk/seal";
import { secretOf } from "@sealgate/testkit/parts";

export const cosmosKey = (name: string, prefix = "osmo") => keySigner("adr036", secretOf(name), { prefix });
export const base64Json = (value: unknown): string => base64.encode(Buffer.from(JSON.stringify(value)));

export async function cclEnvelope(
  gatewayKey: string,
  signer: ReturnType<typeof cosmosKey>,
  action: object,
  lies: object = {},
) {
  const ephemeral = secp256k1.utils.randomSecretKey();
  const nonce = randomBytes(12);
  const plaintext = JSON.stringify({
    user_address: signer.address,
    user_pubkey: base64.encode(signer.publicKey),
    hrp: signer.address.slice(0, signer.address.lastIndexOf("1")),
    msg: base64Json({ extension: { msg: action } }),
    ...lies,
  });
  const key = sha256(secp256k1.getSharedSecret(ephemeral, base64.decode(gatewayKey)));
  const payload = chacha20poly1305(key, nonce).encrypt(Buffer.from(plaintext));
  return {
    encrypted: {
      payload: base64.encode(payload),
      payload_hash: base64.encode(sha256(payload)),
      payload_signature: base64.encode(await signer.signArbitrary(sha256(payload))),
      user_key: base64.encode(secp256k1.getPublicKey(ephemeral)),
      nonce: base64.encode(nonce),
    },
  };
}
