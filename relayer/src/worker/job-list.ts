import type { Job, JobType, Queue } from "bullmq";
import { z } from "zod";
import { chunks } from "../collections.ts";
import type { Config } from "../config/schema.ts";
import { STEPS, type Step } from "../ibc/packet.ts";
import type { Store } from "../queue/store.ts";

export const JOB_SIZE = 100;

/** A queue record. It only points at chain state, so a lost or stale one costs nothing but time. */
export const relayJobSchema = z.object({
  v: z.literal(1),
  step: z.enum(STEPS),
  sequences: z.array(z.int().positive()),
  /** The block whose events hold them, if known. */
  height: z.int().optional(),
  /** Set on a packet that failed, which is then sent alone. Its failed job is the dead letter. */
  isolated: z.object({ hookGas: z.number().optional(), retriedAt: z.number().optional() }).optional(),
});
export type RelayJob = z.output<typeof relayJobSchema>;

export interface DeadLetter {
  readonly step: Step;
  readonly sequence: number;
  readonly reason: string;
  readonly job: Job;
}

/** The work of one path, in two queues, so that a backlog cannot hold up new packets. */
export class JobList {
  readonly fresh: Queue;
  readonly backlog: Queue;

  constructor(
    store: Store,
    sourceName: string,
    private readonly config: Config["relay"],
  ) {
    const name = sourceName.replace(/[^\w-]/g, ".");
    this.fresh = store.queue(`fresh.${name}`);
    this.backlog = store.queue(`backlog.${name}`);
  }

  /** New packets. What one job cannot hold is a backlog. */
  async addFresh(step: Step, sequences: readonly number[], height?: number): Promise<void> {
    await Promise.all([
      add(this.fresh, step, sequences.slice(0, JOB_SIZE), height),
      add(this.backlog, step, sequences.slice(JOB_SIZE), height),
    ]);
  }

  addBacklog(step: Step, sequences: readonly number[]): Promise<void> {
    return add(this.backlog, step, sequences);
  }

  async isolate(step: Step, sequence: number, hookGas: number | undefined): Promise<void> {
    const data: RelayJob = { v: 1, step, sequences: [sequence], isolated: { hookGas } };
    const backoff = { type: "exponential", delay: Math.ceil(this.config.retry_delay_seconds * 1000) };
    const options = { attempts: this.config.attempts, backoff, removeOnComplete: true };
    await this.fresh.add(step, data, { ...options, jobId: `${step}-${sequence}` });
  }

  /** `step/sequence` of all that waits. Active jobs are left out: their worker may be dead. */
  async waiting(): Promise<Set<string>> {
    const types: JobType[] = ["waiting", "delayed"];
    const jobs = [...(await this.fresh.getJobs(types)), ...(await this.backlog.getJobs(types))];
    const records = jobs.flatMap((job) => relayJobSchema.safeParse(job?.data).data ?? []);
    return new Set(
      records.flatMap(({ step, sequences }) => sequences.map((sequence) => `${step}/${sequence}`)),
    );
  }

  async deadLetters(): Promise<DeadLetter[]> {
    return (await this.fresh.getJobs(["failed"])).flatMap((job) => deadLetterOf(job) ?? []);
  }

  async deadLetter(step: Step, sequence: number): Promise<DeadLetter | undefined> {
    const job = await this.fresh.getJob(`${step}-${sequence}`);
    return (await job?.isFailed()) ? deadLetterOf(job) : undefined;
  }
}

/** Dead letters among the packets that `source` sent: its own receives, and the other end's answers. */
export async function deadLettersOf(source: JobList, destination: JobList): Promise<DeadLetter[]> {
  return [
    ...(await source.deadLetters()).filter(({ step }) => step === "recv"),
    ...(await destination.deadLetters()).filter(({ step }) => step !== "recv"),
  ];
}

/** Gives it its attempts again. The time tells the worker not to rely on searches that failed earlier. */
export async function retryDeadLetter({ job }: DeadLetter): Promise<void> {
  const record = relayJobSchema.parse(job.data);
  await job.updateData({
    ...record,
    isolated: { ...record.isolated, retriedAt: Date.now() },
  } satisfies RelayJob);
  await job.retry("failed", { resetAttemptsMade: true });
}

function deadLetterOf(job: Job | undefined): DeadLetter | undefined {
  const record = relayJobSchema.safeParse(job?.data).data;
  const sequence = record?.sequences[0];
  return job && record && sequence
    ? { step: record.step, sequence, reason: job.failedReason, job }
    : undefined;
}

async function add(queue: Queue, step: Step, all: readonly number[], height?: number): Promise<void> {
  if (all.length === 0) return;
  await queue.addBulk(
    chunks(all, JOB_SIZE).map((sequences) => ({
      name: step,
      data: { v: 1, step, sequences, height } satisfies RelayJob,
      opts: { removeOnComplete: true, removeOnFail: true },
    })),
  );
}
