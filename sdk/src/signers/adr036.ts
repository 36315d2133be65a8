// https://github.com/cosmos/cosmos-sdk/blob/main/docs/architecture/adr-036-arbitrary-signature.md
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { ripemd160 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { base64 } from "@scure/base";
import { prefixOf } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import type { Signer } from "./signer.ts";

/** A Cosmos key. Besides texts it signs raw bytes, which is what CCL needs. */
export interface CosmosSigner extends Signer {
  readonly kind: "adr036";
  /** Compressed. */
  readonly publicKey: Uint8Array;
  /** True for ethsecp256k1 accounts, which hash with Keccak-256. */
  readonly keccak: boolean;
  /** r ‖ s over the ADR-036 document. Wallets show a string as text, and bytes as base64. */
  signArbitrary(data: string | Uint8Array): Promise<Uint8Array>;
}

export interface AminoDocument {
  readonly account_number: string;
  readonly chain_id: string;
  readonly fee: { readonly amount: readonly { amount: string; denom: string }[]; readonly gas: string };
  readonly memo: string;
  readonly msgs: readonly { readonly type: string; readonly value: unknown }[];
  readonly sequence: string;
}

/** Keys are in sorted order, so `JSON.stringify` of this gives the signed bytes. */
export function adr036Document(signer: string, data: string | Uint8Array): AminoDocument {
  const value = { data: base64.encode(typeof data === "string" ? toUtf8(data) : data), signer };
  return {
    account_number: "0",
    chain_id: "",
    fee: { amount: [], gas: "0" },
    memo: "",
    msgs: [{ type: "sign/MsgSignData", value }],
    sequence: "0",
  };
}

export function aminoDigest(document: AminoDocument, keccak: boolean): Uint8Array {
  return (keccak ? keccak_256 : sha256)(toUtf8(JSON.stringify(document)));
}

export function cosmosAccount(publicKey: Uint8Array): Uint8Array {
  return ripemd160(sha256(compress(publicKey)));
}

export function compress(publicKey: Uint8Array): Uint8Array {
  return secp256k1.Point.fromBytes(publicKey).toBytes(true);
}

export function cosmosSigner(key: Omit<CosmosSigner, "kind" | "sign">): CosmosSigner {
  return {
    ...key,
    kind: "adr036",
    sign: async (text) => ({
      adr036: {
        public_key: base64.encode(key.publicKey),
        signature: base64.encode(await key.signArbitrary(text)),
        prefix: prefixOf(key.address),
        ...(key.keccak && { keccak: true }),
      },
    }),
  };
}
