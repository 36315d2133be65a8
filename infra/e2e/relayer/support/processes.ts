import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { freePort } from "@sealgate/cli/ports";
import { Redis } from "ioredis";

const BIN = fileURLToPath(new URL("../../../../relayer/src/bin.ts", import.meta.url));
const NODE_FLAGS = ["--conditions=sealgate-source", "--import", import.meta.resolve("tsx")];

const children = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

function launch(command: string, args: string[]) {
  const child = spawn(command, args, { cwd: tmpdir() });
  children.add(child);
  const lines: string[] = [];
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    createInterface(child[name]).on("line", (line) => {
      output[name] += `${line}\n`;
      lines.push(line);
      child.emit("line");
    });
  }
  const exited = once(child, "close").then(([code]) => {
    children.delete(child);
    return { code: code as number | null, ...output };
  });
  return {
    exited,
    output,
    signal: (name: NodeJS.Signals) => child.kill(name),
    end(name: NodeJS.Signals = "SIGKILL") {
      child.kill(name);
      return exited;
    },
    /** The first line of output that holds the text. */
    async said(text: string): Promise<string> {
      for (;;) {
        const line = lines.find((candidate) => candidate.includes(text));
        if (line) return line;
        if (!children.has(child)) throw new Error(`it ended without saying "${text}":\n${lines.join("\n")}`);
        await Promise.race([once(child, "line"), exited]);
      }
    },
  };
}

export function relayerCli(...args: string[]) {
  return launch(process.execPath, [...NODE_FLAGS, BIN, ...args]);
}

export type Daemon = Awaited<ReturnType<typeof startDaemon>>;

export async function startDaemon(configFile: string) {
  const daemon = relayerCli("start", "--config", configFile, "--log-level", "info");
  return { ...daemon, url: JSON.parse(await daemon.said('"listening"')).url as string };
}

export async function endProcesses(): Promise<void> {
  await Promise.all([...children].map((child) => child.kill("SIGKILL") && once(child, "close")));
}

export type RedisServer = Awaited<ReturnType<typeof startRedis>>;

/** A Redis of our own, which keeps nothing over a restart. */
export async function startRedis(binary: string) {
  const port = await freePort();
  const run = async () => {
    const started = launch(binary, ["--port", String(port), "--bind", "127.0.0.1", "--save", ""]);
    await started.said("Ready to accept connections");
    return started;
  };
  let server = await run();
  const url = `redis://127.0.0.1:${port}`;
  async function use<T>(action: (client: Redis) => Promise<T>): Promise<T> {
    const client = new Redis(url);
    return action(client).finally(() => client.disconnect());
  }
  return {
    url,
    use,
    stop: () => server.end(),
    async restart(meanwhile: () => Promise<unknown>) {
      await server.end();
      await meanwhile();
      server = await run();
    },
  };
}
