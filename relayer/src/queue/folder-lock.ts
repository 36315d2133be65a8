import { mkdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import { RelayerError } from "../errors.ts";
import { pause } from "../wait.ts";

/** The holder touches the lock every second. After a kill it goes stale, and the next start takes it. */
const STALE_MS = 5000;

/** Locks a folder against other processes, which PGlite does not do. Returns the way to unlock it. */
export async function lockFolder(
  folder: string,
  onLost: (error: Error) => void,
  whenHeld = "is in use by another relayer; replicas need queue.redis_url",
): Promise<() => Promise<void>> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const lockfilePath = join(folder, "lock");
  const touches = new Set<number>();
  // A lock is touched once more just after it is made, so only a third time shows a living holder.
  while (touches.size < 3) {
    try {
      return await lock(folder, { lockfilePath, stale: STALE_MS, update: 1000, onCompromised: onLost });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw error;
    }
    const touchedAt = (await stat(lockfilePath).catch(() => undefined))?.mtimeMs;
    if (touchedAt) touches.add(touchedAt);
    await pause(200);
  }
  throw new RelayerError(`${folder} ${whenHeld}`);
}
