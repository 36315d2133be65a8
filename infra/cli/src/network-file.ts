import { connect, type Gateway, type Network, parseNetwork } from "@sealgate/sdk";
import { type Command, Option } from "commander";
import { jsonCommand } from "./arguments.ts";
import { readText } from "./files.ts";
import { type KeyOptions, loadWallet, withKey } from "./keys.ts";
import type { OutputOptions } from "./output.ts";

export interface NetworkOptions extends OutputOptions {
  readonly network: string;
}
export type AccountOptions = NetworkOptions & KeyOptions;

/** A command that needs only the network file. */
export function networkCommand(usage: string, description: string): Command {
  const network = new Option("--network <file>", "the deployment's network.json").env("SEALGATE_NETWORK");
  return jsonCommand(usage, description).addOption(network.makeOptionMandatory());
}

/** A command that also needs the user's key. */
export function accountCommand(usage: string, description: string): Command {
  return withKey(networkCommand(usage, description));
}

export async function loadNetwork(options: NetworkOptions): Promise<Network> {
  return parseNetwork(await readText(options.network, "the network file"));
}

export async function publicGateway(options: NetworkOptions): Promise<Gateway> {
  return connect(await loadNetwork(options));
}

export async function privateGateway(options: AccountOptions): Promise<Gateway> {
  const network = await loadNetwork(options);
  return connect(network, { signer: (await loadWallet(options, network.source.prefix)).signer });
}
