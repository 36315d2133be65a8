// secretjs and CosmJS are large, so these commands load them when they run.
import { type Command, InvalidArgumentError } from "commander";
import { commandGroup, jsonCommand } from "../arguments.ts";
import type { AdminOptions, MigrateOptions } from "../deploy/admin.ts";
import type { DeployOptions } from "../deploy/deploy.ts";
import type { RepinOptions } from "../deploy/repin.ts";
import { withKey } from "../keys.ts";
import { accountCommand, type NetworkOptions, networkCommand } from "../network-file.ts";

const YES = ["--yes", "spend on mainnet without asking"] as const;
const WASM = [
  "--wasm <file>",
  "a contract built on the sealgate crate (default: the shipped gateway)",
] as const;

export function deploymentCommands(): Command[] {
  return [
    withKey(jsonCommand("deploy", "upload and instantiate the gateway, and write network.json"))
      .requiredOption("--chains <preset>", "mainnet, testnet, or a JSON file with `source` and `secret`")
      .option("--source-rpc <url>", "an RPC endpoint of Osmosis")
      .option("--source-rest <url>", "a REST endpoint of Osmosis")
      .option("--source-channel <id>", "the channel's end on Osmosis")
      .option("--secret-rpc <url>", "an RPC endpoint of Secret Network")
      .option("--secret-rest <url>", "a REST endpoint of Secret Network, run by someone you trust")
      .option("--secret-channel <id>", "the channel's end on Secret Network")
      .option("--relayer-url <url>", "where users reach your sponsor")
      .option("--out <file>", "where to write the network file", "network.json")
      .option(...WASM)
      .option("--label <text>", "the contract's label, unique on the chain")
      .option("--admin <address>", "who may rotate the key (default: you)")
      .option(
        "--migration-admin <address>",
        "who may replace the code, and so read every secret (default: nobody)",
      )
      .option("--passkey-domain <domains...>", "accept passkeys of these relying parties only")
      .option("--no-ccl", "refuse envelopes in the CCL format")
      .option(...YES)
      .action(async (options: DeployOptions) => (await import("../deploy/deploy.ts")).deploy(options)),
    networkCommand("doctor", "check a deployment against its network file").action(
      async (options: NetworkOptions) => (await import("../doctor/doctor.ts")).runDoctor(options),
    ),
    networkCommand(
      "repin",
      "pin Secret's transaction key in the network file, after the chain has replaced it",
    )
      .option(
        "--expect <key>",
        "the new key, from a source you trust: go on without asking if it is this one",
      )
      .option("--yes", "take the nodes' word without asking")
      .action(async (options: RepinOptions) => (await import("../deploy/repin.ts")).repin(options)),
    commandGroup("admin", "look after a deployed gateway", [
      adminCommand("add-entropy", "mix fresh randomness into the gateway's next key; anyone may").action(
        async (options: AdminOptions) =>
          (await loadAdmin()).administer(options, (admin) => admin.addEntropy()),
      ),
      adminCommand("rotate-key", "replace the encryption key; envelopes in flight still open").action(
        async (options: AdminOptions) =>
          (await loadAdmin()).administer(options, (admin) => admin.rotateKey()),
      ),
      adminCommand(
        "change-admin <address>",
        "hand over the admin role, or give it up for good with `nobody`",
      ).action(async (address: string, options: AdminOptions) =>
        (await loadAdmin()).administer(options, (admin) =>
          admin.changeAdmin(address === "nobody" ? null : address),
        ),
      ),
      adminCommand("ccl", "accept or refuse envelopes in the CCL format")
        .argument("<on|off>", "", onOrOff)
        .action(async (accept: boolean, options: AdminOptions) =>
          (await loadAdmin()).administer(options, (admin) => admin.setCcl(accept)),
        ),
      adminCommand("migrate", "replace the contract's code, and update the network file")
        .option(...WASM)
        .action(async (options: MigrateOptions) => (await loadAdmin()).migrate(options)),
    ]),
  ];
}

function adminCommand(usage: string, description: string): Command {
  return accountCommand(usage, description).option(...YES);
}

function loadAdmin(): Promise<typeof import("../deploy/admin.ts")> {
  return import("../deploy/admin.ts");
}

function onOrOff(text: string): boolean {
  if (text === "on" || text === "off") return text === "on";
  throw new InvalidArgumentError("Expected on or off.");
}
