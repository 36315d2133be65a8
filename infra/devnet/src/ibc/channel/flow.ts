/**
 * A packet's life on an unordered channel, the only kind that ICS-20 opens. Each step after sending
 * returns false for a duplicate, which succeeds with no effect and no event.
 */
import { type Channel, type Packet, State } from "cosmjs-types/ibc/core/channel/v1/channel";
import type {
  MsgAcknowledgement,
  MsgRecvPacket,
  MsgTimeout,
  MsgTimeoutOnClose,
} from "cosmjs-types/ibc/core/channel/v1/tx";
import type { ConnectionEnd } from "cosmjs-types/ibc/core/connection/v1/connection";
import { type Context, equalBytes, fromBe64, sha256, toBe64, toHex, toText } from "../../app/index.ts";
import { parseAcknowledgement } from "../acknowledgement.ts";
import type { OutgoingPacket } from "../application.ts";
import { ClientStore } from "../client/store.ts";
import {
  counterpartyTime,
  getConnection,
  getOpenConnection,
  verifyCounterparty,
} from "../connection/store.ts";
import { channelErrors, within } from "../errors.ts";
import { goJson } from "../go-json.ts";
import { selfHeight } from "../height.ts";
import { type ChannelRef, channelPath, ibcStore, packetPath } from "../host.ts";
import {
  commitmentOf,
  destinationOf,
  emitPacketEvent,
  sourceOf,
  timeoutAt,
  validatePacket,
} from "./packet.ts";
import { chargeUnsimulated } from "./port.ts";
import { connectionIdOf, getChannel, verifyOtherEnd } from "./store.ts";
import type { Upgraded } from "./upgrade-sequence.ts";

const RECEIPT = Uint8Array.of(1);

export function nextSequenceSend(ctx: Context, ref: ChannelRef): bigint {
  const bytes = ibcStore(ctx).get(channelPath("nextSequenceSend", ref));
  if (!bytes) throw channelErrors.sequenceSendNotFound(`port-id: ${ref.portId}, channel-id ${ref.channelId}`);
  return fromBe64(bytes);
}

export function sendPacket(ctx: Context, outgoing: OutgoingPacket): bigint {
  const source = sourceOf(outgoing);
  const channel = openChannel(ctx, source);
  const sequence = nextSequenceSend(ctx, source);
  const { portId, channelId } = channel.counterparty;
  const packet = { ...outgoing, sequence, destinationPort: portId, destinationChannel: channelId };
  within("constructed packet failed basic validation", () => validatePacket(packet));

  const connection = getConnection(ctx, connectionIdOf(channel));
  const { latestHeight } = new ClientStore(ctx, connection.clientId).activeState(
    (status) => `cannot send packet using client (${connection.clientId}) with status ${status}`,
  );
  const { elapsed, detail } = timeoutAt(
    packet,
    latestHeight,
    counterpartyTime(ctx, connection, latestHeight),
  );
  if (elapsed) throw channelErrors.timeoutElapsed(`invalid packet timeout: ${detail}`);

  ibcStore(ctx).set(channelPath("nextSequenceSend", source), toBe64(sequence + 1n));
  ibcStore(ctx).set(packetPath("commitments", source, sequence), commitmentOf(packet));
  emitPacketEvent(ctx, "send_packet", packet, channel);
  return sequence;
}

/** Timeout and proof come before the receipt, so a duplicate can fail on either. */
export function receivePacket(
  ctx: Context,
  { packet, proofCommitment, proofHeight }: MsgRecvPacket,
): boolean {
  const channel = openChannel(ctx, destinationOf(packet));
  // Stands for two look-ups of channel upgrades, which are not simulated.
  chargeUnsimulated(ctx, 2);
  checkCounterparty(channel, "source", sourceOf(packet));
  const connection = getOpenConnection(ctx, connectionIdOf(channel));
  const { elapsed, detail } = timeoutAt(packet, selfHeight(ctx), ctx.timeNs);
  if (elapsed) throw channelErrors.timeoutElapsed(`packet timeout elapsed: ${detail}`);
  within("couldn't verify counterparty packet commitment", () =>
    verifyCounterparty(ctx, connection, {
      subject: "packet commitment",
      key: packetPath("commitments", sourceOf(packet), packet.sequence),
      value: commitmentOf(packet),
      proof: proofCommitment,
      height: proofHeight,
      delayed: true,
    }),
  );
  if (!writeReceipt(ctx, packet)) return false;
  emitPacketEvent(ctx, "recv_packet", packet, channel);
  return true;
}

export function writeReceipt(ctx: Context, packet: Packet): boolean {
  const key = packetPath("receipts", destinationOf(packet), packet.sequence);
  if (ibcStore(ctx).get(key)) return false;
  ibcStore(ctx).set(key, RECEIPT);
  return true;
}

