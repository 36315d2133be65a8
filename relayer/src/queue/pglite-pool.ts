import { EventEmitter } from "node:events";
import { Worker } from "node:worker_threads";
import type { PgNotification, PgPool, PgPoolClient, PgQueryResult } from "bullmq";
import { within } from "../wait.ts";

interface Reply {
  readonly id?: number;
  readonly result?: PgQueryResult;
  readonly error?: { readonly message: string; readonly code?: unknown; readonly severity?: string };
  readonly notification?: PgNotification;
}

/** A query takes milliseconds. A database that has said nothing for this long never will. */
const WEDGED_MS = 60_000;
const CLOSING_MS = 10_000;

/**
 * Postgres recovers from a failed write by restarting and replaying its log, which PGlite cannot do in
 * place. These are the SQL states for a lack of resources, for I/O and for corruption; a crash has none.
 */
function isFatal({ code, severity }: NonNullable<Reply["error"]>): boolean {
  return severity !== "ERROR" || typeof code !== "string" || /^(53|58|XX)/.test(code);
}

/** The pool that BullMQ's Postgres back end expects, on one PGlite session in a worker thread. */
export class PglitePool extends EventEmitter implements PgPool {
  /** Set once the database is beyond use. */
  failure: Error | undefined;
  private readonly thread: Worker;
  private readonly calls = new Map<number, (reply: Reply) => void>();
  private readonly clients = new Set<EventEmitter>();
  private nextId = 0;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(folder: string) {
    super();
    this.setMaxListeners(0);
    this.thread = new Worker(new URL("./pglite-thread.js", import.meta.url), {
      workerData: folder,
      execArgv: [],
    });
    this.thread.on("message", (reply: Reply) => {
      if (reply.notification)
        for (const client of this.clients) client.emit("notification", reply.notification);
      else if (reply.error && isFatal(reply.error)) this.fail(new Error(reply.error.message));
      else this.calls.get(reply.id ?? -1)?.(reply);
      this.watchdog?.refresh();
    });
    this.thread.on("error", (error: Error) => this.fail(error));
    this.thread.on("exit", () => this.fail(new Error("the embedded queue is closed")));
  }

  readonly query = <R>(sql: string, params?: readonly unknown[]): Promise<PgQueryResult<R>> =>
    this.call({ sql, params });

  async connect(): Promise<PgPoolClient> {
    const client = new EventEmitter();
    this.clients.add(client);
    return Object.assign(client, { query: this.query, release: () => void this.clients.delete(client) });
  }

  /** From now on, a database that stops answering counts as failed. */
  watch(): void {
    let suspect = -1;
    // Two looks at the same call, so that a process that was merely suspended is not misjudged.
    this.watchdog = setInterval(() => {
      if (this.calls.has(suspect)) this.fail(new Error(`no answer in ${WEDGED_MS / 1000} s`));
      [suspect = -1] = this.calls.keys();
    }, WEDGED_MS / 2).unref();
  }

  async end(): Promise<void> {
    await within(
      CLOSING_MS,
      this.call({}).catch(() => undefined),
    );
    await this.kill();
  }

  /** Stops at once, with nothing more written. */
  async kill(): Promise<void> {
    await this.thread.terminate();
  }

  private call<R>(request: object): Promise<PgQueryResult<R>> {
    if (this.failure) return Promise.reject(this.failure);
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.calls.set(id, ({ result, error }) => {
        this.calls.delete(id);
        if (result) resolve(result);
        else reject(Object.assign(new Error(error?.message), error));
      });
      this.thread.postMessage({ id, ...request });
    });
  }

  private fail(error: Error): void {
    this.failure ??= error;
    clearInterval(this.watchdog);
    void this.kill();
    for (const answer of this.calls.values()) answer({ error: { message: this.failure.message } });
  }
}
