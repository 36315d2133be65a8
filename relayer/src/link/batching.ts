import type { TransitMessage } from "./transit-message.ts";

/** A proof in a store of mainnet size, with the rest of the message. */
const MESSAGE_BYTES = 2000;
/** A client update with 150 validators, and the transaction around it. */
const OVERHEAD_BYTES = 35_000;
/** Leaves room for what estimates miss, so that a full batch seldom has to be rebuilt. */
const GAS_FILL = 0.97;

export interface BatchLimits {
  readonly messages: number;
  readonly bytes: number;
  readonly gas: number;
}

export interface Batch {
  readonly messages: TransitMessage[];
  /** How much of a transaction it fills, from 0 to about 1. */
  readonly fullness: number;
}

/** Fills one transaction. Fresh and backlog messages alternate, so that neither can starve the other. */
export function pickBatch(
  ready: readonly TransitMessage[],
  limits: BatchLimits,
  gasOf: (message: TransitMessage) => number,
): Batch {
  const messages: TransitMessage[] = [];
  const conflicts = new Set<string | undefined>();
  const room = {
    bytes: Math.max(limits.bytes - OVERHEAD_BYTES, limits.bytes / 2),
    gas: limits.gas * GAS_FILL,
  };
  let [bytes, gas, most] = [0, 0, limits.messages];
  for (const message of alternate(ready)) {
    const size = MESSAGE_BYTES + message.packet.data.length + (message.ack?.length ?? 0);
    const cost = gasOf(message);
    const fits =
      messages.length < Math.min(most, message.maxBatch) &&
      bytes + size <= room.bytes &&
      gas + cost <= room.gas;
    // The first always goes, so an oversized packet meets the chain's verdict instead of waiting for ever.
    if (messages.length > 0 && (!fits || conflicts.has(message.conflictKey))) continue;
    messages.push(message);
    if (message.conflictKey) conflicts.add(message.conflictKey);
    [bytes, gas, most] = [bytes + size, gas + cost, Math.min(most, message.maxBatch)];
    if (messages.length >= most) break;
  }
  return {
    messages,
    fullness: Math.max(messages.length / limits.messages, bytes / room.bytes, gas / limits.gas),
  };
}

function* alternate(messages: readonly TransitMessage[]): Generator<TransitMessage> {
  const fresh = messages.filter((message) => message.fresh);
  const backlog = messages.filter((message) => !message.fresh);
  for (let index = 0; index < Math.max(fresh.length, backlog.length); index++) {
    yield* [fresh[index], backlog[index]].filter((message) => message !== undefined);
  }
}
