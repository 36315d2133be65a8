import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import type { Any } from "cosmjs-types/google/protobuf/any";
import {
  MsgAcknowledgement,
  MsgRecvPacket,
  MsgRecvPacketResponse,
  MsgTimeout,
  MsgTimeoutOnClose,
  ResponseResultType,
} from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client";
import type { ChainEvent } from "../chain/wire.ts";
import { pack } from "../ibc/pack.ts";
import { type ChannelId, packetEvents, readPacket } from "../ibc/packet.ts";
import { updateClientMessage } from "../ibc/ts-relayer.ts";
import type { OperationalData } from "./operational-data.ts";
import type { TransitMessage } from "./transit-message.ts";

/** The client update, if there is one, and then a message for each message. */
export function messagesOf(
  data: OperationalData,
  clientId: string,
  proofHeight: Height,
  signer: string,
): Any[] {
  const { header, messages, proofs, closeProof: proofClose } = data;
  const messageOf = ({ step, packet, ack, onClose }: TransitMessage, index: number): Any => {
    const [common, proof] = [{ packet, proofHeight, signer }, proofs[index] as Uint8Array];
    if (step === "recv") return pack(MsgRecvPacket, { ...common, proofCommitment: proof });
    if (ack) return pack(MsgAcknowledgement, { ...common, acknowledgement: ack, proofAcked: proof });
    // Unordered channels ignore nextSequenceRecv, but refuse the 0 that their own query gives for it.
    const timeout = { ...common, proofUnreceived: proof, nextSequenceRecv: packet.sequence };
    if (!onClose) return pack(MsgTimeout, timeout);
    return pack(MsgTimeoutOnClose, MsgTimeoutOnClose.fromPartial({ ...timeout, proofClose }));
  };
  return [...(header ? [updateClientMessage(clientId, header, signer)] : []), ...messages.map(messageOf)];
}

/** How many messages of a successful transaction came too late to change anything. */
export function redundantCount(txData: Uint8Array): number {
  // The responses to all three packet messages have one wire form.
  return TxMsgData.decode(txData).msgResponses.filter(
    ({ typeUrl, value }) =>
      typeUrl.startsWith("/ibc.core.channel.") &&
      MsgRecvPacketResponse.decode(value).result === ResponseResultType.RESPONSE_RESULT_TYPE_NOOP,
  ).length;
}

/** Packets that were received with an error acknowledgement. */
export function refusedSequences(events: readonly ChainEvent[], end: ChannelId): Set<number> {
  const records = packetEvents(events, "write_acknowledgement", end).map((event) => readPacket(event, 0));
  const isError = (ack: Uint8Array = new Uint8Array()): boolean =>
    Buffer.from(ack).toString().startsWith('{"error"');
  return new Set(records.filter(({ ack }) => isError(ack)).map(({ sequence }) => sequence));
}
