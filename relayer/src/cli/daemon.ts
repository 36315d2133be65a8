import { format } from "node:util";
import { setFlagsFromString } from "node:v8";
import { loadConfig } from "../config/load.ts";
import { ConfigError } from "../errors.ts";
import { loggerFor } from "../log.ts";
import { startRelayer } from "../start.ts";
import { deferred } from "../wait.ts";
import type { Flags } from "./flags.ts";

export async function start({ config: file, logLevel }: Flags): Promise<void> {
  const config = await loadConfig(file);
  if (config.paths.length === 0 && !config.sponsor.enabled) {
    throw new ConfigError(
      `${file}: paths: there is nothing to relay; add a [[paths]] entry or run "channel create"`,
    );
  }
  // A backlog makes much garbage, and V8 would let the heap reach four times what is live before collecting it.
  setFlagsFromString("--heap-growing-percent=30");
  // Optimising the embedded queue's WebAssembly takes hundreds of megabytes, for speed that a queue does not need.
  setFlagsFromString("--liftoff-only");
  const logger = loggerFor(config.log_level, { logLevel });
  // Libraries print some warnings themselves, and a log collector expects JSON.
  for (const method of ["log", "warn", "error"] as const) {
    console[method] = (...parts: unknown[]) => logger.warn(format(...parts));
  }
  // Once only: a second signal ends the process at once, which is safe too.
  const signalled = deferred<unknown>();
  process.once("SIGTERM", signalled.resolve).once("SIGINT", signalled.resolve);
  const relayer = await startRelayer(config, { logger });
  const fault = await Promise.race([relayer.broken, signalled.promise.then(() => undefined)]);
  if (fault) logger.error({ error: fault.message }, "cannot go on; exiting to be restarted");
  await relayer.stop();
  // A connection that is still trying to reach a dead Redis must not keep the process.
  setTimeout(() => process.exit(), 1000).unref();
  if (fault) process.exitCode = 1;
  if (fault && !logger.isLevelEnabled("error")) throw fault;
}
