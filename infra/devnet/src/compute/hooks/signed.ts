/**
 * The enclave runs a hook or callback only if it finds the cause among the transaction's own signed
 * messages: contract-engine/src/input_validation.
 */
import { isDeepStrictEqual } from "node:util";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { MsgAcknowledgement, MsgRecvPacket, MsgTimeout } from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Coin, Context } from "../../app/index.ts";
import { decodePacketData, receivedDenom } from "../../ibc/index.ts";
import { calledMessage, type HookCall, signedMessage } from "./memo.ts";

/** Each hook is compared with every packet before it, so a full transaction would parse each memo many times. */
const signedMessages = new WeakMap<Packet, unknown>();

/** The enclave reads IBC messages only from a document that the first signer signed in direct mode. */
function signedPackets(ctx: Context, typeUrl: string): Packet[] {
  const signer = ctx.tx?.signers[0];
  if (!ctx.tx || !signer?.publicKey || signer.mode !== SignMode.SIGN_MODE_DIRECT) return [];
  return ctx.tx.messages
    .filter((message) => message.typeUrl === typeUrl)
    .map(({ value }) => (value as { packet: Packet }).packet);
}

/** It settles on the first packet with an equal `msg`, whose contract and funds must then agree. */
export function isHookSigned(ctx: Context, call: HookCall, coin: Coin): boolean {
  const called = calledMessage(call.msg);
  if (called === undefined) return false;
  for (const packet of signedPackets(ctx, MsgRecvPacket.typeUrl)) {
    const data = isDeepStrictEqual(messageIn(packet), called) && decodePacketData(packet.data);
    if (!data) continue;
    const sameFunds = data.amount === coin.amount && receivedDenom(packet, data.denom) === coin.denom;
    return sameFunds && data.receiver === call.contract;
  }
  return false;
}

function messageIn(packet: Packet): unknown {
  if (!signedMessages.has(packet))
    signedMessages.set(packet, signedMessage(decodePacketData(packet.data)?.memo ?? ""));
  return signedMessages.get(packet);
}

/** Only the packet's sender is called back, and never for a `MsgTimeoutOnClose`. */
export function isCallbackSigned(
  ctx: Context,
  contract: string,
  packet: Packet,
  isTimeout: boolean,
): boolean {
  const signed = signedPackets(ctx, isTimeout ? MsgTimeout.typeUrl : MsgAcknowledgement.typeUrl).find(
    ({ sourceChannel, sequence }) => sourceChannel === packet.sourceChannel && sequence === packet.sequence,
  );
  return signed !== undefined && decodePacketData(signed.data)?.sender === contract;
}
