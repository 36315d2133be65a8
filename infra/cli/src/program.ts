import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { accountCommands } from "./commands/account.ts";
import { auctionCommand } from "./commands/auction.ts";
import { balanceCommands } from "./commands/balance.ts";
import { clerkCommand } from "./commands/clerk.ts";
import { contractCommand } from "./commands/contract.ts";
import { deploymentCommands } from "./commands/deployment.ts";
import { electorateCommand } from "./commands/electorate.ts";
import { proposalCommand } from "./commands/proposal.ts";
import { secretCommand } from "./commands/secret.ts";
import { simulatorCommands } from "./commands/simulator.ts";
import { spaceCommand } from "./commands/space/index.ts";

export async function createProgram(args: readonly string[]): Promise<Command> {
  const program = new Command("sealgate")
    .description("Vote and pay in private from Osmosis, through a contract on Secret Network.")
    .version(manifest.version)
    .enablePositionalOptions();
  const groups: Record<string, Command[]> = {
    "Try it on the simulator:": simulatorCommands(),
    "Private balance:": balanceCommands(),
    "Votes, auctions and secrets:": [
      spaceCommand(),
      proposalCommand(),
      electorateCommand(),
      auctionCommand(),
      secretCommand(),
    ],
    "Your account:": accountCommands(),
    "Integrate:": [contractCommand()],
    "Operate:": [await relayer(args), clerkCommand(), ...deploymentCommands()],
  };
  for (const [heading, commands] of Object.entries(groups)) {
    for (const command of commands) program.addCommand(command.helpGroup(heading));
  }
  return program;
}

// The relayer's dependencies take seconds to load, which no other command should pay.
async function relayer(args: readonly string[]): Promise<Command> {
  const command = args.includes("relayer")
    ? (await import("@sealgate/relayer")).relayerCommand()
    : new Command();
  return command.name("relayer").summary("set up, run and inspect the relayer");
}
