import { voting } from "@sealgate/sdk";
import { type Command, InvalidArgumentError, Option } from "commander";
import { id } from "../../arguments.ts";
import { stateFolder } from "../../files.ts";
import { printNote } from "../../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../../request.ts";
import { memoryIn } from "./teller-memory.ts";

interface CertifyOptions extends RequestOptions {
  readonly witnesses?: string[];
  readonly tally?: string;
}

export function witnessOption(): Option {
  const description = "REST endpoints of other nodes of Secret, which must show the same tally";
  return new Option("--witnesses <urls...>", description).argParser((text, earlier: string[] = []) => {
    const urls = text.split(/[\s,]+/).filter(Boolean);
    if (urls.every((url) => /^https?:\/\//i.test(url) && URL.canParse(url))) return [...earlier, ...urls];
    throw new InvalidArgumentError("Expected http or https URLs.");
  });
}

export function certifyCommand(): Command {
  return requestCommand("certify", "sign the tally of a closed proposal, as one of its tellers")
    .argument("<id>", "the proposal", id)
    .addOption(witnessOption())
    .option("--tally <hash>", "sign only if the tally has this hash")
    .action(certify);
}

function certify(proposalId: number, options: CertifyOptions): Promise<void> {
  const { witnesses = [], tally: tallyHash } = options;
  return runRequest(
    options,
    (gateway, tracking) => {
      const { secret, simulator, witnesses: listed = [] } = gateway.network;
      if (!simulator && !tallyHash && witnesses.length + listed.length === 0) {
        printNote(
          `The tally is taken on the word of ${secret.rest} alone. --witnesses compares other nodes.`,
        );
      }
      const memory = memoryIn(stateFolder("certified"));
      return voting(gateway).certify({ proposalId, memory, witnesses, tallyHash }, tracking);
    },
    () => `You have signed the tally of proposal ${proposalId}.`,
  );
}
