import type { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import type { Context } from "../app/context.ts";

/** When `success` is false, core IBC drops the application's writes and renames its events. */
export interface Acknowledgement {
  readonly success: boolean;
  readonly bytes: Uint8Array;
}

/** What core IBC calls on the application behind a port. Whatever is thrown fails the transaction. */
export interface PacketCallbacks {
  onRecvPacket(ctx: Context, packet: Packet): Acknowledgement;
  onAcknowledgementPacket(ctx: Context, packet: Packet, acknowledgement: Uint8Array): void;
  onTimeoutPacket(ctx: Context, packet: Packet): void;
}

export type OutgoingPacket = Pick<
  Packet,
  "sourcePort" | "sourceChannel" | "timeoutHeight" | "timeoutTimestamp" | "data"
>;

/** Commits a packet and returns its sequence. */
export type SendPacket = (ctx: Context, packet: OutgoingPacket) => bigint;

/** Sits between core IBC and ICS-20. A method that is left out passes straight through. */
export interface TransferMiddleware {
  onRecvPacket?(ctx: Context, packet: Packet, next: PacketCallbacks): Acknowledgement;
  onAcknowledgementPacket?(
    ctx: Context,
    packet: Packet,
    acknowledgement: Uint8Array,
    next: PacketCallbacks,
  ): void;
  onTimeoutPacket?(ctx: Context, packet: Packet, next: PacketCallbacks): void;
  sendPacket?(ctx: Context, packet: OutgoingPacket, next: SendPacket): bigint;
}

export interface TransferKeeper {
  /** Validates and runs a `MsgTransfer` through the middleware. Returns the packet's sequence. */
  transfer(ctx: Context, msg: MsgTransfer): bigint;
}
