import { secp256k1 } from "@noble/curves/secp256k1.js";
import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { AuthInfo, SignDoc, TxBody, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { KeyPair } from "../accounts.ts";
import type { Coin, Context } from "../app/index.ts";
import { requireAccount } from "../modules/auth.ts";

export interface Draft {
  readonly messages: Any[];
  readonly fee: Coin[];
  readonly gasLimit: number;
  readonly memo?: string;
  readonly timeoutHeight?: bigint;
  /** Default: the account's. */
  readonly sequence?: bigint;
}

/** Signs in direct mode, with the account as `ctx` shows it. */
export function signTransaction(ctx: Context, key: KeyPair, draft: Draft): Uint8Array {
  const { accountNumber, sequence } = requireAccount(ctx, key.address);
  const { messages, memo, timeoutHeight } = draft;
  const bodyBytes = TxBody.encode(TxBody.fromPartial({ messages, memo, timeoutHeight })).finish();
  const signer = {
    publicKey: { typeUrl: PubKey.typeUrl, value: PubKey.encode({ key: key.publicKey }).finish() },
    modeInfo: { single: { mode: SignMode.SIGN_MODE_DIRECT } },
    sequence: draft.sequence ?? sequence,
  };
  const fee = { amount: draft.fee, gasLimit: BigInt(draft.gasLimit), payer: "", granter: "" };
  const authInfoBytes = AuthInfo.encode({ signerInfos: [signer], fee }).finish();
  const document = SignDoc.encode({ bodyBytes, authInfoBytes, chainId: ctx.chainId, accountNumber }).finish();
  return TxRaw.encode({
    bodyBytes,
    authInfoBytes,
    signatures: [secp256k1.sign(document, key.privateKey)],
  }).finish();
}
