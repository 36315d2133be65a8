import type { TxFailure } from "../tx/failures.ts";
import type { GasModel } from "./gas-model.ts";
import type { Parcel } from "./parcel.ts";

/** Enough to halve the largest batch down to one packet and raise its gas to the cap. */
const MAX_SETBACKS = 16;

/**
 * Decides what a failed transaction means for its parcels. It adjusts those that will be tried again,
 * and returns those that are to blame. `culprit` is the parcel that the chain named, if any.
 */
export function assignBlame(
  failure: TxFailure,
  parcels: readonly Parcel[],
  culprit: Parcel | undefined,
  gas: GasModel,
): Parcel[] {
  const { kind } = failure;
  const exhausted = (parcel: Parcel): boolean => ++parcel.setbacks > MAX_SETBACKS;
  const halve = (parcel: Parcel): void => {
    parcel.maxBatch = Math.min(parcel.maxBatch, Math.ceil(parcels.length / 2));
  };
  // The chain names only the first that fails. Were the rest kept together, each further one would cost a whole batch.
  if (culprit && (kind === "other" || kind === "timing")) parcels.forEach(halve);
  if (kind === "other" && culprit) return [culprit];
  // These pass by themselves, unless a contract's error only sounds like them.
  if (kind === "timing" || kind === "client") return culprit && exhausted(culprit) ? [culprit] : [];
  if (kind !== "other" && kind !== "too_large" && kind !== "out_of_gas") return [];
  const halved = parcels.length > 1;
  return parcels.filter((parcel) => {
    halve(parcel);
    const raised = kind === "out_of_gas" && (parcel.hook || !halved) && gas.raise(parcel);
    return exhausted(parcel) || !(halved || raised);
  });
}
