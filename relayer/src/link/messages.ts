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
import { updateClientMessage } from "../ibc/client-update.ts";
import { pack, readInteger, withInteger } from "../ibc/pack.ts";
import { type ChannelId, isErrorAck, packetEvents, readPacket } from "../ibc/packet.ts";
import type { OperationalData } from "./operational-data.ts";
import type { TransitMessage } from "./transit-message.ts";

/** Field numbers since ibc-go 8.1. The host rebuilds the closed end with this counter, to check its proof. */
const UPGRADE_SEQUENCE = { ofChannel: 6, ofTimeoutOnClose: 7 };

/** The client update, if there is one, and then the packets' messages. */
export function messagesOf(
  data: OperationalData,
  clientId: string,
  proofHeight: Height,
  signer: string,
): Any[] {
  const { header, messages, proofs, closeProof } = data;
  const messageOf = ({ step, packet, ack, onClose }: TransitMessage, index: number): Any => {
    const [common, proof] = [{ packet, proofHeight, signer }, proofs[index] as Uint8Array];
    if (step === "recv") return pack(MsgRecvPacket, { ...common, proofCommitment: proof });
    if (ack) return pack(MsgAcknowledgement, { ...common, acknowledgement: ack, proofAcked: proof });
    // Unordered channels ignore nextSequenceRecv, but refuse the 0 that their own query gives for it.
    const timeout = { ...common, proofUnreceived: proof, nextSequenceRecv: packet.sequence };
    if (!onClose || !closeProof) return pack(MsgTimeout, timeout);
    const upgradeSequence = readInteger(closeProof.value, UPGRADE_SEQUENCE.ofChannel);
    const message = pack(MsgTimeoutOnClose, { ...timeout, proofClose: closeProof.proof });
    return withInteger(message, UPGRADE_SEQUENCE.ofTimeoutOnClose, upgradeSequence);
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
  return new Set(records.filter(({ ack }) => isErrorAck(ack)).map(({ sequence }) => sequence));
}
