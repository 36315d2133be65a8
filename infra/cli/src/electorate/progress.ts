import type { SnapshotProgress } from "@sealgate/sdk/electorate";
import { printNote } from "../output.ts";

const INTERVAL_MS = 1000;

/** Prints a snapshot's progress, at most once a second. */
export function progressPrinter(): (progress: SnapshotProgress) => void {
  let printedAt = Number.NEGATIVE_INFINITY;
  return ({ height, rows, validators }) => {
    if (performance.now() - printedAt < INTERVAL_MS) return;
    printedAt = performance.now();
    const read = validators
      ? `delegations, ${validators.done} of ${validators.total} validators`
      : "balances";
    printNote(`height ${height}: ${rows} ${read}`);
  };
}
