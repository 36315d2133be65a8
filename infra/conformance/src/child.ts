import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const KEPT_OUTPUT_CHARACTERS = 200_000;

export const run = promisify(execFile);

export interface Child {
  readonly pid: number;
  /** The end of what it has printed. */
  output(): string;
  stop(): Promise<void>;
}

/** Starts a program and waits until it prints `ready`. */
export async function startChild(command: string, args: readonly string[], ready: RegExp): Promise<Child> {
  const child = spawn(command, args);
  await once(child, "spawn");
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);
  const closed = once(child, "close").then(() => process.off("exit", kill));
  let output = "";
  await new Promise<void>((resolve, reject) => {
    let waiting = true;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-KEPT_OUTPUT_CHARACTERS);
        waiting &&= !ready.test(output);
        if (!waiting) resolve();
      });
    }
    closed.then(() => reject(new Error(`${command} ended before it was ready:\n${output}`)), reject);
  });
  return {
    pid: child.pid ?? 0,
    output: () => output,
    async stop() {
      kill();
      await closed;
    },
  };
}

/** Gives `start` a temporary folder, which is removed when the child stops or fails to start. */
export async function withFolder(start: (folder: string) => Promise<Child>): Promise<Child> {
  const folder = await mkdtemp(join(tmpdir(), "sealgate-conformance-"));
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    const child = await start(folder);
    return { ...child, stop: () => child.stop().then(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}