export function writeAcknowledgement(ctx: Context, packet: Packet, acknowledgement: Uint8Array): void {
  const channel = openChannel(ctx, destinationOf(packet));
  const key = packetPath("acks", destinationOf(packet), packet.sequence);
  if (ibcStore(ctx).has(key)) throw channelErrors.acknowledgementExists();
  if (acknowledgement.length === 0)
    throw channelErrors.invalidAcknowledgement("acknowledgement cannot be empty");
  ibcStore(ctx).set(key, sha256(acknowledgement));
  emitPacketEvent(ctx, "write_acknowledgement", packet, channel, acknowledgement);
}

export function acknowledgePacket(ctx: Context, msg: MsgAcknowledgement): boolean {
  const { packet, acknowledgement } = msg;
  const channel = openChannel(ctx, sourceOf(packet));
  checkCounterparty(channel, "destination", destinationOf(packet));
  const connection = getOpenConnection(ctx, connectionIdOf(channel));
  if (!isPending(ctx, packet)) return false;
  const envelope = parseAcknowledgement(acknowledgement);
  if (envelope && goJson(envelope) !== toText(acknowledgement)) {
    throw channelErrors.invalidAcknowledgement("acknowledgement marshalling error");
  }
  verifyCounterparty(ctx, connection, {
    subject: "packet acknowledgement",
    key: packetPath("acks", destinationOf(packet), packet.sequence),
    value: sha256(acknowledgement),
    proof: msg.proofAcked,
    height: msg.proofHeight,
    delayed: true,
  });
  settle(ctx, "acknowledge_packet", packet, channel);
  return true;
}

export function timeoutPacket(ctx: Context, msg: MsgTimeout): boolean {
  return expire(ctx, msg, (connection) => {
    const { packet, proofHeight } = msg;
    const { elapsed, detail } = timeoutAt(
      packet,
      proofHeight,
      counterpartyTime(ctx, connection, proofHeight),
    );
    if (!elapsed) throw channelErrors.timeoutNotReached(`packet timeout not reached: ${detail}`);
    return isPending(ctx, packet);
  });
}

export function timeoutPacketOnClose(ctx: Context, msg: Upgraded<MsgTimeoutOnClose>): boolean {
  return expire(ctx, msg, (connection, channel) => {
    if (!isPending(ctx, msg.packet)) return false;
    const expected = {
      state: State.STATE_CLOSED,
      counterparty: sourceOf(msg.packet),
      upgradeSequence: msg.upgradeSequence,
    };
    verifyOtherEnd(ctx, connection, channel, expected, { proof: msg.proofClose, height: msg.proofHeight });
    return true;
  });
}

/** `isDue` throws unless the packet can never arrive, and says whether it is still pending. */
function expire(
  ctx: Context,
  { packet, proofUnreceived, proofHeight }: MsgTimeout,
  isDue: (connection: ConnectionEnd, channel: Channel) => boolean,
): boolean {
  const channel = getChannel(ctx, sourceOf(packet));
  checkCounterparty(channel, "destination", destinationOf(packet));
  const connection = getConnection(ctx, connectionIdOf(channel));
  if (!isDue(connection, channel)) return false;
  verifyCounterparty(ctx, connection, {
    subject: "packet receipt absence",
    key: packetPath("receipts", destinationOf(packet), packet.sequence),
    value: undefined,
    proof: proofUnreceived,
    height: proofHeight,
    delayed: true,
  });
  chargeUnsimulated(ctx, 2);
  settle(ctx, "timeout_packet", packet, channel);
  return true;
}

function openChannel(ctx: Context, ref: ChannelRef): Channel {
  const channel = getChannel(ctx, ref, State.STATE_OPEN);
  chargeUnsimulated(ctx, 1);
  return channel;
}

function checkCounterparty({ counterparty }: Channel, side: string, { portId, channelId }: ChannelRef): void {
  const pairs = [
    ["port", portId, counterparty.portId],
    ["channel", channelId, counterparty.channelId],
  ];
  for (const [part, given, expected] of pairs) {
    if (given === expected) continue;
    throw channelErrors.invalidPacket(
      `packet ${side} ${part} doesn't match the counterparty's ${part} (${given} ≠ ${expected})`,
    );
  }
}

function isPending(ctx: Context, packet: Packet): boolean {
  const stored = ibcStore(ctx).get(packetPath("commitments", sourceOf(packet), packet.sequence));
  if (!stored) return false;
  const given = commitmentOf(packet);
  if (equalBytes(stored, given)) return true;
  throw channelErrors.invalidPacket(
    `commitment bytes are not equal: got (${toHex(given)}), expected (${toHex(stored)})`,
  );
}

function settle(
  ctx: Context,
  type: "acknowledge_packet" | "timeout_packet",
  packet: Packet,
  channel: Channel,
): void {
  ibcStore(ctx).delete(packetPath("commitments", sourceOf(packet), packet.sequence));
  emitPacketEvent(ctx, type, packet, channel);
}
