import { base64 } from "@scure/base";
import type { Compute } from "../chain/compute.ts";
import { inBlock, placeOf } from "./in-block.ts";
import type { Ending } from "./outcome.ts";
import type { SecretRoute } from "./ticket.ts";
import { afterFailure, awaitFinalWord, endingOf, endingOfWord, type Tracker } from "./tracker.ts";

export async function followSecret(tracker: Tracker, route: SecretRoute, compute: Compute): Promise<Ending> {
  const { secret } = tracker.network;
  const tx = await inBlock(tracker, secret, route);
  if ("status" in tx) return tx;
  tracker.report({ step: "sent", ...placeOf(secret, tx) });
  if (tx.code !== 0) {
    // After a restart the transaction's key is gone, and only the node's own text is left.
    const error = await compute.contractError(tx.log, base64.decode(route.nonce));
    return afterFailure(tracker, error ?? `transaction_failed: ${tx.log}`, false);
  }
  const word = await awaitFinalWord(tracker);
  if (word === "expired") return endingOfWord(tracker, word, false);
  tracker.report({ step: "executed", ...placeOf(secret, tx) });
  return endingOf(word, false);
}
