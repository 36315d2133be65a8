// The sponsor is not trusted: only a receipt that opens, or the gateway's own answer, ends a request well.
import { base64 } from "@scure/base";
import { plainError } from "../chain/compute.ts";
import { patiently } from "../chain/watch.ts";
import { SponsorError, UnreachableError } from "../errors.ts";
import { type EnvelopeState, envelopeState, postEnvelope } from "../transports/sponsor-api.ts";
import type { Ending } from "./outcome.ts";
import type { SponsorRoute } from "./ticket.ts";
import { afterFailure, awaitFinalWord, endingOf, endingOfWord, finalWord, type Tracker } from "./tracker.ts";

const WAIT_SECONDS = 5;

export async function followSponsor(tracker: Tracker, route: SponsorRoute): Promise<Ending> {
  const { signal } = tracker;
  const askGateway = (): ReturnType<typeof finalWord> =>
    patiently(tracker.network.secret, () => finalWord(tracker), signal);
  let { id } = route;
  if (id === undefined) {
    const word = await askGateway();
    if (word) return endingOfWord(tracker, word, false);
    id = await postEnvelope(route, signal);
  }
  tracker.report({ step: "sent" });

  const seen = new Set<EnvelopeState["status"]>();
  for (;;) {
    const askedAt = Date.now();
    const state = await stateOrRepost(route, id, signal);
    if (!state) break;
    if (state.status === "rejected" || state.status === "failed") {
      return afterFailure(tracker, state.error ? plainError(state.error) : undefined, false);
    }
    if (state.status === "delivered") {
      const receipt = tracker.openReceipt(base64.decode(state.receipt ?? ""));
      if (!receipt) break;
      tracker.report({
        step: "executed",
        chainId: tracker.network.secret.chainId,
        txHash: state.txHash ?? undefined,
        height: state.height ?? undefined,
        publicText: state.receipt ?? undefined,
      });
      return endingOf(receipt, false);
    }
    if (seen.has(state.status)) {
      const word = await askGateway();
      if (word) return endingOfWord(tracker, word, state.status === "queued");
      // A sponsor that does not hold the request open would be polled without pause.
      if (Date.now() - askedAt < 1_000) break;
    }
    seen.add(state.status);
  }
  // The sponsor is no help any more, but it may still deliver.
  return endingOfWord(tracker, await awaitFinalWord(tracker), false);
}

/** Undefined when the sponsor cannot say. One that has lost its queue is given the envelope again. */
async function stateOrRepost(
  route: SponsorRoute,
  id: string,
  signal?: AbortSignal,
): Promise<EnvelopeState | undefined> {
  try {
    const state = await envelopeState(route.url, id, WAIT_SECONDS, signal);
    return state ?? (await envelopeState(route.url, await postEnvelope(route, signal), WAIT_SECONDS, signal));
  } catch (error) {
    if (error instanceof UnreachableError || error instanceof SponsorError) return undefined;
    throw error;
  }
}
