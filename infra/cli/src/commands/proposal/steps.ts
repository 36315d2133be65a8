// The steps in a proposal's life that take only its id.
import { voting } from "@sealgate/sdk";
import type { Command } from "commander";
import { id } from "../../arguments.ts";
import { type RequestOptions, requestCommand, runRequest } from "../../request.ts";

export function closeCommand(): Command {
  return step("close", "once its time is up, publish the result, or the hash for its tellers to sign");
}

export function enactCommand(): Command {
  return step("enact", "make the payouts or the amendment of a passed motion");
}

export function cancelCommand(): Command {
  return step("cancel", "cancel a proposal that has not opened yet");
}

function step(name: "close" | "enact" | "cancel", description: string): Command {
  return requestCommand(name, description)
    .argument("<id>", "the proposal", id)
    .action((proposalId: number, options: RequestOptions) =>
      runRequest(options, (gateway, tracking) => voting(gateway)[name](proposalId, tracking)),
    );
}
