import type { Parcel } from "./parcel.ts";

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
  readonly parcels: Parcel[];
  /** How much of a transaction it fills, from 0 to about 1. */
  readonly fullness: number;
}

/** Fills one transaction. Fresh and backlog parcels alternate, so that neither can starve the other. */
export function pickBatch(
  ready: readonly Parcel[],
  limits: BatchLimits,
  gasOf: (parcel: Parcel) => number,
): Batch {
  const parcels: Parcel[] = [];
  const conflicts = new Set<string | undefined>();
  const room = {
    bytes: Math.max(limits.bytes - OVERHEAD_BYTES, limits.bytes / 2),
    gas: limits.gas * GAS_FILL,
  };
  let [bytes, gas, most] = [0, 0, limits.messages];
  for (const parcel of alternate(ready)) {
    const size = MESSAGE_BYTES + parcel.packet.data.length + (parcel.ack?.length ?? 0);
    const cost = gasOf(parcel);
    const fits =
      parcels.length < Math.min(most, parcel.maxBatch) &&
      bytes + size <= room.bytes &&
      gas + cost <= room.gas;
    // The first always goes, so an oversized packet meets the chain's verdict instead of waiting for ever.
    if (parcels.length > 0 && (!fits || conflicts.has(parcel.conflictKey))) continue;
    parcels.push(parcel);
    if (parcel.conflictKey) conflicts.add(parcel.conflictKey);
    [bytes, gas, most] = [bytes + size, gas + cost, Math.min(most, parcel.maxBatch)];
    if (parcels.length >= most) break;
  }
  return {
    parcels,
    fullness: Math.max(parcels.length / limits.messages, bytes / room.bytes, gas / limits.gas),
  };
}

function* alternate(parcels: readonly Parcel[]): Generator<Parcel> {
  const fresh = parcels.filter((parcel) => parcel.fresh);
  const backlog = parcels.filter((parcel) => !parcel.fresh);
  for (let index = 0; index < Math.max(fresh.length, backlog.length); index++) {
    yield* [fresh[index], backlog[index]].filter((parcel) => parcel !== undefined);
  }
}
