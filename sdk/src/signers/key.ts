// Signers for plain private keys: scripts, servers, session keys and tests.
import { ed25519 } from "@noble/curves/ed25519.js";
import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base58, base64, base64urlnopad } from "@scure/base";
import { toBech32, toEthereumAddress } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import { adr036Document, aminoDigest, type CosmosSigner, cosmosAccount, cosmosSigner } from "./adr036.ts";
import {
  type EthereumMethod,
  ethereumAccount,
  ethereumCredential,
  ethereumDigest,
} from "./ethereum-digest.ts";
import { type CredentialKind, type Signer, withoutPrompt } from "./signer.ts";
import { assertedBytes, challengeOf, p256Address, passkeyCredential } from "./webauthn.ts";

export type KeyKind = Exclude<CredentialKind, "sender"> | "adr036-keccak";

export interface KeyOptions {
  /** The bech32 prefix of a secp256k1 key's address. Default `osmo`. */
  readonly prefix?: string;
  /** The relying party that a software passkey answers for. Default `localhost`. */
  readonly rpId?: string;
}

const USER_PRESENT_AND_VERIFIED = 0x05;

/** A signer of any credential kind for a 32-byte private key, random unless given. */
export function keySigner(
  kind: "adr036" | "adr036-keccak",
  privateKey?: Uint8Array,
  options?: KeyOptions,
): CosmosSigner;
export function keySigner(kind: KeyKind, privateKey?: Uint8Array, options?: KeyOptions): Signer;
export function keySigner(kind: KeyKind, privateKey?: Uint8Array, options: KeyOptions = {}): Signer {
  return withoutPrompt(signerOf(kind, privateKey, options));
}

function signerOf(kind: KeyKind, privateKey: Uint8Array | undefined, options: KeyOptions): Signer {
  const { prefix = "osmo", rpId = "localhost" } = options;
  const curve = kind === "ed25519" ? ed25519 : kind === "passkey" || kind === "secp256r1" ? p256 : secp256k1;
  const key = privateKey?.slice() ?? curve.utils.randomSecretKey();
  if (!curve.utils.isValidSecretKey(key)) {
    throw new InvalidInputError(
      `This is not a ${kind} private key: expected 32 bytes within the curve's order.`,
    );
  }
  const publicKey = curve.getPublicKey(key);
  const raw = (text: string): { public_key: string; signature: string } => ({
    public_key: base64.encode(publicKey),
    signature: base64.encode(curve.sign(toUtf8(text), key)),
  });

  switch (kind) {
    case "adr036":
    case "adr036-keccak":
      return cosmosKey(key, publicKey, prefix, kind === "adr036-keccak");
    case "eip191":
    case "eip712":
      return ethereumKey(kind, key, publicKey);
    case "passkey":
      return softwarePasskey(key, publicKey, rpId);
    case "ed25519":
      return { kind, address: base58.encode(publicKey), sign: async (text) => ({ ed25519: raw(text) }) };
    case "secp256r1":
      return { kind, address: p256Address(publicKey), sign: async (text) => ({ secp256r1: raw(text) }) };
    case "secp256k1": {
      const address = toBech32(prefix, cosmosAccount(publicKey));
      return { kind, address, sign: async (text) => ({ secp256k1: raw(text) }) };
    }
    default:
      throw new InvalidInputError(`${JSON.stringify(kind)} is not a kind of key.`);
  }
}

function cosmosKey(key: Uint8Array, publicKey: Uint8Array, prefix: string, keccak: boolean): CosmosSigner {
  const address = toBech32(prefix, (keccak ? ethereumAccount : cosmosAccount)(publicKey));
  return cosmosSigner({
    address,
    publicKey,
    keccak,
    signArbitrary: async (data) =>
      secp256k1.sign(aminoDigest(adr036Document(address, data), keccak), key, { prehash: false }),
  });
}

function ethereumKey(method: EthereumMethod, key: Uint8Array, publicKey: Uint8Array): Signer {
  return {
    kind: method,
    address: toEthereumAddress(ethereumAccount(publicKey)),
    async sign(text) {
      const signed = secp256k1.sign(ethereumDigest(method, text), key, {
        prehash: false,
        format: "recovered",
      });
      const v = signed.subarray(0, 1).map((recovery) => recovery + 27);
      return ethereumCredential(method, concatBytes(signed.subarray(1), v));
    },
  };
}

function softwarePasskey(key: Uint8Array, publicKey: Uint8Array, rpId: string): Signer {
  const flagsAndCounter = Uint8Array.of(USER_PRESENT_AND_VERIFIED, 0, 0, 0, 0);
  const authenticatorData = concatBytes(sha256(toUtf8(rpId)), flagsAndCounter);
  return {
    kind: "passkey",
    address: p256Address(publicKey),
    async sign(text) {
      const challenge = base64urlnopad.encode(challengeOf(text));
      const client = { type: "webauthn.get", challenge, origin: `https://${rpId}`, crossOrigin: false };
      const asserted = { authenticatorData, clientData: toUtf8(JSON.stringify(client)) };
      const signature = p256.sign(assertedBytes(asserted), key, { format: "der" });
      return passkeyCredential(publicKey, rpId, { ...asserted, signature });
    },
  };
}
