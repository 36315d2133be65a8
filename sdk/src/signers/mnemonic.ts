import type { OfflineAminoSigner } from "@cosmjs/amino";
import type { OfflineDirectSigner } from "@cosmjs/proto-signing";
import { InvalidInputError } from "../errors.ts";
import { checkInteger } from "../limits.ts";
import type { CosmosSigner } from "./adr036.ts";
import { keySigner } from "./key.ts";

/** One key that can both pay for transactions and sign requests. */
export interface KeyWallet extends OfflineDirectSigner, OfflineAminoSigner {
  readonly address: string;
  readonly signer: CosmosSigner;
}

export interface MnemonicOptions {
  readonly prefix: string;
  /** Default 529 for the prefix `secret`, otherwise 118. */
  readonly coinType?: number;
  readonly index?: number;
}

const WORD_COUNTS = [12, 15, 18, 21, 24];
const MAX_PATH_INDEX = 2 ** 31 - 1;

export async function mnemonicWallet(mnemonic: string, options: MnemonicOptions): Promise<KeyWallet> {
  const { prefix, coinType = prefix === "secret" ? 529 : 118, index = 0 } = options;
  checkInteger("The coin type", coinType, 0, MAX_PATH_INDEX);
  checkInteger("The account index", index, 0, MAX_PATH_INDEX);
  const key = await derive(mnemonic, `m/44'/${coinType}'/0'/0/${index}`);
  const signer = keySigner("adr036", key, { prefix });
  return {
    address: signer.address,
    signer,
    getAccounts: async () => [{ address: signer.address, algo: "secp256k1", pubkey: signer.publicKey }],
    async signDirect(address, document) {
      const { DirectSecp256k1Wallet } = await import("./cosmjs-wallets.ts");
      return (await DirectSecp256k1Wallet.fromKey(key, prefix)).signDirect(address, document);
    },
    async signAmino(address, document) {
      const { Secp256k1Wallet } = await import("./cosmjs-wallets.ts");
      return (await Secp256k1Wallet.fromKey(key, prefix)).signAmino(address, document);
    },
  };
}

async function derive(mnemonic: string, path: string): Promise<Uint8Array> {
  const [{ HDKey }, { mnemonicToSeedWebcrypto, mnemonicToSeed, validateMnemonic }, { wordlist }] =
    await Promise.all([
      import("@scure/bip32"),
      import("@scure/bip39"),
      import("@scure/bip39/wordlists/english.js"),
    ]);
  const words = mnemonic.toLowerCase().match(/\S+/g) ?? [];
  const phrase = words.join(" ");
  if (!validateMnemonic(phrase, wordlist)) {
    throw new InvalidInputError(`The mnemonic is not valid: ${faultOf(words, wordlist)}.`);
  }
  // WebCrypto is far quicker, but pages served over plain http do not have it.
  const seed = await (globalThis.crypto.subtle ? mnemonicToSeedWebcrypto : mnemonicToSeed)(phrase);
  const { privateKey } = HDKey.fromMasterSeed(seed).derive(path);
  if (!privateKey) throw new InvalidInputError(`The mnemonic has no key at ${path}.`);
  return privateKey;
}

/** Names positions, never words: the message may be logged. */
function faultOf(words: readonly string[], wordlist: readonly string[]): string {
  if (!WORD_COUNTS.includes(words.length))
    return `it has ${words.length} words, not ${WORD_COUNTS.join(", ")}`;
  const unknown = words.findIndex((word) => !wordlist.includes(word));
  return unknown < 0 ? "its checksum is wrong" : `word ${unknown + 1} is not in the English BIP-39 list`;
}
