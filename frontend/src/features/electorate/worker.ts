import { messageOf } from "../../lib/text.ts";
import type { FromWorker, ToWorker } from "./in-worker.ts";
import { JOBS } from "./jobs.ts";

const running = new Map<number, AbortController>();
const tell = (message: FromWorker): void => self.postMessage(message);

self.addEventListener("message", async ({ data: { id, job, input } }: MessageEvent<ToWorker>) => {
  if (!job) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const output = await JOBS[job](input as never, {
      signal: controller.signal,
      onProgress: (progress) => tell({ id, progress }),
    });
    tell({ id, output });
  } catch (error) {
    tell({ id, failure: messageOf(error) });
  } finally {
    running.delete(id);
  }
});
