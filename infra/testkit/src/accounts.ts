// Accounts and coins that are the same in every run.
import { createHash } from "node:crypto";
import { bech32 } from "@scure/base";
import { accountOf, type KeyKind, keySigner, type Signer } from "@sealgate/sdk/seal";

export interface Coin {
  readonly denom: string;
  readonly amount: string;
}

export interface Account {
  readonly address: string;
}

export const KINDS = [
  "adr036",
  "adr036-keccak",
  "eip191",
  "eip712",
  "passkey",
  "ed25519",
  "secp256k1",
  "secp256r1",
] as const satisfies readonly KeyKind[];

/** 32 bytes that follow from a name. */
export function secretOf(name: string): Buffer {
  return createHash("sha256").update(name).digest();
}

/** OSMO as an action names it, and as Secret's bank does. */
export const OSMO_TRACE = "transfer/channel-1/uosmo";
export const OSMO = `ibc/${secretOf(OSMO_TRACE).toString("hex").toUpperCase()}`;

export function osmo(amount: bigint | number): Coin[] {
  return [{ denom: OSMO, amount: String(amount) }];
}

/** Anyone can derive this key from the name: it is for tests only. */
export function person(name: string, kind: KeyKind = "adr036"): Signer {
  return keySigner(kind, Uint8Array.from(secretOf(name)));
}

/** An address with no key behind it, for the direct route. */
export function numbered(index: number): Account {
  const bytes = Buffer.alloc(20, 7);
  bytes.writeUInt32BE(index);
  return { address: bech32.encodeFromBytes("osmo", bytes) };
}

export function spelled(prefix: string, { address }: Account): string {
  return bech32.encodeFromBytes(prefix, accountOf(address));
}

export function onSecret(who: Account): string {
  return spelled("secret", who);
}
