import { DelayedError, type Job, type Processor, type Queue, type Worker, type WorkerOptions } from "bullmq";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { messageOf, RelayerError } from "../errors.ts";
import { within } from "../wait.ts";

/** Thrown by a job that could not be tried, so that it waits a moment and keeps its attempts. */
export class TryLater extends Error {}

/** The store is gone for good, and only a new process can open it again. */
export class StoreLost extends RelayerError {}

export type Claim = "taken" | "renewed" | "refused";

/** BullMQ and the little shared state beside it, on Redis or on the embedded database. */
export abstract class Store {
  private readonly queues = new Map<string, Queue>();
  private readonly workers = new Set<Worker>();
  private readonly complaints = new LRUCache<string, true>({ max: 100, ttl: 60_000 });

  constructor(protected readonly log: Logger) {}

  queue(name: string): Queue {
    const queue = this.queues.get(name) ?? this.createQueue(name).on("error", this.complain);
    this.queues.set(name, queue);
    return queue;
  }

  work(queue: Queue, concurrency: number, process: (job: Job) => Promise<unknown>): Worker {
    const processor: Processor = async (job, token) => {
      try {
        return await process(job);
      } catch (error) {
        if (!(error instanceof TryLater)) throw error;
        this.log.debug({ queue: queue.name, job: job.id, reason: error.message }, "job postponed");
        await job.moveToDelayed(Date.now() + 1000, token);
        throw new DelayedError();
      }
    };
    // Short locks hand a dead process's jobs on quickly; jobs are safe to run twice, however often that happens.
    const options = { concurrency, lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 1_000_000 };
    const worker = this.createWorker(queue.name, processor, options);
    this.workers.add(worker);
    return worker.on("error", this.complain).on("closed", () => this.workers.delete(worker));
  }

  async close(): Promise<void> {
    await within(2000, Promise.allSettled([...this.queues.values()].map((queue) => queue.close())));
    // Only here: disconnecting a worker also cuts the connection that it shares with everything else.
    for (const worker of this.workers) worker.disconnect().catch(() => undefined);
    await this.disconnect();
  }

  /** Adds to a shared counter that is forgotten after `keepSeconds`, and returns its new value. */
  abstract count(name: string, amount: number, keepSeconds: number): Promise<number>;
  /** Takes or renews all the named leases for `holder`, or none. Throws if the store is out of reach. */
  abstract claim(names: readonly string[], holder: string, ms: number): Promise<Claim>;
  abstract release(names: readonly string[], holder: string): Promise<void>;

  protected abstract createQueue(name: string): Queue;
  protected abstract createWorker(name: string, processor: Processor, options: WorkOptions): Worker;
  protected abstract disconnect(): Promise<void>;

  /** An outage raises errors on every connection at once; each is logged once a minute. */
  protected readonly complain = (error: unknown): void => {
    // Errors about jobs and scripts differ only in their numbers.
    const kind = messageOf(error).replace(/\b[\da-f]*\d[\da-f]*\b/g, "");
    if (this.complaints.has(kind)) return;
    this.complaints.set(kind, true);
    this.log.warn({ error: messageOf(error) }, "queue error");
  };
}

export type WorkOptions = Pick<
  WorkerOptions,
  "concurrency" | "lockDuration" | "stalledInterval" | "maxStalledCount"
>;
