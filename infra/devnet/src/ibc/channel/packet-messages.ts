import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import * as tx from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Context, MessageDefinition } from "../../app/index.ts";
import { channelErrors, ibcErrors, within } from "../errors.ts";
import { relayerMessage, requireProof } from "../host.ts";
import {
  acknowledgePacket,
  receivePacket,
  timeoutPacket,
  timeoutPacketOnClose,
  writeAcknowledgement,
} from "./flow.ts";
import { destinationOf, sourceOf, validatePacket } from "./packet.ts";
import { checkOwner, type PortApplication } from "./port.ts";
import { UpgradedTimeoutOnClose } from "./upgrade-sequence.ts";

const ERROR_EVENT_PREFIX = "ibccallbackerror-";
const SUCCESS = { result: tx.ResponseResultType.RESPONSE_RESULT_TYPE_SUCCESS };
export const NO_OP = { result: tx.ResponseResultType.RESPONSE_RESULT_TYPE_NOOP };

export function packetMessages(app: PortApplication): MessageDefinition[] {
  const expire = (
    ctx: Context,
    packet: Packet,
    name: string,
    verify: () => boolean,
  ): tx.MsgTimeoutResponse => {
    checkOwner(ctx, app, sourceOf(packet));
    if (!within(`${name} packet verification failed`, verify)) return NO_OP;
    within(`${name} packet callback failed`, () => app.onTimeoutPacket(ctx, packet));
    return SUCCESS;
  };
  return [
    relayerMessage({
      codec: tx.MsgRecvPacket,
      response: tx.MsgRecvPacketResponse,
      validate({ packet, proofCommitment }) {
        requireProof(proofCommitment, "commitment proof");
        validatePacket(packet);
      },
      handle(ctx, msg) {
        if (!admitPacket(ctx, app, msg)) return NO_OP;
        deliver(ctx, app, msg.packet);
        return SUCCESS;
      },
    }),
    relayerMessage({
      codec: tx.MsgAcknowledgement,
      response: tx.MsgAcknowledgementResponse,
      validate({ packet, proofAcked, acknowledgement }) {
        requireProof(proofAcked, "acknowledgement proof");
        if (acknowledgement.length === 0)
          throw channelErrors.invalidAcknowledgement("ack bytes cannot be empty");
        validatePacket(packet);
      },
      handle(ctx, msg) {
        checkOwner(ctx, app, sourceOf(msg.packet));
        if (!within("acknowledge packet verification failed", () => acknowledgePacket(ctx, msg)))
          return NO_OP;
        within("acknowledge packet callback failed", () =>
          app.onAcknowledgementPacket(ctx, msg.packet, msg.acknowledgement),
        );
        return SUCCESS;
      },
    }),
    relayerMessage({
      codec: tx.MsgTimeout,
      response: tx.MsgTimeoutResponse,
      validate: validateTimeout,
      handle: (ctx, msg) => expire(ctx, msg.packet, "timeout", () => timeoutPacket(ctx, msg)),
    }),
    relayerMessage({
      codec: UpgradedTimeoutOnClose,
      response: tx.MsgTimeoutOnCloseResponse,
      validate(msg) {
        validateTimeout(msg);
        requireProof(msg.proofClose, "proof of closed counterparty channel end");
      },
      handle: (ctx, msg) => expire(ctx, msg.packet, "timeout on close", () => timeoutPacketOnClose(ctx, msg)),
    }),
  ];
}

/** Core IBC's half of a receive, which is all that the mempool runs. False for a duplicate. */
export function admitPacket(ctx: Context, app: PortApplication, msg: tx.MsgRecvPacket): boolean {
  checkOwner(ctx, app, destinationOf(msg.packet));
  return within("receive packet verification failed", () => receivePacket(ctx, msg));
}

function deliver(ctx: Context, app: PortApplication, packet: Packet): void {
  const branch = ctx.branch();
  const acknowledgement = app.onRecvPacket(branch.ctx, packet);
  if (acknowledgement.success) {
    branch.commit();
  } else {
    for (const { type, attributes } of branch.ctx.events) {
      const renamed = attributes.map(({ key, value }) => ({ key: ERROR_EVENT_PREFIX + key, value }));
      ctx.emit(ERROR_EVENT_PREFIX + type, renamed);
    }
  }
  writeAcknowledgement(ctx, packet, acknowledgement.bytes);
}

function validateTimeout({ packet, proofUnreceived, nextSequenceRecv }: tx.MsgTimeout): void {
  requireProof(proofUnreceived, "unreceived proof");
  if (nextSequenceRecv === 0n) throw ibcErrors.invalidSequence("next sequence receive cannot be 0");
  validatePacket(packet);
}
