import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf } from "../errors.ts";
import { LOG_LEVELS } from "../log.ts";
import type { Flags } from "./flags.ts";

type Action = (flags: Flags) => Promise<void>;

/** The relayer's commands, to run alone or to mount in another program. */
export function relayerCommand(): Command {
  const root = new Command("relayer")
    .description("Relay IBC packets, and sponsor sealed envelopes")
    .version(manifest.version);
  // Each command's code is loaded when it runs, which keeps --help and a host program quick.
  const setup = (): Promise<typeof import("./setup.ts")> => import("./setup.ts");
  const packets = (): Promise<typeof import("./packets.ts")> => import("./packets.ts");

  define(
    root,
    "init",
    "Write a commented configuration for Osmosis and Secret",
    async () => (await setup()).init,
  );
  const keys = root.command("keys").description("Show or create the relayer's keys");
  withJson(
    define(keys, "list", "Show each key's address and balance", async () => (await setup()).listKeys, true),
  );
  define(
    keys,
    "new",
    "Add a new mnemonic to a chain's mnemonic_file",
    async () => (await setup()).newKey,
  ).option("--chain <id>", "the chain (default: all)");
  withJson(
    define(
      root,
      "doctor",
      "Check endpoints, keys, channels, clients and the queue",
      async () => (await import("./doctor.ts")).doctor,
    ),
  );

  const channel = root.command("channel").description("Manage channels");
  withJson(
    define(channel, "create", "Open an ICS-20 channel on new clients", async () => (await setup()).create),
  )
    .option("--a <chain>", "the chain that starts the handshake (default: the first)")
    .option("--b <chain>", "the other chain (default: the second)")
    .option("--trusting-period <seconds>", "default: two thirds of the unbonding period", positiveInteger);

  const client = root.command("client").description("Inspect and update the paths' light clients");
  const clients = (): Promise<typeof import("./client.ts")> => import("./client.ts");
  withClient(
    define(client, "status", "Show each client's state and expiry", async () => (await clients()).status),
  );
  withClient(
    define(client, "update", "Update clients now, in steps if need be", async () => (await clients()).update),
  ).option("--height <n>", "a block of the chain that it follows (default: the newest)", positiveInteger);

  define(
    root,
    "start",
    "Run the relayer until SIGTERM or SIGINT",
    async () => (await import("./daemon.ts")).start,
  );
  withSelection(
    define(root, "pending", "List packets under way and dead letters", async () => (await packets()).pending),
  );
  withSelection(define(root, "clear", "Relay what is pending now", async () => (await packets()).clear));
  withSelection(define(root, "retry", "Try dead letters again", async () => (await packets()).retry)).option(
    "--sequence <n>",
    "only this packet",
    positiveInteger,
  );
  return root;
}

function define(
  parent: Command,
  name: string,
  summary: string,
  load: () => Promise<Action>,
  isDefault = false,
): Command {
  return parent
    .command(name, { isDefault })
    .description(summary)
    .addOption(
      new Option("-c, --config <file>", "the configuration")
        .default("relayer.toml")
        .env("SEALGATE_RELAYER_CONFIG"),
    )
    .addOption(new Option("--log-level <level>", "overrides log_level").choices(LOG_LEVELS))
    .action(async (flags: Flags) => {
      try {
        await (await load())(flags);
      } catch (error) {
        process.stderr.write(`error: ${messageOf(error)}\n`);
        process.exitCode = 1;
      }
    });
}

function withJson(command: Command): Command {
  return command.option("--json", "print the result as JSON");
}

function withSelection(command: Command): Command {
  return withJson(command)
    .option("--chain <id>", "only packets sent from this chain")
    .option("--channel <id>", "only packets sent from this channel");
}

function withClient(command: Command): Command {
  return withJson(command)
    .option("--chain <id>", "only clients hosted on this chain")
    .option("--client <id>", "only this client");
}

function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("Expected a positive whole number.");
  return Number(text);
}
