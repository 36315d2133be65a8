import { secrets } from "@sealgate/sdk";
import type { Command } from "commander";
import { commandGroup } from "../arguments.ts";
import { CliError } from "../errors.ts";
import { readExactText } from "../files.ts";
import { type AccountOptions, accountCommand, privateGateway } from "../network-file.ts";
import { printNote, printResult } from "../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../request.ts";

export function secretCommand(): Command {
  return commandGroup("secret", "keep texts that only you can read", [
    requestCommand("store [name]", "store the text on standard input").action(store),
    accountCommand("get [name]", "print a stored text").action(get),
    requestCommand("delete [name]", "delete a stored text").action(
      (name: string | undefined, options: RequestOptions) =>
        runRequest(options, (gateway, tracking) => secrets(gateway).remove(name, tracking)),
    ),
    accountCommand("list", "list the names of your texts").action(list),
  ]);
}

async function store(name: string | undefined, options: RequestOptions): Promise<void> {
  if (process.stdin.isTTY) printNote("Type the text, then Ctrl-D.");
  const text = await readExactText(process.stdin);
  if (text === "") throw new CliError("Standard input is empty, so nothing was stored.");
  await runRequest(options, (gateway, tracking) => secrets(gateway).store({ text, name }, tracking));
}

async function get(name: string | undefined, options: AccountOptions): Promise<void> {
  const text = await secrets(await privateGateway(options)).get(name);
  if (text === undefined) throw new CliError("Nothing is stored under that name.");
  // The user's own text, byte for byte, so that it can be piped back into a file.
  if (options.json) printResult(options, { text }, "");
  else process.stdout.write(text);
}

async function list(options: AccountOptions): Promise<void> {
  const names = await secrets(await privateGateway(options)).names();
  printResult(options, { names }, names.length > 0 ? names : "No named texts.");
}
