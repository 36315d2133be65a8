// PGlite computes on the calling thread, so it gets its own. A worker thread loads this file as it is,
// which is why it is JavaScript.
import { parentPort, workerData } from "node:worker_threads";
import { PGlite } from "@electric-sql/pglite";

const INT8 = 20;
// The queue is small, and the default of 128 MB would be most of the relayer's memory.
const startParams = [...PGlite.defaultStartParams, "-c", "shared_buffers=4MB"];
const db = await PGlite.create(workerData, { parsers: { [INT8]: String }, startParams });
db.onNotification((channel, payload) => parentPort?.postMessage({ notification: { channel, payload } }));

/** @param {{ sql?: string, params?: unknown[] }} request */
async function run({ sql, params }) {
  if (sql === undefined) return void (await db.close());
  // Only exec takes several statements, and only query takes parameters.
  return params?.length ? db.query(sql, params) : (await db.exec(sql)).at(-1);
}

parentPort?.on("message", async ({ id, ...request }) => {
  try {
    const { rows = [], affectedRows = 0 } = (await run(request)) ?? {};
    parentPort?.postMessage({ id, result: { rows, rowCount: affectedRows || rows.length } });
  } catch (error) {
    // BullMQ tells its own errors apart by these fields, which cloning an Error would drop.
    const { message, code, detail, hint, severity } = /** @type {Record<string, unknown>} */ (error);
    parentPort?.postMessage({ id, error: { message, code, detail, hint, severity } });
  }
});
