/** ICS-20's side of handshakes and packets. */
import { Order, orderToJSON, type Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { ChainError, type Context } from "../../app/index.ts";
import {
  type AcknowledgementEnvelope,
  errorAcknowledgement,
  parseAcknowledgement,
  resultAcknowledgement,
} from "../acknowledgement.ts";
import type { Acknowledgement, PacketCallbacks, TransferMiddleware } from "../application.ts";
import type { PortApplication } from "../channel/port.ts";
import { channelErrors, ibcErrors, transferErrors } from "../errors.ts";
import { decodePacketData, type PacketData } from "./packet-data.ts";
import { credit, refund, TRANSFER } from "./tokens.ts";

const VERSION = "ics20-1";
const NO_DATA: PacketData = { denom: "", amount: "", sender: "", receiver: "", memo: "" };
const UNREADABLE = "cannot unmarshal ICS-20 transfer packet data";

const ics20: PacketCallbacks = { onRecvPacket, onAcknowledgementPacket, onTimeoutPacket };

export function transferApplication(middleware: TransferMiddleware): PortApplication {
  return {
    portId: TRANSFER,
    onChannelOpen(step, ordering, version) {
      if (ordering !== Order.ORDER_UNORDERED) {
        throw channelErrors.invalidOrdering(`expected ORDER_UNORDERED channel, got ${orderToJSON(ordering)}`);
      }
      if (step === "init" && version.trim() !== "") checkVersion(version);
      return VERSION;
    },
    onChannelOpenAck: checkVersion,
    onChannelCloseInit() {
      throw ibcErrors.invalidRequest("user cannot close channel");
    },
    onRecvPacket: (ctx, packet) => middleware.onRecvPacket?.(ctx, packet, ics20) ?? onRecvPacket(ctx, packet),
    onAcknowledgementPacket(ctx, packet, acknowledgement) {
      if (middleware.onAcknowledgementPacket)
        middleware.onAcknowledgementPacket(ctx, packet, acknowledgement, ics20);
      else onAcknowledgementPacket(ctx, packet, acknowledgement);
    },
    onTimeoutPacket(ctx, packet) {
      if (middleware.onTimeoutPacket) middleware.onTimeoutPacket(ctx, packet, ics20);
      else onTimeoutPacket(ctx, packet);
    },
  };
}

function checkVersion(version: string): void {
  if (version !== VERSION) throw transferErrors.invalidVersion(`expected ${VERSION}, got ${version}`);
}

function onRecvPacket(ctx: Context, packet: Packet): Acknowledgement {
  const data = decodePacketData(packet.data);
  let failure: ChainError | undefined;
  try {
    if (!data) throw ibcErrors.invalidType(UNREADABLE);
    credit(ctx, packet, data);
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    failure = error;
  }
  ctx.emit("fungible_token_packet", {
    ...describe(data ?? NO_DATA),
    success: String(!failure),
    ...(failure && { error: failure.message }),
  });
  return failure ? errorAcknowledgement(failure.code) : resultAcknowledgement(Uint8Array.of(1));
}

function onAcknowledgementPacket(ctx: Context, packet: Packet, acknowledgement: Uint8Array): void {
  const envelope = parseAcknowledgement(acknowledgement);
  if (!envelope) throw ibcErrors.unknownRequest("cannot unmarshal ICS-20 transfer packet acknowledgement");
  const data = sentData(packet);
  if ("error" in envelope) refund(ctx, packet, data);
  ctx.emit("fungible_token_packet", { ...describe(data), acknowledgement: protoText(envelope) });
  ctx.emit(
    "fungible_token_packet",
    "error" in envelope ? envelope : { success: resultOf(envelope).toString() },
  );
}

function onTimeoutPacket(ctx: Context, packet: Packet): void {
  const data = sentData(packet);
  refund(ctx, packet, data);
  ctx.emit("timeout", {
    module: TRANSFER,
    refund_receiver: data.sender,
    refund_denom: data.denom,
    refund_amount: data.amount,
    memo: data.memo,
  });
}

function sentData(packet: Packet): PacketData {
  const data = decodePacketData(packet.data);
  if (!data) throw ibcErrors.unknownRequest(UNREADABLE);
  return data;
}

function describe({ sender, receiver, denom, amount, memo }: PacketData): Record<string, string> {
  return { module: TRANSFER, sender, receiver, denom, amount, memo };
}

function resultOf({ result }: { result: string }): Buffer {
  return Buffer.from(result, "base64");
}

/** Protobuf's text format, in which the event shows an acknowledgement. */
function protoText(envelope: AcknowledgementEnvelope): string {
  const [field, bytes] =
    "error" in envelope ? ["error", Buffer.from(envelope.error)] : ["result", resultOf(envelope)];
  const escaped = bytes
    .toString("latin1")
    .replace(/["\\\n\r\t]/g, (character) => JSON.stringify(character).slice(1, -1))
    .replace(/[^ -~]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `${field}:"${escaped}" `;
}
