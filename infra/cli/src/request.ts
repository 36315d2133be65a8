// What every command that sends a request shares: transport, progress, a saved ticket and the outcome.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import {
  connect,
  describeOutcome,
  type Gateway,
  ibcTransport,
  type Outcome,
  secretTransport,
  sponsorTransport,
  type TrackOptions,
} from "@sealgate/sdk";
import { type Command, Option } from "commander";
import { seconds } from "./arguments.ts";
import { CliError } from "./errors.ts";
import { stateFolder, writeJson } from "./files.ts";
import { loadWallet } from "./keys.ts";
import { type AccountOptions, accountCommand, loadNetwork } from "./network-file.ts";
import { type OutputOptions, printNote, printResult } from "./output.ts";
import { describeStep } from "./progress.ts";
import { interruption } from "./signals.ts";

export interface WaitOptions extends OutputOptions {
  readonly wait: number;
}

export interface RequestOptions extends AccountOptions, WaitOptions {
  readonly via: "ibc" | "sponsor" | "secret";
}

export function withWait(command: Command): Command {
  return command.addOption(
    new Option("--wait <time>", "how long to wait for the outcome").argParser(seconds).default(1800, "30m"),
  );
}

export function viaOption(): Option {
  return new Option("--via <route>", "how the request travels").choices(["ibc", "sponsor", "secret"]);
}

export function requestCommand(usage: string, description: string): Command {
  return withWait(accountCommand(usage, description).addOption(viaOption().default("ibc")));
}

export async function sendingGateway(options: Omit<RequestOptions, "wait">): Promise<Gateway> {
  const network = await loadNetwork(options);
  const wallet = await loadWallet(options, network.source.prefix);
  const transport =
    options.via === "secret"
      ? secretTransport(await loadWallet(options, network.secret.prefix))
      : options.via === "sponsor"
        ? sponsorTransport()
        : ibcTransport(wallet);
  return connect(network, { signer: wallet.signer, transport });
}

/** Sends a request, follows it and prints how it ended. `describe` adds to an executed outcome. */
export async function runRequest<T>(
  options: RequestOptions,
  send: (gateway: Gateway, tracking: TrackOptions) => Promise<Outcome<T>>,
  describe?: (data: T) => string,
): Promise<void> {
  const gateway = await sendingGateway(options);
  printOutcome(options, await follow(options, (tracking) => send(gateway, tracking)), describe);
}

/** Keeps the request's ticket on disk until its outcome is final, so that an interruption loses nothing. */
export async function follow<T>(
  options: WaitOptions,
  work: (tracking: TrackOptions) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const deadline = AbortSignal.timeout(Math.min(options.wait * 1000, 2 ** 31 - 1));
  let ticketFile: string | undefined;
  try {
    const outcome = await work({
      signal: AbortSignal.any([interruption(), deadline]),
      onProgress: (progress) => printNote(describeStep(progress)),
      onTicket: async (ticket) => {
        ticketFile = join(stateFolder("tickets"), `${ticket.requestId.slice(0, 16)}.json`);
        await writeJson(ticketFile, ticket, 0o600);
      },
    });
    if (ticketFile && outcome.status === "rejected") {
      printNote(`Once it has expired, see whether anybody delivered it with: sealgate resume ${ticketFile}`);
    } else if (ticketFile) await rm(ticketFile, { force: true });
    return outcome;
  } catch (error) {
    if (ticketFile)
      printNote(
        `If the request was sent, it can still take effect. Follow it with: sealgate resume ${ticketFile}`,
      );
    throw deadline.aborted
      ? new CliError(`There was no outcome within ${options.wait} s. Is a relayer running?`)
      : error;
  }
}

export function printOutcome<T>(
  options: OutputOptions,
  outcome: Outcome<T>,
  describe?: (data: T) => string,
): void {
  const detail = outcome.status === "executed" && describe ? [describe(outcome.data)] : [];
  printResult(options, outcome, [describeOutcome(outcome), ...detail]);
  if (outcome.status !== "executed") process.exitCode = 1;
}
