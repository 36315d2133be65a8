// One listener per signal, however many waits share it: Node warns of a leak at the eleventh.
const waiting = new WeakMap<AbortSignal, Set<() => void>>();

/** Calls `callback` when the signal fires, until the result is called. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (!signal) return () => {};
  const callbacks = waiting.get(signal) ?? new Set();
  if (!waiting.has(signal)) {
    waiting.set(signal, callbacks);
    signal.addEventListener("abort", () => {
      for (const each of [...callbacks]) each();
    });
  }
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

/** Rejects as soon as the signal fires. For waits that cannot be cancelled, such as a wallet's prompt. */
export function abortable<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    promise.then(resolve, reject).finally(onAbort(signal, abort));
  });
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
