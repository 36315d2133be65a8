import { InvalidInputError } from "../errors.ts";
import { checkLimit, LIMITS } from "../limits.ts";

interface KeyAndSignature {
  readonly public_key: string;
  readonly signature: string;
}

export interface Adr036Credential extends KeyAndSignature {
  readonly prefix: string;
  readonly keccak?: boolean;
}

interface PasskeyCredential extends KeyAndSignature {
  readonly authenticator_data: string;
  readonly client_data: string;
  readonly rp_id: string;
}

/** Proof that a key signed a text, as the contract reads it. Bytes are base64. */
export type Credential =
  | { readonly adr036: Adr036Credential }
  | { readonly eip191: { readonly signature: string } }
  | { readonly eip712: { readonly signature: string } }
  | { readonly passkey: PasskeyCredential }
  | { readonly ed25519: KeyAndSignature }
  | { readonly secp256k1: KeyAndSignature }
  | { readonly secp256r1: KeyAndSignature }
  | { readonly sender: Record<string, never> };

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type CredentialKind = KeysOf<Credential>;

export interface SignedGrant {
  readonly text: string;
  readonly credential: Credential;
}

/** Anything that can sign for an address: a wallet, a passkey, a plain key. */
export interface Signer {
  readonly kind: CredentialKind;
  readonly address: string;
  /** Present when this key acts for another account. */
  readonly grant?: SignedGrant;
  sign(text: string): Promise<Credential>;
}

/** A text with its signatures: the plaintext of an envelope, or a private query. */
export interface Signed {
  readonly text: string;
  readonly credentials: readonly Credential[];
  readonly grant?: SignedGrant;
}

/** Asks each signer in turn, since wallets cannot show two prompts at once. The first is the primary. */
export async function signText(text: string, signers: readonly Signer[]): Promise<Signed> {
  checkSigners(signers);
  const credentials: Credential[] = [];
  for (const signer of signers) credentials.push(await signer.sign(text));
  return assemble(text, credentials, signers);
}

export function assemble(
  text: string,
  credentials: readonly Credential[],
  signers: readonly Signer[],
): Signed {
  const grant = signers[0]?.grant;
  return grant
    ? { text, credentials, grant: { text: grant.text, credential: grant.credential } }
    : { text, credentials };
}

export function checkSigners(signers: readonly Signer[]): Signer {
  checkLimit("The request", signers.length, LIMITS.credentials, "credentials");
  const [primary] = signers;
  if (primary) return primary;
  throw new InvalidInputError("This needs a signer.", { advice: "Pass `signer` to connect() or with()." });
}

/** Stands for the sender of a direct Secret transaction, whose own signature is the proof. */
export function senderSigner(address: string): Signer {
  return { kind: "sender", address, sign: async () => ({ sender: {} }) };
}

// By function, so that a copy of a signer with another `sign` does not count.
const unprompted = new WeakSet<Signer["sign"]>();

/** Marks a signer whose key is in this process. */
export function withoutPrompt<Local extends Signer>(signer: Local): Local {
  unprompted.add(signer.sign);
  return signer;
}

export function needsNoPrompt(signer: Signer): boolean {
  return unprompted.has(signer.sign);
}
