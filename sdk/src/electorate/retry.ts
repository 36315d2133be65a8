import { abortable } from "../abort.ts";

interface Patience {
  /** The pause before each further try. */
  readonly delaysMs: readonly number[];
  readonly signal: AbortSignal | undefined;
  /** Whether trying again could help. */
  mayPass(error: unknown): boolean;
}

export async function retrying<T>(
  work: (attempt: number) => Promise<T>,
  { delaysMs, signal, mayPass }: Patience,
): Promise<T> {
  for (let attempt = 0; ; attempt += 1) {
    try {
      return await work(attempt);
    } catch (error) {
      signal?.throwIfAborted();
      const delay = delaysMs[attempt];
      if (delay === undefined || !mayPass(error)) throw error;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const elapsed = new Promise((resolve) => {
        timer = setTimeout(resolve, delay);
      });
      await abortable(elapsed, signal).finally(() => clearTimeout(timer));
    }
  }
}
