import { base64 } from "@scure/base";
import type { Compute } from "../chain/compute.ts";
import { included } from "../chain/submit.ts";
import { placeOf } from "./follow-ibc.ts";
import type { Ending } from "./outcome.ts";
import type { SecretRoute } from "./ticket.ts";
import { afterFailure, awaitFinalWord, endingOf, endingOfWord, finalWord, type Tracker } from "./tracker.ts";

export async function followSecret(tracker: Tracker, route: SecretRoute, compute: Compute): Promise<Ending> {
  const { secret } = tracker.network;
  const tx = await included(secret, route, {
    resumed: tracker.resumed,
    signal: tracker.signal,
    giveUp: () => finalWord(tracker).then((word) => word && { word }),
  });
  if ("word" in tx) return endingOfWord(tracker, tx.word, false);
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
