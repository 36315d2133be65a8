import type { Proposal, SpaceSettings } from "../voting/types.ts";

/** How these settings could lose a treasury or lock it. The CLI and the app say it in these same words. */
export function spaceWarnings(
  settings: Pick<SpaceSettings, "governance" | "quorumBps" | "minDurationSeconds" | "tellers">,
): string[] {
  const { governance, quorumBps, minDurationSeconds, tellers } = settings;
  const locked = `nothing is paid${governance === "motions" ? " and no setting can be changed, for good" : ""}`;
  const warnings = {
    "With a quorum this low, a few members can empty the treasury while the others are away.":
      quorumBps < 1000,
    "A vote may be over before the members have seen it.": minDurationSeconds < 3600,
    [`If members who stop voting put the quorum out of reach, ${locked}.`]: quorumBps > 6667,
    [`If one teller is lost, no result appears: ${locked}. Three tellers can lose one.`]:
      tellers.length === 1 || tellers.length === 2,
  };
  return Object.keys(warnings).filter((warning) => warnings[warning]);
}

/** Whether a motion can still pay, though it is held under other members or weaker rules than today's. */
export function outlivesItsRules(motion: Proposal, today: SpaceSettings): boolean {
  const { phase, payouts, enactment, electorate, quorumBps, thresholdBps } = motion;
  const live = phase === "closed" ? enactment?.status === "due" : phase !== "cancelled";
  const otherMembers =
    electorate?.root !== today.electorate.root || electorate.totalWeight !== today.electorate.totalWeight;
  return (
    live &&
    payouts.length > 0 &&
    (otherMembers || quorumBps < today.quorumBps || thresholdBps < today.thresholdBps)
  );
}
