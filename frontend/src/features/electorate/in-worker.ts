import type { SnapshotProgress } from "@sealgate/sdk/electorate";
import type { JOBS, Watch } from "./jobs.ts";

type Jobs = typeof JOBS;

/** Without a job, it stops the one with this id. */
export interface ToWorker {
  readonly id: number;
  readonly job?: keyof Jobs;
  readonly input?: unknown;
}

type Report = { progress: SnapshotProgress } | { output: unknown } | { failure: string };
export type FromWorker = Report & { readonly id: number };

const listeners = new Map<number, (report: Report) => void>();
let worker: Worker | undefined;
let lastId = 0;

export function inWorker<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  { signal, onProgress }: Partial<Watch> = {},
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const id = ++lastId;
  worker ??= startWorker();
  const post = (message: ToWorker): void => worker?.postMessage(message);
  signal?.addEventListener("abort", () => post({ id }), { once: true });
  return new Promise((resolve, reject) => {
    listeners.set(id, (report) => {
      if ("progress" in report) return onProgress?.(report.progress);
      listeners.delete(id);
      if ("failure" in report) reject(new Error(report.failure));
      else resolve(report.output as Awaited<ReturnType<Jobs[Job]>>);
    });
    post({ id, job, input });
  });
}

function startWorker(): Worker {
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.onmessage = ({ data }: MessageEvent<FromWorker>) => listeners.get(data.id)?.(data);
  started.onerror = () => {
    started.terminate();
    worker = undefined;
    for (const listener of listeners.values())
      listener({ failure: "The list could not be read. Reload the page and try again." });
  };
  return started;
}
