import { p256 } from "@noble/curves/nist.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { randomBytes } from "@noble/hashes/utils.js";
import { base64, base64urlnopad } from "@scure/base";
import * as z from "zod/mini";
import { WalletError } from "../errors.ts";
import { base64Bytes, parseInput } from "../parse.ts";
import { askWallet, checkSignature } from "./prompt.ts";
import type { Signer } from "./signer.ts";
import {
  type Assertion,
  assertedBytes,
  bytesOf,
  challengeOf,
  ES256,
  p256Address,
  passkeyCredential,
} from "./webauthn.ts";

/** What to store of a passkey, as JSON. None of it is secret. */
export interface Passkey {
  readonly version: 1;
  /** The credential id, in base64url. */
  readonly id: string;
  /** Compressed, in base64. */
  readonly publicKey: string;
  readonly rpId: string;
  readonly address: string;
}

const storedPasskey = z.object({
  version: z.literal(1),
  id: z.base64url(),
  publicKey: base64Bytes(33),
  rpId: z.string(),
});

/** Creates a passkey in the browser. `name` is what the authenticator lists it as. */
export async function registerPasskey(options: {
  readonly name: string;
  readonly rpId?: string;
  readonly rpName?: string;
}): Promise<Passkey> {
  const container = webAuthn();
  const { name, rpId = location.hostname, rpName = "Sealgate" } = options;
  const { id, response } = await prompt<AuthenticatorAttestationResponse>(() =>
    container.create({
      publicKey: {
        rp: { id: rpId, name: rpName },
        user: { id: Uint8Array.from(randomBytes(16)), name, displayName: name },
        challenge: Uint8Array.from(randomBytes(32)),
        pubKeyCredParams: [{ type: "public-key", alg: ES256 }],
        authenticatorSelection: { residentKey: "preferred", userVerification: "preferred" },
      },
    }),
  );
  const { attestedKey } = await import("./attestation.ts");
  return describe(id, base64.encode(attestedKey(response.attestationObject)), rpId);
}

/**
 * Finds a passkey that was made on another device. An assertion does not carry the public key,
 * but it narrows it to two candidates, so a second prompt settles it.
 */
export async function findPasskey(options: { readonly rpId?: string } = {}): Promise<Passkey> {
  webAuthn();
  const { rpId = location.hostname } = options;
  const first = await assert(rpId, randomBytes(32));
  const candidates = candidateKeys(await assert(rpId, randomBytes(32), first.id));
  const publicKey = candidateKeys(first).find((key) => candidates.includes(key));
  if (publicKey) return describe(first.id, publicKey, rpId);
  throw new WalletError("The two answers came from different passkeys.", {
    advice: "Choose the same one twice.",
  });
}

export function passkeySigner(passkey: Passkey): Signer {
  const stored = parseInput(storedPasskey, passkey, "The saved passkey");
  const publicKey = base64.decode(stored.publicKey);
  const address = p256Address(publicKey);
  return {
    kind: "passkey",
    address,
    async sign(text) {
      const assertion = await assert(stored.rpId, challengeOf(text), stored.id);
      checkSignature(address, () =>
        p256.verify(assertion.signature, assertedBytes(assertion), publicKey, { format: "der", lowS: false }),
      );
      return passkeyCredential(publicKey, stored.rpId, assertion);
    },
  };
}

async function assert(
  rpId: string,
  challenge: Uint8Array,
  wanted?: string,
): Promise<Assertion & { id: string }> {
  const allowCredentials = (wanted === undefined ? [] : [wanted]).map((id) => ({
    type: "public-key" as const,
    id: Uint8Array.from(base64urlnopad.decode(id)),
  }));
  const publicKey = { rpId, challenge: Uint8Array.from(challenge), allowCredentials };
  const { id, response } = await prompt<AuthenticatorAssertionResponse>(() => webAuthn().get({ publicKey }));
  return {
    id,
    authenticatorData: bytesOf(response.authenticatorData),
    clientData: bytesOf(response.clientDataJSON),
    signature: bytesOf(response.signature),
  };
}

async function prompt<Response>(call: () => Promise<unknown>): Promise<{ id: string; response: Response }> {
  const credential = await askWallet(call);
  if (!credential) throw new WalletError("The browser gave no passkey.", { advice: "Try again." });
  return credential as { id: string; response: Response };
}

function candidateKeys(assertion: Assertion): string[] {
  const signature = p256.Signature.fromBytes(assertion.signature, "der");
  const digest = sha256(assertedBytes(assertion));
  return [0, 1].map((bit) =>
    base64.encode(signature.addRecoveryBit(bit).recoverPublicKey(digest).toBytes(true)),
  );
}

function describe(id: string, publicKey: string, rpId: string): Passkey {
  return { version: 1, id, publicKey, rpId, address: p256Address(base64.decode(publicKey)) };
}

function webAuthn(): CredentialsContainer {
  const container = globalThis.navigator?.credentials;
  if (container) return container;
  throw new WalletError("Passkeys are not available here.", {
    advice: 'They need a browser, on https or localhost. In Node, use keySigner("passkey").',
  });
}
