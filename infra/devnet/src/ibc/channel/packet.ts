/** What can be said of a packet without reading state. */
import { type Channel, orderToJSON, type Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { type Context, sha256, toBe64, toHex, toText } from "../../app/index.ts";
import { channelErrors } from "../errors.ts";
import { compareHeights, formatHeight, type Height, isZeroHeight } from "../height.ts";
import { type ChannelRef, emitCoreEvent, validateIdentifier } from "../host.ts";
import { connectionIdOf } from "./store.ts";

export function sourceOf(packet: Pick<Packet, "sourcePort" | "sourceChannel">): ChannelRef {
  return { portId: packet.sourcePort, channelId: packet.sourceChannel };
}

export function destinationOf(packet: Packet): ChannelRef {
  return { portId: packet.destinationPort, channelId: packet.destinationChannel };
}

export function commitmentOf({ timeoutTimestamp, timeoutHeight, data }: Packet): Uint8Array {
  const timeouts = [timeoutTimestamp, timeoutHeight.revisionNumber, timeoutHeight.revisionHeight];
  return sha256(Buffer.concat([...timeouts.map(toBe64), sha256(data)]));
}

export function validatePacket(packet: Packet): void {
  validateIdentifier("port", packet.sourcePort, "source");
  validateIdentifier("port", packet.destinationPort, "destination");
  validateIdentifier("channel", packet.sourceChannel, "source");
  validateIdentifier("channel", packet.destinationChannel, "destination");
  if (packet.sequence === 0n) throw channelErrors.invalidPacket("packet sequence cannot be 0");
  if (isZeroHeight(packet.timeoutHeight) && packet.timeoutTimestamp === 0n) {
    throw channelErrors.invalidPacket("packet timeout height and packet timeout timestamp cannot both be 0");
  }
  if (packet.data.length === 0) throw channelErrors.invalidPacket("packet data bytes cannot be empty");
}

/** Whether the packet has timed out at this point of its destination, and the comparison that shows it. */
export function timeoutAt(
  { timeoutHeight, timeoutTimestamp }: Packet,
  height: Height,
  timeNs: bigint,
): { elapsed: boolean; detail: string } {
  const hasHeight = !isZeroHeight(timeoutHeight);
  const byHeight = hasHeight && compareHeights(height, timeoutHeight) >= 0;
  const byTime = timeoutTimestamp !== 0n && timeNs >= timeoutTimestamp;
  const detail =
    byHeight || (hasHeight && !byTime)
      ? `current height: ${formatHeight(height)}, timeout height ${formatHeight(timeoutHeight)}`
      : `current timestamp: ${timeNs}, timeout timestamp ${timeoutTimestamp}`;
  return { elapsed: byHeight || byTime, detail };
}

type PacketEvent =
  | "send_packet"
  | "recv_packet"
  | "write_acknowledgement"
  | "acknowledge_packet"
  | "timeout_packet";

export function emitPacketEvent(
  ctx: Context,
  type: PacketEvent,
  packet: Packet,
  channel: Channel,
  acknowledgement?: Uint8Array,
): void {
  const settles = type === "acknowledge_packet" || type === "timeout_packet";
  const connection = connectionIdOf(channel);
  const ordering = { packet_channel_ordering: orderToJSON(channel.ordering) };
  emitCoreEvent(ctx, "channel", type, {
    ...(!settles && { packet_data: toText(packet.data), packet_data_hex: toHex(packet.data) }),
    packet_timeout_height: formatHeight(packet.timeoutHeight),
    packet_timeout_timestamp: String(packet.timeoutTimestamp),
    packet_sequence: String(packet.sequence),
    packet_src_port: packet.sourcePort,
    packet_src_channel: packet.sourceChannel,
    packet_dst_port: packet.destinationPort,
    packet_dst_channel: packet.destinationChannel,
    ...(acknowledgement && { packet_ack: toText(acknowledgement), packet_ack_hex: toHex(acknowledgement) }),
    ...(type === "timeout_packet"
      ? { connection_id: connection, ...ordering }
      : { ...ordering, packet_connection: connection, connection_id: connection }),
  });
}
