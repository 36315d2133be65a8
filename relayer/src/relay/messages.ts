import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import type { Any } from "cosmjs-types/google/protobuf/any";
import {
  MsgAcknowledgement,
  MsgRecvPacket,
  MsgRecvPacketResponse,
  MsgTimeout,
  ResponseResultType,
} from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client";
import { pack } from "../ibc/ts-relayer.ts";
import type { Parcel } from "./parcel.ts";

export function packetMessage(
  { step, packet, ack }: Parcel,
  proof: Uint8Array,
  proofHeight: Height,
  signer: string,
): Any {
  const common = { packet, proofHeight, signer };
  switch (step) {
    case "recv":
      return pack(MsgRecvPacket, { ...common, proofCommitment: proof });
    case "ack":
      return pack(MsgAcknowledgement, {
        ...common,
        acknowledgement: ack ?? new Uint8Array(),
        proofAcked: proof,
      });
    case "timeout":
      // Unordered channels ignore nextSequenceRecv, but refuse the 0 that their own query gives for it.
      return pack(MsgTimeout, { ...common, proofUnreceived: proof, nextSequenceRecv: packet.sequence });
  }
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
