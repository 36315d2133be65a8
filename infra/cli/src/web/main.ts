// `npm start`: the web app on a fresh devnet, or on the deployment that SEALGATE_NETWORK names.
import { resolve } from "node:path";
import { CliError } from "../errors.ts";
import { loadNetwork } from "../network-file.ts";
import { printResult, reportFailure } from "../output.ts";
import { aborted, interruption } from "../signals.ts";
import { freePort } from "../stack/ports.ts";
import type { Stack } from "../stack/stack.ts";
import { ensureWebBuild, startWebApp } from "./app.ts";
import { addSamples, SAMPLE_HISTORY_MS } from "./samples.ts";

const DEFAULT_PORT = "3000";
const BLOCK_TIME_MS = 400;

const say = (line: string): void => printResult({}, undefined, line.split("\n"));

async function serve(signal: AbortSignal): Promise<void> {
  const port = await claimPort(process.env.PORT || DEFAULT_PORT);
  const given = process.env.SEALGATE_NETWORK;
  if (given) await loadNetwork({ network: given });

  // If the build or the devnet fails, the other need not go on.
  const failure = new AbortController();
  const starting = AbortSignal.any([signal, failure.signal]);
  const fail = (error: unknown): void => failure.abort(error);
  let stack: Stack | undefined;
  const startDevnet = async (): Promise<void> => {
    const { startStack } = await import("../stack/stack.ts");
    stack = await startStack({
      blockTimeMs: BLOCK_TIME_MS,
      clockOffsetMs: -SAMPLE_HISTORY_MS,
      signal: starting,
      onStep: say,
    });
    say("Sending sample proposals and ballots over IBC…");
    await addSamples(stack, starting);
    say("The devnet is ready.");
  };
  try {
    await Promise.all([
      ensureWebBuild({
        signal: starting,
        onBuild: () => say("Building the web app, once for this version…"),
      }).catch(fail),
      given ? undefined : startDevnet().catch(fail),
    ]);
    starting.throwIfAborted();
    await serveUntilStopped(stack?.networkFile ?? resolve(given ?? ""), port, stack !== undefined, signal);
  } finally {
    await stack?.stop();
  }
}

async function serveUntilStopped(
  networkFile: string,
  port: number,
  simulated: boolean,
  signal: AbortSignal,
): Promise<void> {
  const app = await startWebApp(networkFile, port);
  say(`\nSealgate is running at ${app.url}\n`);
  if (simulated) say(`The chains are simulated, with no enclave. For the CLI: --network ${networkFile}`);
  say("Ctrl-C stops everything.");
  const output = await Promise.race([aborted(signal), app.ended]);
  await app.stop();
  if (!signal.aborted) throw new CliError("The web app stopped.", { details: output ?? "" });
}

async function claimPort(text: string): Promise<number> {
  const port = /^\d{1,5}$/.test(text) ? Number(text) : Number.NaN;
  if (!(port <= 65_535))
    throw new CliError(`PORT must be a number up to 65535, not ${JSON.stringify(text)}.`);
  return freePort(port).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${error.code})`;
    throw new CliError(`Port ${port} ${cause}.`, {
      advice: `Choose another: PORT=${port === 3001 ? 3002 : 3001} npm start`,
    });
  });
}

const signal = interruption();
await serve(signal).catch((error: unknown) => signal.aborted || reportFailure(error, false));
