import { onAbort } from "../abort.ts";
import { UnreachableError } from "../errors.ts";
import { listen } from "./feed.ts";
import type { RpcEndpoint, Tx } from "./rpc.ts";

export interface Watch<T> {
  /** Reads the chain's state. It runs at the start and whenever an event may have been missed. */
  look(): Promise<T | undefined>;
  /** Subscription queries for the transactions that can end the wait. */
  readonly topics?: readonly string[];
  /** Reads the answer from such a transaction. Without it, each one causes a look. */
  match?(tx: Tx): T | undefined;
  /** For what no topic announces. Otherwise blocks cause only an occasional look. */
  readonly everyBlock?: boolean;
  readonly signal?: AbortSignal | undefined;
}

const LOOK_EVERY_MS = 3_000;
// How long an endpoint may keep failing before the caller hears of it.
const PATIENCE_MS = 30_000;

/** Waits for something on a chain, woken by its events. */
export function watch<T>(chain: RpcEndpoint, wanted: Watch<T>): Promise<T> {
  const { look, match, topics = [], everyBlock, signal } = wanted;
  signal?.throwIfAborted();
  return new Promise<T>((resolve, reject) => {
    let done = false;
    let looking = false;
    let again = false;
    let lookedAt = 0;
    let failingSince: number | undefined;

    const stop = listen(chain, topics, (event) => {
      if (event.kind === "tx" && !topics.includes(event.topic)) return;
      if (event.kind === "tx" && match) found(match(event.tx));
      else if (event.kind !== "block" || everyBlock || Date.now() - lookedAt > LOOK_EVERY_MS) void lookNow();
    });
    const forgetSignal = onAbort(signal, () => fail(signal?.reason));
    void lookNow();

    function finish(): void {
      done = true;
      stop();
      forgetSignal();
    }

    function found(value: T | undefined): void {
      if (value === undefined) return;
      finish();
      resolve(value);
    }

    function fail(error: unknown): void {
      finish();
      reject(error);
    }

    async function lookNow(): Promise<void> {
      again = true;
      if (looking) return;
      looking = true;
      while (again && !done) {
        again = false;
        lookedAt = Date.now();
        try {
          found(await look());
          failingSince = undefined;
        } catch (error) {
          failingSince ??= lookedAt;
          if (!(error instanceof UnreachableError) || Date.now() - failingSince > PATIENCE_MS) fail(error);
        }
      }
      looking = false;
    }
  });
}

/** Runs `read` until the endpoint answers, for as long as a watch would bear with it. */
export async function patiently<T>(
  chain: RpcEndpoint,
  read: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const look = async (): Promise<{ value: T }> => ({ value: await read() });
  const first = await look().catch((error) => {
    if (error instanceof UnreachableError) return undefined;
    throw error;
  });
  return (first ?? (await watch(chain, { look, everyBlock: true, signal }))).value;
}
