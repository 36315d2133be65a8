import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bech32 } from "@scure/base";
import { HDKey } from "@scure/bip32";
import { mnemonicToSeedWebcrypto } from "@scure/bip39";
import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { AuthInfo, SignDoc, TxBody, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { readMnemonics } from "../config/mnemonics.ts";
import type { ChainConfig } from "../config/schema.ts";
import { ConfigError } from "../errors.ts";
import type { RunOptions } from "../log.ts";

export interface UnsignedTx {
  readonly messages: Any[];
  readonly sequence: bigint;
  readonly gasLimit?: number;
  readonly fee?: { readonly amount: number; readonly denom: string };
  /** Pays the fee in the key's place. */
  readonly granter?: string;
  readonly timeoutHeight?: number;
}

/** Signs in direct mode with the public key included, the only form whose hooks Secret's enclave runs. */
export class Key {
  // A private field stays out of logs even if the object is printed.
  readonly #secret: Uint8Array;

  constructor(
    readonly address: string,
    private readonly publicKey: Uint8Array,
    secret: Uint8Array,
  ) {
    this.#secret = secret;
  }

  /** The transaction with an empty signature, for simulation. */
  draft(tx: UnsignedTx): Uint8Array {
    return TxRaw.encode({ ...this.encode(tx), signatures: [new Uint8Array()] }).finish();
  }

  sign(tx: UnsignedTx, chainId: string, accountNumber: bigint): Uint8Array {
    const parts = this.encode(tx);
    const signature = secp256k1.sign(
      SignDoc.encode({ ...parts, chainId, accountNumber }).finish(),
      this.#secret,
    );
    return TxRaw.encode({ ...parts, signatures: [signature] }).finish();
  }

  private encode(tx: UnsignedTx): Omit<TxRaw, "signatures"> {
    const body = TxBody.fromPartial({ messages: tx.messages, timeoutHeight: BigInt(tx.timeoutHeight ?? 0) });
    const publicKey = { typeUrl: PubKey.typeUrl, value: PubKey.encode({ key: this.publicKey }).finish() };
    const authInfo = AuthInfo.fromPartial({
      signerInfos: [
        { publicKey, sequence: tx.sequence, modeInfo: { single: { mode: SignMode.SIGN_MODE_DIRECT } } },
      ],
      fee: {
        granter: tx.granter,
        gasLimit: BigInt(tx.gasLimit ?? 0),
        amount: tx.fee?.amount ? [{ denom: tx.fee.denom, amount: BigInt(tx.fee.amount).toString() }] : [],
      },
    });
    return { bodyBytes: TxBody.encode(body).finish(), authInfoBytes: AuthInfo.encode(authInfo).finish() };
  }
}

export async function loadKeys(chain: ChainConfig, env: RunOptions["env"]): Promise<Key[]> {
  const path = `m/44'/${chain.coin_type ?? (chain.kind === "secret" ? 529 : 118)}'/0'/0/0`;
  const derive = async (mnemonic: string): Promise<Key> => {
    const seed = await mnemonicToSeedWebcrypto(mnemonic);
    const { identifier, publicKey, privateKey } = HDKey.fromMasterSeed(seed).derive(path);
    if (!identifier || !publicKey || !privateKey) throw new ConfigError(`no key can be derived at ${path}`);
    return new Key(bech32.encode(chain.prefix, bech32.toWords(identifier)), publicKey, privateKey);
  };
  return Promise.all((await readMnemonics(chain, env)).map(derive));
}
