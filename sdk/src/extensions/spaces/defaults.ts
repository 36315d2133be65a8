import type { Gateway } from "../../gateway/gateway.ts";
import type { SpaceSettings } from "../voting/types.ts";

/**
 * Settings under which no admin can empty the treasury, and no exact total is published.
 * Tellers who vanish would lock the treasury for good, so only the simulator names one unasked.
 */
export function defaultSpaceSettings({
  address,
  network: { simulator, clerk },
}: Pick<Gateway, "address" | "network">): Omit<SpaceSettings, "electorate"> {
  return {
    description: "",
    admins: address ? [address] : [],
    governance: "motions",
    proposers: "members",
    leastWeight: 0n,
    quorumBps: 3340,
    thresholdBps: 5000,
    minDurationSeconds: 86_400,
    reveal: "shares",
    noisePoints: 5,
    tellers: simulator && clerk?.address ? [clerk.address] : [],
  };
}
