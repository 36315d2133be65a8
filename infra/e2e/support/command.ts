import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const FROM_SOURCE = ["--conditions=sealgate-source", `${ROOT}scripts/from-source.mjs`];

export interface RunOptions {
  readonly env?: Record<string, string | undefined>;
  readonly cwd?: string;
  readonly input?: string;
}

/** A child process whose output is kept and can be waited for. */
export function startProcess(command: string, args: string[], { env, cwd, input }: RunOptions = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  child.stdin.end(input);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      child.emit("output");
    });
  }
  const ended = once(child, "close").then(([code]) => ({
    ...output,
    code: code as number | null,
    json: () => JSON.parse(output.stdout.trim().split("\n").at(-1) ?? ""),
  }));
  const prints = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) resolve(match);
      };
      child.on("output", look);
      look();
      ended.then(() =>
        reject(new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`)),
      );
    });
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return ended;
  };
  return { output, ended, prints, stop };
}

export type Process = ReturnType<typeof startProcess>;

export function startSealgate(args: string[], options?: RunOptions): Process {
  return startProcess(process.execPath, [...FROM_SOURCE, "infra/cli/src/main.ts", ...args], options);
}

export function sealgate(args: string[], options?: RunOptions): Process["ended"] {
  return startSealgate(args, options).ended;
}

/** Runs a command with `--json`, and gives its result or throws what it printed. */
export async function sealgateJson(args: string[], options?: RunOptions) {
  const run = await sealgate([...args, "--json"], options);
  if (run.code !== 0)
    throw new Error(`sealgate ${args.join(" ")} exited with ${run.code}:\n${run.stdout}${run.stderr}`);
  return run.json();
}
