import type { EnclaveFailure } from "../vm/errors.ts";

/** Encrypts to the sender of a transaction or query. All calls that follow from it share one. */
export interface Session {
  encrypt(text: string): Uint8Array;
}

/** A message for a contract, as the enclave has read it. */
export interface Input {
  /** The bytes that the chain holds. */
  readonly wire: Uint8Array;
  readonly msg: Uint8Array;
  /** Absent when the message came in the clear, and then everything that follows is in the clear. */
  readonly session?: Session | undefined;
  /** The code that an encrypted message was meant for. */
  readonly codeHash?: string | undefined;
  /** Why the enclave will not run it. Reported only once the chain has done its part. */
  readonly refusal?: EnclaveFailure | undefined;
}

export function plainInput(msg: Uint8Array, refusal?: EnclaveFailure): Input {
  return { wire: msg, msg, refusal };
}

/** A message from one contract to another, which is encrypted if the first was called that way. */
export function innerInput(session: Session | undefined, codeHash: string, msg: Uint8Array): Input {
  if (!session) return plainInput(msg);
  return { wire: session.encrypt(codeHash + Buffer.from(msg).toString()), msg, session, codeHash };
}
