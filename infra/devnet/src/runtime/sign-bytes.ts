import { serializeSignDoc } from "@cosmjs/amino";
import { SignMode, signModeToJSON } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { SignDoc } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { sdkErrors, toText } from "../app/index.ts";
import type { Registry } from "./registry.ts";
import type { Signer, Transaction } from "./transaction.ts";

/** The bytes that a signer must have signed. */
export function signBytes(
  tx: Transaction,
  signer: Signer,
  chain: { chainId: string; accountNumber: bigint; registry: Registry },
): Uint8Array {
  const { chainId, accountNumber, registry } = chain;
  if (signer.mode === SignMode.SIGN_MODE_DIRECT) {
    const { bodyBytes, authInfoBytes } = tx.raw;
    return SignDoc.encode({ bodyBytes, authInfoBytes, chainId, accountNumber }).finish();
  }
  if (signer.mode !== SignMode.SIGN_MODE_LEGACY_AMINO_JSON) {
    throw sdkErrors.unauthorized(`unsupported sign mode ${signModeToJSON(signer.mode)}`);
  }
  const { amount, gasLimit, payer, granter } = tx.fee;
  const json = serializeSignDoc({
    chain_id: chainId,
    account_number: String(accountNumber),
    sequence: String(signer.sequence),
    fee: { amount, gas: String(gasLimit), ...(payer && { payer }), ...(granter && { granter }) },
    msgs: tx.messages.map((message) => registry.amino(message)),
    memo: tx.body.memo,
    ...(tx.body.timeoutHeight > 0n && { timeout_height: String(tx.body.timeoutHeight) }),
  });
  // Go escapes the two Unicode separators as well, which CosmJS does not.
  return Buffer.from(toText(json).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029"));
}
