// https://eips.ethereum.org/EIPS/eip-191 and https://eips.ethereum.org/EIPS/eip-712
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { toUtf8 } from "../bytes.ts";
import type { Credential } from "./signer.ts";

export type EthereumMethod = "eip191" | "eip712";

// No chainId: MetaMask would compare it with its active network. The text names Secret's chain.
const DOMAIN = { name: "Sealgate", version: "1" };

export function typedData(text: string): object {
  const strings = (...names: string[]): object[] => names.map((name) => ({ name, type: "string" }));
  return {
    types: { EIP712Domain: strings("name", "version"), Statement: strings("text") },
    primaryType: "Statement",
    domain: DOMAIN,
    message: { text },
  };
}

export function ethereumDigest(method: EthereumMethod, text: string): Uint8Array {
  if (method === "eip191") {
    const message = toUtf8(text);
    return keccak_256(concatBytes(toUtf8(`\x19Ethereum Signed Message:\n${message.length}`), message));
  }
  const domain = hashStrings("EIP712Domain(string name,string version)", DOMAIN.name, DOMAIN.version);
  return keccak_256(
    concatBytes(Uint8Array.of(0x19, 0x01), domain, hashStrings("Statement(string text)", text)),
  );
}

export function ethereumAccount(publicKey: Uint8Array): Uint8Array {
  return keccak_256(secp256k1.Point.fromBytes(publicKey).toBytes(false).subarray(1)).slice(-20);
}

/** `signature` is r ‖ s ‖ v. */
export function ethereumCredential(method: EthereumMethod, signature: Uint8Array): Credential {
  const body = { signature: base64.encode(signature) };
  return method === "eip191" ? { eip191: body } : { eip712: body };
}

function hashStrings(...typeThenFields: string[]): Uint8Array {
  return keccak_256(concatBytes(...typeThenFields.map((text) => keccak_256(toUtf8(text)))));
}
