import type { Proposal } from "@sealgate/sdk";

export const FILTERS = ["All", "Open", "Upcoming", "Passed", "Ended"] as const;
export type Filter = (typeof FILTERS)[number];

type Standing = Pick<Proposal, "id" | "phase" | "opensAt" | "closesAt" | "result">;

const RANKS: Readonly<Record<Proposal["phase"], number>> = {
  open: 0,
  scheduled: 1,
  awaiting_close: 2,
  awaiting_tellers: 2,
  closed: 3,
  cancelled: 3,
};

const MATCHES: Readonly<Record<Filter, (proposal: Standing) => boolean>> = {
  All: () => true,
  Open: ({ phase }) => phase === "open",
  Upcoming: ({ phase }) => phase === "scheduled",
  Passed: ({ result }) => result?.outcome === "passed" || result?.outcome === "decided",
  Ended: ({ phase }) => phase !== "open" && phase !== "scheduled",
};

/** Open ones first, the soonest to end on top; then those to come; then the rest, newest first. */
export function arrange<Item extends Standing>(proposals: readonly Item[], filter: Filter): Item[] {
  const urgency = ({ id, phase, opensAt, closesAt }: Standing): number =>
    phase === "open" ? closesAt.getTime() : phase === "scheduled" ? (opensAt?.getTime() ?? 0) : -id;
  return proposals
    .filter(MATCHES[filter])
    .sort((first, second) => RANKS[first.phase] - RANKS[second.phase] || urgency(first) - urgency(second));
}
