import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { createPostgresBackend, type Processor, Queue, runMigrations, Worker } from "bullmq";
import type { Logger } from "pino";
import { messageOf, RelayerError } from "../errors.ts";
import { lockFolder } from "./folder-lock.ts";
import { PglitePool } from "./pglite-pool.ts";
import { type Claim, Store, StoreLost, type WorkOptions } from "./store.ts";

const COUNTERS = `CREATE TABLE IF NOT EXISTS public.sealgate_counters_v1
  (name text PRIMARY KEY, total bigint NOT NULL, expires timestamptz NOT NULL)`;

const COUNT = `INSERT INTO public.sealgate_counters_v1 AS counter VALUES ($1, $2, now() + make_interval(secs => $3))
  ON CONFLICT (name) DO UPDATE SET total = counter.total + $2 RETURNING total`;

/** No autovacuum runs in PGlite, so without this the folder would grow with every job. */
const TIDY_MS = 10 * 60_000;

/** BullMQ on PGlite, for one process. The folder's lock is its only lease. */
export class EmbeddedStore extends Store {
  private readonly tidying = setInterval(() => void this.tidy().catch(this.complain), TIDY_MS).unref();

  private constructor(
    private readonly pool: PglitePool,
    private readonly lock: { lost?: Error; release(): Promise<void> },
    log: Logger,
  ) {
    super(log);
  }

  static async open(folder: string, log: Logger): Promise<EmbeddedStore> {
    let pool: PglitePool | undefined;
    const lock: EmbeddedStore["lock"] = {
      release: await lockFolder(folder, (error) => {
        lock.lost = error;
        // The files may be another process's by now, and even closing would write to them.
        void pool?.kill();
      }),
    };
    try {
      pool = await openDatabase(await ensureDatabase(folder));
      pool.watch();
      return new EmbeddedStore(pool, lock, log);
    } catch (error) {
      await lock.release();
      const remedy = "If it is damaged, delete the folder: pending packets are found again on chain";
      throw new RelayerError(`cannot open the queue in ${folder}: ${messageOf(error)}. ${remedy}`);
    }
  }

  /** Does the slow part of a first start, and no more. */
  static async prepare(folder: string): Promise<void> {
    if (existsSync(join(folder, "db"))) return;
    const release = await lockFolder(folder, () => undefined);
    await ensureDatabase(folder).finally(release);
  }

  async count(name: string, amount: number, keepSeconds: number): Promise<number> {
    const { rows } = await this.pool.query<{ total: string }>(COUNT, [name, amount, keepSeconds]);
    return Number(rows[0]?.total);
  }

  async claim(): Promise<Claim> {
    if (this.lock.lost) throw new StoreLost(`the queue's folder lock was lost: ${this.lock.lost.message}`);
    if (this.pool.failure) throw new StoreLost(`the embedded queue has failed: ${this.pool.failure.message}`);
    return "renewed";
  }

  async release(): Promise<void> {}

  protected createQueue(name: string): Queue {
    return new Queue(name, { connection: this.pool }, createPostgresBackend) as unknown as Queue;
  }

  protected createWorker(name: string, processor: Processor, options: WorkOptions): Worker {
    return new Worker(
      name,
      processor,
      { ...options, connection: this.pool },
      createPostgresBackend,
    ) as unknown as Worker;
  }

  protected async disconnect(): Promise<void> {
    clearInterval(this.tidying);
    await this.pool.end();
    if (!this.lock.lost) await this.lock.release().catch(this.complain);
  }

  private async tidy(): Promise<void> {
    await this.pool.query("DELETE FROM public.sealgate_counters_v1 WHERE expires < now()");
    await this.pool.query("VACUUM ANALYZE");
    await this.pool.query("CHECKPOINT");
  }
}

/** Builds a new database under another name, so that a kill never leaves half of one. */
async function ensureDatabase(folder: string): Promise<string> {
  const [final, draft] = [join(folder, "db"), join(folder, "db.new")];
  if (existsSync(final)) return final;
  await rm(draft, { recursive: true, force: true });
  await (await openDatabase(draft)).end();
  await rename(draft, final);
  return final;
}

async function openDatabase(folder: string): Promise<PglitePool> {
  const pool = new PglitePool(folder);
  try {
    await runMigrations(pool);
    await pool.query(`${COUNTERS}; SET search_path TO bullmq`);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}
