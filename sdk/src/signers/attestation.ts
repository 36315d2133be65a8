// Loaded on first use. https://www.w3.org/TR/webauthn-3/#sctn-attested-credential-data
import { p256 } from "@noble/curves/nist.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { decodeFirst } from "cborg";
import * as z from "zod/mini";
import { WalletError } from "../errors.ts";
import { bytesOf, ES256 } from "./webauthn.ts";

// Before the credential's id: the hash of the relying party, flags, a counter, the model and the id's length.
const ID_LENGTH_AT = 32 + 1 + 4 + 16;
const ID_AT = ID_LENGTH_AT + 2;
/** Labels of a COSE key: https://www.rfc-editor.org/rfc/rfc9053#section-7.1.1 */
const COSE = { algorithm: 3, x: -2, y: -3 } as const;
const UNCOMPRESSED = Uint8Array.of(4);

const bytes = z.instanceof(Uint8Array);

/**
 * The new credential's key, compressed. Every authenticator gives an attestation, whereas a password manager's
 * `getPublicKey` may be absent, or answer null or text.
 */
export function attestedKey(attestationObject: unknown): Uint8Array {
  try {
    const data = bytes.parse(firstMap(bytesOf(attestationObject)).get("authData"));
    const idLength = new DataView(data.buffer, data.byteOffset, data.length).getUint16(ID_LENGTH_AT);
    // Extensions may follow the key.
    const key = firstMap(data.subarray(ID_AT + idLength));
    z.literal(ES256).parse(key.get(COSE.algorithm));
    const [x, y] = [bytes.parse(key.get(COSE.x)), bytes.parse(key.get(COSE.y))];
    return p256.Point.fromBytes(concatBytes(UNCOMPRESSED, x, y)).toBytes(true);
  } catch (cause) {
    throw new WalletError("The authenticator did not make a P-256 key.", {
      advice: "Use another one.",
      cause,
    });
  }
}

function firstMap(cbor: Uint8Array): Map<unknown, unknown> {
  return z.map(z.unknown(), z.unknown()).parse(decodeFirst(cbor, { useMaps: true })[0]);
}
