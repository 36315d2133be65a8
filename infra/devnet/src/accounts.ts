import { createECDH, pbkdf2Sync } from "node:crypto";
import { Bip39, Slip10, Slip10Curve, stringToPath } from "@cosmjs/crypto";
import { keyAddress, sha256 } from "./app/index.ts";

export interface DevnetAccount {
  readonly name: string;
  readonly mnemonic: string;
}

export interface KeyPair {
  readonly privateKey: Uint8Array;
  readonly publicKey: Uint8Array;
  readonly address: Uint8Array;
}

const NAMES = ["alice", "bob", "carol", "dave", "erin", "frank", "grace", "heidi"];
const RELAYER_COUNT = 8;
/** Cosmos's and Secret's. */
const COIN_TYPES = [118, 529];

/** The same in every run, so that a wallet imports them once. They are public: never give them real funds. */
export const ACCOUNTS: readonly DevnetAccount[] = NAMES.map((name) => ({ name, mnemonic: mnemonicOf(name) }));
export const RELAYER_MNEMONICS: readonly string[] = Array.from({ length: RELAYER_COUNT }, (_, n) =>
  mnemonicOf(`relayer ${n}`),
);
export const CLERK_MNEMONIC = mnemonicOf("clerk");

export const FAUCET_KEY = keyPair(sha256("sealgate devnet faucet"));

let funded: Uint8Array[] | undefined;

/** Every address that holds tokens from genesis. */
export function fundedAddresses(): readonly Uint8Array[] {
  funded ??= [...ACCOUNTS.map(({ mnemonic }) => mnemonic), ...RELAYER_MNEMONICS, CLERK_MNEMONIC].flatMap(
    addressesOf,
  );
  return funded;
}

function mnemonicOf(name: string): string {
  return Bip39.encode(sha256(`sealgate devnet ${name}`)).toString();
}

function addressesOf(mnemonic: string): Uint8Array[] {
  // BIP-39's seed, computed natively to keep the start quick.
  const seed = pbkdf2Sync(mnemonic, "mnemonic", 2048, 64, "sha512");
  return COIN_TYPES.map((coinType) => {
    const { privkey } = Slip10.derivePath(
      Slip10Curve.Secp256k1,
      seed,
      stringToPath(`m/44'/${coinType}'/0'/0/0`),
    );
    return keyPair(privkey).address;
  });
}

function keyPair(privateKey: Uint8Array): KeyPair {
  const curve = createECDH("secp256k1");
  curve.setPrivateKey(privateKey);
  const publicKey = curve.getPublicKey(null, "compressed");
  return { privateKey, publicKey, address: keyAddress(publicKey) };
}
