import { base64 } from "@scure/base";
import type { Tx } from "../chain/rpc.ts";
import { watch } from "../chain/watch.ts";
import type { Receipt } from "../seal/receipt.ts";
import { inBlock, placeOf } from "./in-block.ts";
import type { Ending } from "./outcome.ts";
import {
  acknowledgementIn,
  findPacketTx,
  type PacketId,
  packetEvent,
  packetTopic,
  SETTLEMENTS,
} from "./packet.ts";
import type { IbcRoute } from "./ticket.ts";
import {
  afterFailure,
  awaitFinalWord,
  decided,
  endingOf,
  endingOfWord,
  finalWord,
  type Tracker,
} from "./tracker.ts";

type Word = { readonly word: Receipt | "expired" };

const ASK_GATEWAY_EVERY_MS = 2_500;

/** Follows the transfer into a block, its packet to Secret, and the acknowledgement or timeout back. */
export async function followIbc(tracker: Tracker, route: IbcRoute): Promise<Ending> {
  const { source, secret } = tracker.network;
  const sent = await inBlock(tracker, source, route, [packetTopic("send_packet", source.channel)]);
  if ("status" in sent) return sent;
  const sequence = packetEvent(sent, "send_packet", { channel: source.channel })?.attributes.packet_sequence;
  if (sent.code !== 0 || sequence === undefined) {
    // The envelope is in a block all the same, where anybody can pick it up.
    return afterFailure(tracker, `transfer_failed: ${sent.log || "the transaction sent no packet"}`, false);
  }
  tracker.report({ step: "sent", ...placeOf(source, sent), sequence });

  const packet = { channel: secret.channel, sequence };
  const arrival = await arrived(tracker, packet);
  if ("word" in arrival) {
    if (arrival.word !== "expired") return decided(tracker, arrival.word, true);
    return { status: "timed_out", refunded: await settled(tracker, sequence) };
  }
  tracker.report({ step: "relayed", ...placeOf(secret, arrival) });

  const acknowledgement = acknowledgementIn(arrival, packet);
  if (!acknowledgement.ok)
    return afterFailure(tracker, acknowledgement.error, await settled(tracker, sequence));
  const { data } = acknowledgement;
  const word = tracker.openReceipt(data) ?? (await awaitFinalWord(tracker));
  if (word === "expired") return endingOfWord(tracker, word, false);
  tracker.report({
    step: "executed",
    ...placeOf(secret, arrival),
    ...(data && { publicText: base64.encode(data) }),
  });
  await settled(tracker, sequence);
  return endingOf(word, false);
}

/** The transaction that delivered the packet, or the gateway's final word if that comes without it. */
function arrived(tracker: Tracker, packet: PacketId): Promise<Tx | Word> {
  const { secret } = tracker.network;
  let askedAt = tracker.resumed ? 0 : Date.now();
  let word: Word["word"] | undefined;
  return watch<Tx | Word>(secret, {
    topics: [packetTopic("write_acknowledgement", secret.channel)],
    signal: tracker.signal,
    match: (tx) => (packetEvent(tx, "write_acknowledgement", packet) ? tx : undefined),
    async look() {
      const tx = await findPacketTx(secret, "write_acknowledgement", packet);
      if (tx || Date.now() - askedAt < ASK_GATEWAY_EVERY_MS) return tx;
      // The index trails the state, so a word counts only if a later search still finds no packet.
      if (word) return { word };
      word = await finalWord(tracker);
      askedAt = Date.now();
      return undefined;
    },
  });
}

/** Waits for the source chain to settle the packet, unless the caller chose not to. */
async function settled(tracker: Tracker, sequence: string): Promise<boolean> {
  if (tracker.until === "executed") return false;
  const { source } = tracker.network;
  const packet = { channel: source.channel, sequence };
  const tx = await watch(source, {
    topics: SETTLEMENTS.map((type) => packetTopic(type, source.channel)),
    signal: tracker.signal,
    match: (seen) => (SETTLEMENTS.some((type) => packetEvent(seen, type, packet)) ? seen : undefined),
    look: async () =>
      (await Promise.all(SETTLEMENTS.map((type) => findPacketTx(source, type, packet)))).find(Boolean),
  });
  tracker.report({ step: "acknowledged", ...placeOf(source, tx) });
  return true;
}
