// Builds and serves the Next.js app of this checkout.
import { type ChildProcess, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CliError } from "../errors.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const FRONTEND = join(ROOT, "frontend");
const NEXT = join(FRONTEND, "scripts", "next.js");
const STAMP = join(FRONTEND, ".next", "sources.sha256");
const SOURCE_FOLDERS = ["frontend/src", "frontend/scripts", "sdk/src"];
const SOURCE_FILES = ["frontend/next.config.ts", "pnpm-lock.yaml"];
const KEPT_OUTPUT = 4000;

export interface WebApp {
  /** Names `localhost`, because passkeys do not work on an IP address. */
  readonly url: string;
  /** Resolves with the server's last output when it ends, for whatever reason. */
  readonly ended: Promise<string>;
  stop(): Promise<void>;
}

/** Builds the app unless the last build was of the same sources. `onBuild` is called if it has to. */
export async function ensureWebBuild(
  options: { signal?: AbortSignal; onBuild?(): void } = {},
): Promise<void> {
  const stamp = await hashSources();
  if ((await readFile(STAMP, "utf8").catch(() => "")) === stamp) return;
  options.onBuild?.();
  await rm(STAMP, { force: true });
  const steps = [
    [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", join(ROOT, "sdk/tsconfig.build.json")],
    [NEXT, "build"],
  ];
  for (const args of steps) {
    options.signal?.throwIfAborted();
    const { child, ended } = runNode(args, {}, options.signal);
    const output = await ended;
    options.signal?.throwIfAborted();
    if (child.exitCode !== 0) throw new CliError("The web app did not build.", { details: output });
  }
  await writeFile(STAMP, stamp);
}

export async function startWebApp(networkFile: string, port: number): Promise<WebApp> {
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", String(port)];
  const { child, ended } = runNode(args, { SEALGATE_NETWORK: networkFile });
  const ready = new Promise<undefined>((resolve) =>
    child.stdout?.on("data", (chunk) => /\bReady\b/.test(String(chunk)) && resolve(undefined)),
  );
  const failure = await Promise.race([ready, ended]);
  if (failure !== undefined) throw new CliError("The web app did not start.", { details: failure });
  const stop = async (): Promise<void> => {
    // It keeps no state, and a graceful stop would wait for the browser's idle connections.
    child.kill("SIGKILL");
    await ended;
  };
  return { url: `http://localhost:${port}`, ended, stop };
}

function runNode(
  args: string[],
  env: NodeJS.ProcessEnv,
  signal?: AbortSignal,
): { child: ChildProcess; ended: Promise<string> } {
  const child = spawn(process.execPath, args, {
    cwd: FRONTEND,
    env: { ...process.env, NODE_ENV: "production", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const end = (): boolean => child.kill();
  signal?.addEventListener("abort", end);
  process.on("exit", end);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output = (output + chunk).slice(-KEPT_OUTPUT);
    });
  }
  const ended = once(child, "close").then(() => {
    process.off("exit", end);
    return output;
  });
  return { child, ended };
}

async function hashSources(): Promise<string> {
  const listings = await Promise.all(
    SOURCE_FOLDERS.map((folder) => readdir(join(ROOT, folder), { recursive: true, withFileTypes: true })),
  );
  const sources = listings.flat().filter((entry) => entry.isFile() && !entry.name.includes(".test."));
  const paths = [
    ...sources.map((entry) => join(entry.parentPath, entry.name)),
    ...SOURCE_FILES.map((file) => join(ROOT, file)),
  ];
  const hash = createHash("sha256");
  for (const path of paths.sort()) hash.update(path).update(await readFile(path));
  return hash.digest("hex");
}
