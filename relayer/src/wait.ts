import { setTimeout as sleep } from "node:timers/promises";

/** Sleeps, and returns early instead of throwing when the signal aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** The promise's value, or undefined if it takes longer than `ms`. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  const finished = new AbortController();
  try {
    return await Promise.race([promise, pause(ms, finished.signal).then(() => undefined)]);
  } finally {
    finished.abort();
  }
}

/** The pause before the next try, after `failures` failures in a row. */
export function backoff(failures: number, longestMs = 5000): number {
  return Math.min(longestMs, 50 * 2 ** failures);
}

export function deferred<T>(): { promise: Promise<T>; resolve(value: T): void } {
  let resolve: (value: T) => void = () => undefined;
  const promise = new Promise<T>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

/** Runs tasks one after another. */
export class Mutex {
  /** Tasks that have not ended. */
  waiting = 0;
  private last: Promise<unknown> = Promise.resolve();

  run<T>(task: () => Promise<T>): Promise<T> {
    this.waiting++;
    const result = this.last.then(task);
    this.last = result.catch(() => undefined).finally(() => this.waiting--);
    return result;
  }
}

/** Wakes one loop. A notification while the loop is busy is kept for its next wait. */
export class Notifier {
  private notified = false;
  private wake: (() => void) | undefined;

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener("abort", this.notify, { once: true });
  }

  readonly notify = (): void => {
    this.notified = true;
    this.wake?.();
  };

  /** False if the time ran out. */
  async wait(atMostMs: number): Promise<boolean> {
    if (!this.notified && !this.signal.aborted) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, atMostMs);
      });
      clearTimeout(timer);
    }
    const { notified } = this;
    this.notified = false;
    return notified;
  }
}
