import {
  type ActionRecord,
  payingChain,
  type Route,
  type StepName,
  type StepRecord,
} from "../state/action-record.ts";

export interface Step extends Partial<StepRecord> {
  readonly label: string;
  readonly state: "done" | "current" | "ahead" | "skipped";
}

const LABELS: Record<Route, readonly (readonly [StepName, string])[]> = {
  ibc: [
    ["signed", "Signed and sealed"],
    ["sent", "Sent on Osmosis"],
    ["relayed", "Relayed"],
    ["executed", "Executed on Secret"],
    ["acknowledged", "Acknowledged"],
  ],
  sponsor: [
    ["signed", "Signed and sealed"],
    ["sent", "Sent to the sponsor"],
    ["executed", "Executed on Secret"],
  ],
};

/** A step is shown as done only if it was seen to happen. */
export function stepsOf(record: ActionRecord): Step[] {
  const { route, steps, action, ending, withdrawal, interruption } = record;
  const plan = LABELS[route].map(([name, label]) => ({
    label: name === "executed" && ending?.status === "refused" ? "Refused on Secret" : label,
    seen: steps[name],
  }));
  if (action === "withdraw") {
    plan.push({
      label: `Paid on ${payingChain(record)}`,
      seen: withdrawal?.status === "delivered" ? { at: withdrawal.at } : undefined,
    });
  }
  const over = ending !== undefined && withdrawal?.status !== "under_way";
  const next = plan.findLastIndex(({ seen }) => seen) + 1;
  return plan.map(({ label, seen }, index) => {
    if (seen) return { label, state: "done", ...seen };
    if (over || index < next) return { label, state: "skipped" };
    return { label, state: index === next && !interruption ? "current" : "ahead" };
  });
}
