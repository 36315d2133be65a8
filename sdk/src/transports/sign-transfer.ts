// Loaded on first use: @cosmjs/stargate is far larger than the rest of the SDK.
import { encodeSecp256k1Pubkey } from "@cosmjs/amino";
import { encodePubkey, makeAuthInfoBytes, type OfflineSigner } from "@cosmjs/proto-signing";
import { SigningStargateClient } from "@cosmjs/stargate";
import { base64 } from "@scure/base";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import * as z from "zod/mini";
import type { Coin } from "../amount.ts";
import { currentGasPrice, feeFor } from "../chain/fee.ts";
import { fetchJson } from "../chain/http.ts";
import type { AccountState } from "../chain/rest.ts";
import { checkFunds, refusal } from "../chain/submit.ts";
import { messageOf } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { decimal, parseAnswer } from "../parse.ts";
import { askWallet } from "../signers/prompt.ts";

interface Transfer {
  readonly payer: { readonly address: string; readonly pubkey: Uint8Array };
  readonly account: AccountState;
  readonly receiver: string;
  readonly token: Coin;
  readonly memo: string;
  readonly timeout: Date;
  readonly maxGasPrice: string | undefined;
}

// Simulation pays no fee, so it misses the gas that paying one takes.
const GAS_FACTOR = 1.3;
const FEE_GAS = 30_000;

export async function signTransfer(
  chain: ChainInfo,
  wallet: OfflineSigner,
  transfer: Transfer,
): Promise<Uint8Array> {
  const { payer, account, token } = transfer;
  const value = MsgTransfer.fromPartial({
    sourcePort: "transfer",
    sourceChannel: chain.channel,
    sender: payer.address,
    receiver: transfer.receiver,
    token: { denom: token.denom, amount: token.amount.toString() },
    memo: transfer.memo,
    timeoutTimestamp: BigInt(transfer.timeout.getTime()) * 1_000_000n,
  });
  const messages = [{ typeUrl: MsgTransfer.typeUrl, value }];
  // Whoever sees the envelope can deliver it, and the user may yet decline. Gas depends only on its length.
  const standIn = { typeUrl: MsgTransfer.typeUrl, value: { ...value, memo: "0".repeat(value.memo.length) } };
  const client = await SigningStargateClient.offline(wallet);
  const [gasUsed, price] = await Promise.all([
    simulate(chain, client.registry.encodeTxBody({ messages: [standIn] }), transfer),
    currentGasPrice(chain, transfer.maxGasPrice),
  ]);
  const gas = Math.ceil(gasUsed * GAS_FACTOR) + FEE_GAS;
  const cost = feeFor(gas, price);
  await checkFunds(chain, payer.address, [token, cost]);

  const fee = { gas: gas.toString(), amount: [{ denom: cost.denom, amount: cost.amount.toString() }] };
  const signerData = {
    chainId: chain.chainId,
    accountNumber: BigInt(account.accountNumber),
    sequence: account.sequence,
  };
  const signed = await askWallet(
    () => client.sign(payer.address, messages, fee, "", signerData),
    chain.chainId,
  );
  return TxRaw.encode(signed).finish();
}

/** It also reveals a wrong sequence or a dead channel before the wallet is asked. */
async function simulate(
  chain: ChainInfo,
  bodyBytes: Uint8Array,
  { payer, account }: Transfer,
): Promise<number> {
  const signers = [{ pubkey: encodePubkey(encodeSecp256k1Pubkey(payer.pubkey)), sequence: account.sequence }];
  const authInfoBytes = makeAuthInfoBytes(
    signers,
    [],
    0,
    undefined,
    undefined,
    SignMode.SIGN_MODE_UNSPECIFIED,
  );
  const tx = TxRaw.encode({ bodyBytes, authInfoBytes, signatures: [new Uint8Array()] }).finish();
  const answer = await fetchJson(chain.rest, "/cosmos/tx/v1beta1/simulate", {
    body: { tx_bytes: base64.encode(tx) },
  });
  if (!answer.ok) throw refusal(chain, payer.address, messageOf(answer.body));
  const { gas_info } = parseAnswer(
    z.object({ gas_info: z.object({ gas_used: decimal }) }),
    answer.body,
    answer.url,
  );
  return Number(gas_info.gas_used);
}
