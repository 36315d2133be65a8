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
  if (failure.kind === "other" && culprit) return [culprit];
  const unexplained = failure.kind === "too_large" || failure.kind === "other";
  if (!unexplained && failure.kind !== "out_of_gas" && failure.kind !== "timing") return [];
  return parcels.filter((parcel) => {
    if (failure.kind === "timing") return parcel === (culprit ?? parcel) && ++parcel.setbacks > MAX_SETBACKS;
    parcel.maxBatch = Math.min(parcel.maxBatch, Math.ceil(parcels.length / 2));
    const remedy = parcels.length > 1;
    const raised = !unexplained && (parcel.hook || !remedy) && gas.raise(parcel);
    return ++parcel.setbacks > MAX_SETBACKS || !(remedy || raised);
  });
}
