import { secp256k1 } from "@noble/curves/secp256k1.js";
import { equalBytes } from "@noble/curves/utils.js";
import { base64 } from "@scure/base";
import { accountOf } from "../address.ts";
import {
  type AminoDocument,
  adr036Document,
  aminoDigest,
  type CosmosSigner,
  compress,
  cosmosSigner,
} from "./adr036.ts";
import { ethereumAccount } from "./ethereum-digest.ts";
import { askWallet, checkSignature, pickAccount } from "./prompt.ts";

interface AminoSignature {
  readonly signature: string;
}

/** The part of `window.keplr` and `window.leap` that signing needs. */
export interface KeplrLike {
  getKey(chainId: string): Promise<{ readonly bech32Address: string; readonly pubKey: Uint8Array }>;
  signArbitrary(chainId: string, signer: string, data: string | Uint8Array): Promise<AminoSignature>;
}

/** The key wallets of CosmJS and secretjs, or any other `OfflineAminoSigner`. */
export interface AminoWallet {
  getAccounts(): Promise<readonly { readonly address: string; readonly pubkey: Uint8Array }[]>;
  signAmino(signer: string, document: AminoDocument): Promise<{ readonly signature: AminoSignature }>;
}

/** Signs through `signArbitrary`, the one route on which Keplr and Leap show the text itself. */
export async function keplrSigner(keplr: KeplrLike, chainId: string): Promise<CosmosSigner> {
  const { bech32Address, pubKey } = await askWallet(() => keplr.getKey(chainId), chainId);
  return walletSigner(bech32Address, pubKey, (data) => keplr.signArbitrary(chainId, bech32Address, data));
}

/** Keplr's offline signer refuses ADR-036 documents: use `keplrSigner` for it. */
export async function aminoSigner(
  wallet: AminoWallet,
  options: { readonly address?: string } = {},
): Promise<CosmosSigner> {
  const { address, pubkey } = pickAccount(await askWallet(() => wallet.getAccounts()), options.address);
  return walletSigner(
    address,
    pubkey,
    async (data) => (await wallet.signAmino(address, adr036Document(address, data))).signature,
  );
}

/** The signature in the low-S form, which is the only one that Secret accepts. */
export function checkedAminoSignature(
  { signature }: AminoSignature,
  digest: Uint8Array,
  { address, publicKey }: Pick<CosmosSigner, "address" | "publicKey">,
): Uint8Array {
  checkSignature(address, () =>
    secp256k1.verify(base64.decode(signature), digest, publicKey, { prehash: false, lowS: false }),
  );
  const parsed = secp256k1.Signature.fromBytes(base64.decode(signature));
  const lowS = parsed.hasHighS() ? secp256k1.Point.Fn.neg(parsed.s) : parsed.s;
  return new secp256k1.Signature(parsed.r, lowS).toBytes();
}

function walletSigner(
  address: string,
  key: Uint8Array,
  prompt: (data: string | Uint8Array) => Promise<AminoSignature>,
): CosmosSigner {
  const publicKey = compress(Uint8Array.from(key));
  // Wallets label ethsecp256k1 keys in different ways, but the address always tells.
  const keccak = equalBytes(accountOf(address), ethereumAccount(publicKey));
  return cosmosSigner({
    address,
    publicKey,
    keccak,
    async signArbitrary(data) {
      const digest = aminoDigest(adr036Document(address, data), keccak);
      return checkedAminoSignature(await askWallet(() => prompt(data)), digest, { address, publicKey });
    },
  });
}
