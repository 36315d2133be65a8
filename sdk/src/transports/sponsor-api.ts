// The sponsor's HTTP interface: see docs/relayer.md.
import * as z from "zod/mini";
import { fetchJson, type HttpAnswer, httpFailure } from "../chain/http.ts";
import { SponsorError } from "../errors.ts";
import { parseAnswer } from "../parse.ts";
import type { SponsorRoute } from "../tracking/ticket.ts";

const state = z.object({
  status: z.enum(["queued", "submitted", "delivered", "rejected", "failed"]),
  txHash: z.nullish(z.string()),
  height: z.nullish(z.coerce.number()),
  receipt: z.nullish(z.base64()),
  error: z.nullish(z.string()),
});
const failure = z.object({ error: z.object({ code: z.string(), message: z.optional(z.string()) }) });

export type EnvelopeState = z.infer<typeof state>;

/** Returns the sponsor's id for the envelope, which is the same however often it is posted. */
export async function postEnvelope({ url, envelope }: SponsorRoute, signal?: AbortSignal): Promise<string> {
  const answer = await fetchJson(url, "/v1/envelopes", { body: envelope, signal });
  if (!answer.ok) throw sponsorFailure(answer);
  return parseAnswer(z.object({ id: z.hex() }), answer.body, answer.url).id;
}

/** Waits up to `seconds` for a change. Undefined when the sponsor does not know the id. */
export async function envelopeState(
  url: string,
  id: string,
  seconds: number,
  signal?: AbortSignal,
): Promise<EnvelopeState | undefined> {
  const answer = await fetchJson(url, `/v1/envelopes/${id}?wait=${seconds}`, { signal });
  if (answer.status === 404) return undefined;
  if (!answer.ok) throw sponsorFailure(answer);
  return parseAnswer(state, answer.body, answer.url);
}

function sponsorFailure(answer: HttpAnswer): Error {
  const error = failure.safeParse(answer.body).data?.error;
  if (!error) return httpFailure(answer);
  const retryAfterSeconds = Number(answer.headers.get("retry-after")) || undefined;
  return new SponsorError(error.code, { details: error.message, retryAfterSeconds, seen: true });
}
