import type { Queue } from "bullmq";
import type { Network } from "../chain/network.ts";
import { loadOnce } from "../collections.ts";
import { HttpError, type HttpRoute, type Reply, type Request, readJson } from "../http/server.ts";
import type { Store } from "../queue/store.ts";
import { Mutex, pause, within } from "../wait.ts";
import { Budget } from "./budget.ts";
import {
  type Envelope,
  type EnvelopeStatus,
  envelopeId,
  envelopeQueue,
  envelopeSchema,
  isTooLarge,
  statusOf,
} from "./envelope.ts";
import { RateLimit } from "./rate-limit.ts";

/** The largest envelope in base64, with room for its JSON. */
const MAX_BODY_BYTES = 24_000;
const MAX_WAIT_SECONDS = 30;
const POLL_MS = 200;
const WAITERS_AT_FULL_RATE = 20;
const MAX_LOOKUPS = 2000;
const STORE_TIMEOUT_MS = 10_000;
const KEEP = { age: 86_400, count: 10_000 };

export function sponsorRoutes(network: Network, store: Store): HttpRoute[] {
  const desk = network.config.sponsor.enabled ? new Desk(network, store) : undefined;
  const open = (): Desk => {
    if (!desk) throw new HttpError(404, "sponsor_disabled", "this relayer does not sponsor envelopes");
    return desk;
  };
  return [
    { method: "POST", pattern: /^\/v1\/envelopes$/, cors: true, handle: (request) => open().accept(request) },
    {
      method: "GET",
      pattern: /^\/v1\/envelopes\/([^/]+)$/,
      cors: true,
      handle: (request) => open().report(request),
    },
  ];
}

/** Takes envelopes in and reports on them. It needs no key, so a standby serves it too. */
class Desk {
  private readonly queue: Queue;
  private readonly budget: Budget;
  private readonly rateLimit: RateLimit;
  private readonly accepting = new Map<string, Promise<EnvelopeStatus>>();
  /** Anyone can cause a look-up, and packets need the same store, so it is given one at a time. */
  private readonly lookups = new Mutex();
  private waiting = 0;

  constructor(
    private readonly network: Network,
    store: Store,
  ) {
    const { sponsor } = network.config;
    this.queue = envelopeQueue(store, sponsor);
    this.budget = new Budget(store, sponsor, network.chain(sponsor.chain ?? "").config, network.metrics);
    this.rateLimit = new RateLimit(sponsor);
    this.budget.reserve(0).catch(() => undefined);
  }

  async accept({ raw }: Request): Promise<Reply> {
    try {
      const envelope = parseEnvelope(await readJson(raw, MAX_BODY_BYTES));
      const id = envelopeId(envelope);
      const known = await this.status(id);
      // A repeat costs nothing, so a client may safely post again when it has had no answer.
      if (known && known.status !== "failed") return { status: 202, body: { id, ...known } };
      await this.rateLimit.admit(raw);
      const status = await loadOnce(this.accepting, id, () =>
        this.enqueue(id, envelope, known !== undefined),
      );
      this.accepting.delete(id);
      return { status: 202, body: { id, ...status } };
    } catch (error) {
      this.network.metrics.envelopes.inc({ status: error instanceof HttpError ? error.code : "unavailable" });
      throw error;
    }
  }

  async report({ params: [id = ""], query, signal }: Request): Promise<Reply> {
    const seconds = Number(query.get("wait") ?? 0);
    if (!(seconds >= 0)) throw new HttpError(400, "malformed", "wait: expected a number of seconds");
    const deadline = Date.now() + Math.min(seconds, MAX_WAIT_SECONDS) * 1000;
    const first = /^[0-9a-f]{64}$/.test(id) ? await this.status(id) : undefined;
    const underWay = first?.status === "queued" || first?.status === "submitted";
    let current = first;
    while (underWay && current?.status === first.status && Date.now() < deadline && !signal.aborted) {
      // The more clients wait, the less often each looks, which bounds the load on the queue.
      await pause(
        Math.min(POLL_MS * Math.ceil(++this.waiting / WAITERS_AT_FULL_RATE), deadline - Date.now()),
        signal,
      );
      this.waiting--;
      current = await this.status(id);
    }
    if (!current)
      throw new HttpError(404, "not_found", "no such envelope is known here; it is safe to post it again");
    return { body: { id, ...current } };
  }

  private async enqueue(id: string, envelope: Envelope, failedBefore: boolean): Promise<EnvelopeStatus> {
    if (!(await this.budget.reserve(this.budget.usualFee))) {
      const headers = { "retry-after": String(this.budget.secondsToReset) };
      throw new HttpError(
        402,
        "budget_exhausted",
        "today's budget is spent; it renews at 00:00 UTC",
        headers,
      );
    }
    if (failedBefore) await this.queue.remove(id);
    const options = { jobId: id, removeOnComplete: KEEP, removeOnFail: KEEP };
    await promptly(this.queue.add("envelope", { v: 1, envelope }, options));
    return { status: "queued" };
  }

  private async status(id: string): Promise<EnvelopeStatus | undefined> {
    if (this.lookups.waiting >= MAX_LOOKUPS) throw new HttpError(503, "unavailable", "the sponsor is busy");
    const job = await promptly(this.lookups.run(() => this.queue.getJob(id)));
    return job && statusOf(job);
  }
}

function parseEnvelope(body: unknown): Envelope {
  const { data, error } = envelopeSchema.safeParse(body);
  const [issue] = error?.issues ?? [];
  if (!data)
    throw new HttpError(
      400,
      "malformed",
      `${issue?.path.join(".") || "body"}: ${issue?.message.slice(0, 200)}`,
    );
  if (isTooLarge(data)) throw new HttpError(413, "too_large", "an envelope holds at most 16,384 bytes");
  return data;
}

/** BullMQ waits out an outage, but a client should be told of it. */
async function promptly<T>(request: Promise<T>): Promise<T> {
  const answer = await within(
    STORE_TIMEOUT_MS,
    request.then((value) => ({ value })),
  );
  if (!answer) throw new HttpError(503, "unavailable", "the queue is out of reach");
  return answer.value;
}
