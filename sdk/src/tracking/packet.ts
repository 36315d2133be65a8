// ibc-go's packet events, and what Secret's hook writes into an acknowledgement.
import { base64, hex } from "@scure/base";
import { fromUtf8, tryParseJson } from "../bytes.ts";
import { plainError } from "../chain/compute.ts";
import { type ChainEvent, type RpcEndpoint, searchTxs, type Tx } from "../chain/rpc.ts";

export type PacketEventType =
  | "send_packet"
  | "write_acknowledgement"
  | "acknowledge_packet"
  | "timeout_packet";

export interface PacketId {
  /** The channel on the chain whose events are read. */
  readonly channel: string;
  readonly sequence: string;
}

export type Acknowledgement =
  | { readonly ok: true; readonly data: Uint8Array | undefined }
  | { readonly ok: false; readonly error: string | undefined };

/** The two ways in which a packet ends on the chain that sent it. */
export const SETTLEMENTS = ["acknowledge_packet", "timeout_packet"] as const;

/** A subscription that serves every packet of a channel. */
export function packetTopic(type: PacketEventType, channel: string): string {
  return `tm.event='Tx' AND ${type}.${channelKey(type)}='${channel}'`;
}

export function packetEvent(
  tx: Tx,
  type: PacketEventType,
  packet: Partial<PacketId>,
): ChainEvent | undefined {
  return tx.events.find(
    ({ type: found, attributes }) =>
      found === type &&
      attributes[channelKey(type)] === packet.channel &&
      (packet.sequence === undefined || attributes.packet_sequence === packet.sequence),
  );
}

export async function findPacketTx(
  chain: RpcEndpoint,
  type: PacketEventType,
  packet: PacketId,
): Promise<Tx | undefined> {
  const query = `${type}.${channelKey(type)}='${packet.channel}' AND ${type}.packet_sequence='${packet.sequence}'`;
  // Nodes before CometBFT 0.38 match the two conditions against different events of one transaction.
  return (await searchTxs(chain, query)).find((tx) => packetEvent(tx, type, packet));
}

/** Reads the acknowledgement that `tx` wrote for the packet. */
export function acknowledgementIn(tx: Tx, packet: PacketId): Acknowledgement {
  const written = packetEvent(tx, "write_acknowledgement", packet)?.attributes ?? {};
  const { result } = fields(decodeOrEmpty(hex, written.packet_ack_hex));
  if (typeof result === "string") {
    const data = decodeOrEmpty(base64, fields(decodeOrEmpty(base64, result)).contract_result);
    return { ok: true, data: data.length > 0 ? data : undefined };
  }
  // An error acknowledgement names only a code. The reason is in an event of the same message.
  const context = tx.events.find(
    ({ type, attributes }) =>
      type === "ibccallbackerror-ibc-acknowledgement-error" &&
      (attributes.msg_index ?? attributes["ibccallbackerror-msg_index"]) === written.msg_index,
  )?.attributes["ibccallbackerror-error-context"];
  const error = context?.replace(/^encrypted: /, "").replace(/: execute contract failed.*$/s, "");
  return { ok: false, error: error && plainError(error) };
}

function channelKey(type: PacketEventType): string {
  return type === "write_acknowledgement" ? "packet_dst_channel" : "packet_src_channel";
}

function fields(json: Uint8Array): Record<string, unknown> {
  return Object(tryParseJson(fromUtf8(json)));
}

function decodeOrEmpty(coder: { decode(text: string): Uint8Array }, text: unknown): Uint8Array {
  try {
    return coder.decode(typeof text === "string" ? text : "");
  } catch {
    return new Uint8Array();
  }
}
