import type { Network } from "@sealgate/sdk";
import { fetchElectorate } from "@sealgate/sdk/electorate";
import { messageOf } from "../errors.ts";
import { type Check, check, ok, warning } from "./check.ts";

/** No list has this root, so a clerk and a static host both say that they lack it. */
const NO_LIST = { root: "0".repeat(64), size: 1, totalWeight: 1n };
const PATIENCE_MS = 10_000;

/** Never more than a warning: everything works without a clerk. */
export function checkClerk(network: Network): Promise<Check> {
  return check("clerk", async () => {
    if (!network.clerk?.url) return ok("none, so voters need the list's file");
    return fetchElectorate(network, NO_LIST, { signal: AbortSignal.timeout(PATIENCE_MS) }).then(
      () => ok("it answers"),
      (error: unknown) =>
        warning(`voters will need the list's file: ${messageOf(error).replaceAll("\n", " ")}`),
    );
  });
}
