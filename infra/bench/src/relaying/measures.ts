import { type Spread, spread, sum } from "../statistics.ts";
import type { Block, History, Transaction } from "./history.ts";

const SECRET_BLOCK_GAS = 6_000_000;

type Stage = "sent" | "received" | "acknowledged";

export interface Latency {
  /** From the block of the send to the block of the receive. */
  readonly receiveMs: Spread;
  /** To the first block that IBC allows: the first on Secret after the header that follows the send. */
  readonly floorMs: Spread;
  readonly acknowledgeMs: Spread;
  /** The share of packets received in that block. */
  readonly firstBlock: number;
  /** For each packet that missed it, how long after the header it came. */
  readonly missedGapsMs: readonly number[];
}

export interface Cost {
  readonly feePerPacket: number;
  readonly gasUsedPerPacket: number;
  readonly limitOverUsed: number;
  readonly failedTransactions: number;
}

export interface Clearing {
  /** From the relayer's launch. */
  readonly receivedMs: number;
  readonly acknowledgedMs: number;
  /** Secret's blocks from the first receive to the last. */
  readonly blocks: number;
  /** The mean share of the block gas limit that those blocks asked for and used, the last one apart. */
  readonly fullByLimit: number;
  readonly fullByUse: number;
}

/** For each sequence, the position of the block in which it reached the stage. */
export function positions(blocks: readonly Block[], stage: Stage): Map<number, number> {
  return new Map(
    blocks.flatMap(({ txs }, index) =>
      txs.flatMap((tx) => tx[stage].map((sequence) => [sequence, index] as const)),
    ),
  );
}

/** Of a history in which every packet that was sent is acknowledged. */
export function latency({ source, secret }: History): Latency {
  const [received, acknowledged] = [positions(secret, "received"), positions(source, "acknowledged")];
  const packets = [...positions(source, "sent")].map(([sequence, index]) => {
    const [sent, provable] = [timeAt(source, index), timeAt(source, index + 1)];
    // In one millisecond the order is unknown, and no transaction could be made in it.
    const allowed = secret.findIndex(({ timeMs }) => timeMs > provable);
    return {
      receive: timeAt(secret, received.get(sequence)) - sent,
      floor: timeAt(secret, allowed) - sent,
      acknowledge: timeAt(source, acknowledged.get(sequence)) - sent,
      gap: timeAt(secret, allowed) - provable,
    };
  });
  const missed = packets.filter(({ receive, floor }) => receive > floor);
  return {
    receiveMs: spread(packets.map(({ receive }) => receive)),
    floorMs: spread(packets.map(({ floor }) => floor)),
    acknowledgeMs: spread(packets.map(({ acknowledge }) => acknowledge)),
    firstBlock: 1 - missed.length / packets.length,
    missedGapsMs: missed.map(({ gap }) => gap).sort((a, b) => a - b),
  };
}

/** Every transaction but the voters' is the relayer's, failed ones and bare client updates too. */
export function cost(blocks: readonly Block[], packets: number): Cost {
  const txs = blocks.flatMap((block) => block.txs).filter(({ sent }) => sent.length === 0);
  const used = total(txs, "gasUsed");
  return {
    feePerPacket: total(txs, "fee") / packets,
    gasUsedPerPacket: used / packets,
    limitOverUsed: total(txs, "gasLimit") / used,
    failedTransactions: txs.filter(({ failed }) => failed).length,
  };
}

export function clearing({ source, secret }: History, launchedMs: number): Clearing {
  const receives = [...positions(secret, "received").values()];
  const [first = 0, last = 0] = [receives[0], receives.at(-1)];
  const txs = secret.slice(first, last).flatMap((block) => block.txs);
  const room = (last - first) * SECRET_BLOCK_GAS;
  return {
    receivedMs: timeAt(secret, last) - launchedMs,
    acknowledgedMs: timeAt(source, [...positions(source, "acknowledged").values()].at(-1)) - launchedMs,
    blocks: last - first + 1,
    fullByLimit: total(txs, "gasLimit") / room,
    fullByUse: total(txs, "gasUsed") / room,
  };
}

function total(txs: readonly Transaction[], field: "fee" | "gasLimit" | "gasUsed"): number {
  return sum(txs.map((tx) => tx[field]));
}

function timeAt(blocks: readonly Block[], index: number | undefined): number {
  const block = blocks[index ?? -1];
  if (!block) throw new Error("the history lacks a block that a packet needs");
  return block.timeMs;
}
