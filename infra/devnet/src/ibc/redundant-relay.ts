/** ibc-go's mempool filter, which Osmosis has and Secret lacks. */
import {
  MsgAcknowledgement,
  MsgAcknowledgementResponse,
  MsgRecvPacket,
  MsgTimeout,
  MsgTimeoutOnClose,
} from "cosmjs-types/ibc/core/channel/v1/tx";
import { MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import type { Context, Message } from "../app/index.ts";
import { writeReceipt } from "./channel/flow.ts";
import { admitPacket, NO_OP } from "./channel/packet-messages.ts";
import type { PortApplication } from "./channel/port.ts";
import { updateClientInMempool } from "./client/update.ts";
import { channelErrors } from "./errors.ts";

const SETTLEMENTS: readonly string[] = [
  MsgAcknowledgement.typeUrl,
  MsgTimeout.typeUrl,
  MsgTimeoutOnClose.typeUrl,
];

/**
 * Refuses a transaction in which every packet message is a duplicate. The messages run on the mempool's
 * state, so a packet that is waiting there counts as relayed, and a bad proof is refused before any fee.
 */
export function refuseRedundantRelay(ctx: Context, app: PortApplication, messages: readonly Message[]): void {
  if (ctx.mode !== "check" && ctx.mode !== "recheck") return;
  const effective: boolean[] = [];
  for (const message of messages) {
    if (is<MsgUpdateClient>(message, MsgUpdateClient)) {
      updateClientInMempool(ctx, message.value);
    } else if (is<MsgRecvPacket>(message, MsgRecvPacket)) {
      const { value } = message;
      effective.push(ctx.mode === "recheck" ? writeReceipt(ctx, value.packet) : admitPacket(ctx, app, value));
    } else if (SETTLEMENTS.includes(message.typeUrl)) {
      // The three responses have one layout.
      const { result } = MsgAcknowledgementResponse.decode(ctx.router.dispatch(ctx, message).value);
      effective.push(result !== NO_OP.result);
    } else {
      return;
    }
  }
  if (effective.length > 0 && !effective.includes(true)) throw channelErrors.redundant();
}

function is<T>(message: Message, codec: { readonly typeUrl: string }): message is Message<T> {
  return message.typeUrl === codec.typeUrl;
}
