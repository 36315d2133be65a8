import type { Command } from "commander";
import { commandGroup } from "../../arguments.ts";
import { amendCommand, createCommand, fundCommand, updateCommand } from "./change.ts";
import { listCommand, membersCommand, proposalsCommand, showCommand } from "./show.ts";

export function spaceCommand(): Command {
  return commandGroup("space", "run an organisation with members, rules and a treasury", [
    createCommand(),
    fundCommand(),
    showCommand(),
    listCommand(),
    proposalsCommand(),
    membersCommand(),
    amendCommand(),
    updateCommand(),
  ]);
}
