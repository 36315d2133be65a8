// ECDH on secp256k1, HKDF-SHA256 (RFC 5869) and ChaCha20-Poly1305 (RFC 8439): see docs/protocol.md.
import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToNumberBE } from "@noble/curves/utils.js";
import { hkdf } from "@noble/hashes/hkdf.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes, randomBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { byteLength, toUtf8 } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import type { Signed } from "../signers/signer.ts";
import { roundToBlock } from "./padding.ts";
import type { Target } from "./text.ts";

export interface GatewayKey {
  readonly keyId: number;
  /** Compressed, in base64. */
  readonly publicKey: string;
}

/** The execute message that the public sees. */
export interface Envelope {
  readonly sealed: {
    readonly key_id: number;
    readonly ephemeral_key: string;
    readonly nonce: string;
    readonly ciphertext: string;
  };
}

export interface Sealed {
  readonly envelope: Envelope;
  /** Opens this envelope's receipt, and nothing else. */
  readonly receiptKey: Uint8Array;
}

/** For reproducing test vectors. Reusing either value breaks the encryption. */
export interface FixedRandomness {
  readonly ephemeralKey?: Uint8Array;
  readonly nonce?: Uint8Array;
}

type Point = InstanceType<typeof secp256k1.Point>;

export const NONCE_BYTES = 12;
// A small window: the table costs about one multiplication and makes each later one much cheaper.
const TABLE_WINDOW = 4;
let lastRecipient: { publicKey: string; point: Point } | undefined;

export function seal(
  signed: Signed,
  recipient: Target & GatewayKey,
  options: FixedRandomness & { readonly paddedLength?: number } = {},
): Sealed {
  if (signed.credentials.some((credential) => "sender" in credential)) {
    throw new InvalidInputError("The sender credential cannot be sealed.", {
      advice: "Use secretTransport.",
    });
  }
  const json = JSON.stringify(signed);
  const size = byteLength(json);
  const length = roundToBlock(Math.max(size, options.paddedLength ?? 0));
  checkLimit("The signed request", length, LIMITS.plaintextBytes, "bytes");
  return sealBytes(toUtf8(json + " ".repeat(length - size)), recipient, options);
}

/** Seals the bytes as they are, with no padding and no check. */
export function sealBytes(
  plaintext: Uint8Array,
  recipient: Target & GatewayKey,
  {
    ephemeralKey = secp256k1.utils.randomSecretKey(),
    nonce = randomBytes(NONCE_BYTES),
  }: FixedRandomness = {},
): Sealed {
  const ephemeralPublicKey = secp256k1.getPublicKey(ephemeralKey);
  const secret = sharedPoint(ephemeralKey, recipient.publicKey).subarray(1);
  const salt = concatBytes(ephemeralPublicKey, base64.decode(recipient.publicKey));
  const derive = (use: string): Uint8Array => hkdf(sha256, secret, salt, toUtf8(`sealgate/v1/${use}`), 32);
  const ciphertext = chacha20poly1305(derive("request"), nonce, associatedData(recipient)).encrypt(plaintext);
  const sealed = {
    key_id: recipient.keyId,
    ephemeral_key: base64.encode(ephemeralPublicKey),
    nonce: base64.encode(nonce),
    ciphertext: base64.encode(ciphertext),
  };
  return { envelope: { sealed }, receiptKey: derive("receipt") };
}

/** The compressed ECDH point. */
export function sharedPoint(privateKey: Uint8Array, publicKey: string): Uint8Array {
  if (lastRecipient?.publicKey !== publicKey) {
    lastRecipient = { publicKey, point: parseGatewayKey(publicKey).precompute(TABLE_WINDOW) };
  }
  return lastRecipient.point.multiply(bytesToNumberBE(privateKey)).toBytes(true);
}

function parseGatewayKey(publicKey: string): Point {
  try {
    const bytes = base64.decode(publicKey);
    if (bytes.length !== 33) throw new RangeError(`got ${bytes.length} bytes`);
    return secp256k1.Point.fromBytes(bytes);
  } catch (cause) {
    throw new InvalidInputError("The gateway key is not a compressed secp256k1 key in base64.", { cause });
  }
}

export function associatedData({ chainId, contract }: Target): Uint8Array {
  return toUtf8(`sealgate/v1\n${chainId}\n${contract}`);
}
