import { createHash } from "node:crypto";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { attribute, type ChainEvent, type Head } from "../chain/wire.ts";

/** The three messages that move a packet along. */
export const STEPS = ["recv", "ack", "timeout"] as const;
export type Step = (typeof STEPS)[number];

/** A packet as an event reported it. `ack` is set if that event was `write_acknowledgement`. */
export interface PacketRecord {
  readonly sequence: number;
  readonly height: number;
  readonly packet: Packet;
  readonly ack?: Uint8Array;
}

export interface ChannelId {
  readonly port: string;
  readonly channel: string;
}

/** Events of this type on this channel end. Only receipts name the local end as the destination. */
export function packetEvents(events: readonly ChainEvent[], type: string, end: ChannelId): ChainEvent[] {
  const side = localSide(type);
  return events.filter(
    (event) =>
      event.type === type &&
      attribute(event, `packet_${side}_channel`) === end.channel &&
      attribute(event, `packet_${side}_port`) === end.port,
  );
}

export function localSide(eventType: string): "src" | "dst" {
  return eventType === "write_acknowledgement" ? "dst" : "src";
}

export function sequenceOf(event: ChainEvent): number {
  return Number(attribute(event, "packet_sequence"));
}

export function readPacket(event: ChainEvent, height: number): PacketRecord {
  const text = (key: string): string => attribute(event, `packet_${key}`) ?? "";
  // The plain attributes corrupt binary data, and later versions of ibc-go drop them.
  const bytes = (key: string): Uint8Array =>
    text(`${key}_hex`) ? Buffer.from(text(`${key}_hex`), "hex") : Buffer.from(text(key));
  const [revisionNumber = 0n, revisionHeight = 0n] = text("timeout_height").split("-").map(BigInt);
  const packet: Packet = {
    sequence: BigInt(text("sequence")),
    sourcePort: text("src_port"),
    sourceChannel: text("src_channel"),
    destinationPort: text("dst_port"),
    destinationChannel: text("dst_channel"),
    data: bytes("data"),
    timeoutHeight: { revisionNumber, revisionHeight },
    timeoutTimestamp: BigInt(text("timeout_timestamp")),
  };
  const record = { sequence: sequenceOf(event), height, packet };
  return event.type === "write_acknowledgement" ? { ...record, ack: bytes("ack") } : record;
}

/** Whether a block of the destination chain is too late for the packet. */
export function hasElapsed(
  { timeoutHeight, timeoutTimestamp }: Packet,
  revision: bigint,
  block: Head,
): boolean {
  if (timeoutTimestamp !== 0n && block.time >= timeoutTimestamp) return true;
  const { revisionNumber, revisionHeight } = timeoutHeight;
  if (revisionNumber === 0n && revisionHeight === 0n) return false;
  return revision === revisionNumber ? BigInt(block.height) >= revisionHeight : revision > revisionNumber;
}

/** What the chain stored for this record. */
export function commitmentOf({ packet, ack }: PacketRecord): Buffer {
  const sha256 = (data: Uint8Array): Buffer => createHash("sha256").update(data).digest();
  if (ack) return sha256(ack);
  const timeouts = Buffer.alloc(24);
  timeouts.writeBigUInt64BE(packet.timeoutTimestamp, 0);
  timeouts.writeBigUInt64BE(packet.timeoutHeight.revisionNumber, 8);
  timeouts.writeBigUInt64BE(packet.timeoutHeight.revisionHeight, 16);
  return sha256(Buffer.concat([timeouts, sha256(packet.data)]));
}

export function isErrorAck(ack: Uint8Array = new Uint8Array()): boolean {
  return /^\s*\{\s*"error"/.test(Buffer.from(ack.subarray(0, 32)).toString());
}
