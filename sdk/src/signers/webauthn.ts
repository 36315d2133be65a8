// https://www.w3.org/TR/webauthn-3/#sctn-verifying-assertion
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { taggedAccount, toBech32 } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import type { Credential } from "./signer.ts";

export interface Assertion {
  readonly authenticatorData: Uint8Array;
  readonly clientData: Uint8Array;
  /** ASN.1 DER, as the authenticator gave it. */
  readonly signature: Uint8Array;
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
