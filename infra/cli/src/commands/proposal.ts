import type { Command } from "commander";
import { commandGroup } from "../arguments.ts";
import { verifyCommand } from "../electorate/verify.ts";
import { certifyCommand } from "./proposal/certify.ts";
import { createCommand } from "./proposal/create.ts";
import { exposureCommand } from "./proposal/exposure.ts";
import { listCommand, showCommand } from "./proposal/show.ts";
import { cancelCommand, closeCommand, enactCommand } from "./proposal/steps.ts";
import { myVoteCommand, voteCommand } from "./proposal/vote.ts";

export function proposalCommand(): Command {
  return commandGroup("proposal", "hold a confidential vote", [
    exposureCommand(),
    createCommand(),
    voteCommand(),
    closeCommand(),
    certifyCommand(),
    enactCommand(),
    cancelCommand(),
    listCommand(),
    showCommand(),
    verifyCommand(),
    myVoteCommand(),
  ]);
}
