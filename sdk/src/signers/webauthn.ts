// https://www.w3.org/TR/webauthn-3/#sctn-verifying-assertion
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base64, base64urlnopad } from "@scure/base";
import { taggedAccount, toBech32 } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import type { Credential } from "./signer.ts";

export interface Assertion {
  readonly authenticatorData: Uint8Array;
  readonly clientData: Uint8Array;
  /** ASN.1 DER, as the authenticator gave it. */
  readonly signature: Uint8Array;
}

/** COSE's name for ECDSA on P-256 with SHA-256. */
export const ES256 = -7;

/** A binary field of an answer. Browsers give an ArrayBuffer; password managers also a view, or either base64. */
export function bytesOf(field: unknown): Uint8Array {
  if (typeof field === "string") {
    return base64urlnopad.decode(field.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, ""));
  }
  return ArrayBuffer.isView(field)
    ? new Uint8Array(field.buffer, field.byteOffset, field.byteLength)
    : new Uint8Array(field as ArrayBuffer);
}

export function challengeOf(text: string): Uint8Array {
  return sha256(toUtf8(text));
}

export function assertedBytes({ authenticatorData, clientData }: Omit<Assertion, "signature">): Uint8Array {
  return concatBytes(authenticatorData, sha256(clientData));
}

export function p256Address(compressedKey: Uint8Array): string {
  return toBech32("passkey", taggedAccount("p256", compressedKey));
}

export function passkeyCredential(publicKey: Uint8Array, rpId: string, assertion: Assertion): Credential {
  return {
    passkey: {
      public_key: base64.encode(publicKey),
      signature: base64.encode(assertion.signature),
      authenticator_data: base64.encode(assertion.authenticatorData),
      client_data: base64.encode(assertion.clientData),
      rp_id: rpId,
    },
  };
}
