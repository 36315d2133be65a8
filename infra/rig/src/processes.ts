import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import { freePort } from "@sealgate/cli/ports";
import { Redis } from "ioredis";

const BIN = fileURLToPath(new URL("../../../relayer/src/bin.ts", import.meta.url));
/** A full disk sends no signal, but the limit on file size that stands in for one does. */
const IGNORE_FILE_LIMIT = 'data:text/javascript,process.on("SIGXFSZ",()=>{})';
const NODE_FLAGS = [
  "--conditions=sealgate-source",
  "--import",
  import.meta.resolve("tsx"),
  "--import",
  IGNORE_FILE_LIMIT,
];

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
    pid: child.pid ?? 0,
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
export async function startRedis(binary: string, ...settings: string[]) {
  const port = await freePort();
  const run = async () => {
    const started = launch(binary, [
      "--port",
      String(port),
      "--bind",
      "127.0.0.1",
      "--save",
      "",
      ...settings,
    ]);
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
    port,
    use,
    stop: () => server.end(),
    async restart(meanwhile: () => Promise<unknown>) {
      await server.end();
      await meanwhile();
      server = await run();
    },
  };
}

/** Forwards each new connection to the port in `workerData`. It has a thread, so that a busy simulator cannot stall it. */
const FRONT = `
const { connect, createServer } = require("node:net");
const { parentPort, workerData } = require("node:worker_threads");
const join = (from, to) => from.setNoDelay().on("error", () => {}).on("close", () => to.destroy()).pipe(to);
const front = createServer((client) => {
  const server = connect(Atomics.load(workerData, 0), "127.0.0.1");
  join(client, server);
  join(server, client);
}).listen(0, "127.0.0.1", () => parentPort.postMessage(front.address().port));`;

export type HostedRedis = Awaited<ReturnType<typeof startHostedRedis>>;

/** Two servers behind one address, as a host offers them. */
export async function startHostedRedis(binary: string) {
  const quickSync = ["--repl-diskless-sync-delay", "0", "--repl-diskless-load", "swapdb"];
  let [primary, spare] = await Promise.all([
    startRedis(binary, ...quickSync),
    startRedis(binary, ...quickSync),
  ]);
  const target = new Int32Array(new SharedArrayBuffer(4)).fill(primary.port);
  const front = new Worker(FRONT, { eval: true, workerData: target, execArgv: [] });
  const [port] = await once(front, "message");
  front.unref();
  return {
    url: `redis://127.0.0.1:${port}`,
    use: <T>(action: (client: Redis) => Promise<T>) => primary.use(action),
    restart: (meanwhile: () => Promise<unknown>) => primary.restart(meanwhile),
    /** New connections reach the other server. Open ones stay with the old primary, which is now read-only. */
    async failOver() {
      await spare.use((client) => client.replicaof("NO", "ONE"));
      [primary, spare] = [spare, primary];
      Atomics.store(target, 0, primary.port);
      await spare.use((client) => client.replicaof("127.0.0.1", primary.port));
    },
    async stop() {
      await Promise.all([front.terminate(), primary.stop(), spare.stop()]);
    },
  };
}

/** Makes a process's writes to files fail, as on a full disk. Linux only. */
export async function failWrites(pid: number): Promise<void> {
  await promisify(execFile)("prlimit", [`--pid=${pid}`, "--fsize=0:"]);
}
