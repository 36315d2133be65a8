// An envelope's length must not tell which option, amount or recipient is inside.
import { byteLength } from "../bytes.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { assemble, checkSigners, type Signer } from "../signers/signer.ts";

const BLOCK_BYTES = 256;
// Room for one credential. All kinds but the passkey share a size, so it does not tell them apart.
const CREDENTIAL_BYTES = 224;
const PASSKEY_BYTES = 736;

export function roundToBlock(length: number): number {
  return Math.ceil(length / BLOCK_BYTES) * BLOCK_BYTES;
}

/**
 * The plaintext length for any request no longer than `longestText`. It needs no signature,
 * so it is also the check that a request fits before a wallet is asked.
 */
export function paddedLength(longestText: string, signers: readonly Signer[]): number {
  checkSigners(signers);
  const frame = byteLength(JSON.stringify(assemble(longestText, [], signers)));
  const room = signers.reduce(
    (sum, { kind }) => sum + (kind === "passkey" ? PASSKEY_BYTES : CREDENTIAL_BYTES),
    0,
  );
  const length = roundToBlock(frame + room);
  checkLimit("The signed request", length, LIMITS.plaintextBytes, "bytes");
  return length;
}

/**
 * Takes at least the room of any text of `bytes` bytes. Control characters grow the most in the
 * signed text, and quotes grow the most again when that text becomes a JSON string.
 */
export function longestString(bytes: number): string {
  return "\u0001".repeat(bytes) + '"'.repeat(Math.ceil(bytes / 2));
}
