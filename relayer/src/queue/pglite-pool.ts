import { EventEmitter } from "node:events";
import { Worker } from "node:worker_threads";
import type { PgNotification, PgPool, PgPoolClient, PgQueryResult } from "bullmq";

interface Reply {
  readonly id?: number;
  readonly result?: PgQueryResult;
  readonly error?: { readonly message: string };
  readonly notification?: PgNotification;
}

/** The pool that BullMQ's Postgres back end expects, on one PGlite session in a worker thread. */
export class PglitePool extends EventEmitter implements PgPool {
  /** Set once the thread has ended. */
  failure: Error | undefined;
  private readonly thread: Worker;
  private readonly calls = new Map<number, (reply: Reply) => void>();
  private readonly clients = new Set<EventEmitter>();
  private nextId = 0;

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
      else this.calls.get(reply.id ?? -1)?.(reply);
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

  async end(): Promise<void> {
    await this.call({}).catch(() => undefined);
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
    for (const answer of this.calls.values()) answer({ error: { message: this.failure.message } });
  }
}
