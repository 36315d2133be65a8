import type { Command } from "commander";
import { commandGroup, jsonCommand } from "../arguments.ts";
import type { OutputOptions } from "../output.ts";

export function contractCommand(): Command {
  return commandGroup("contract", "write a contract of your own on the sealgate crate", [
    jsonCommand("new <folder>", "start a crate from the example, a ticket desk").action(
      async (folder: string, options: OutputOptions) =>
        (await import("../contract/new.ts")).newContract(folder, options),
    ),
    jsonCommand("build [folder]", "write its deployable wasm, schema and typed client to artifacts/").action(
      async (folder: string | undefined, options: OutputOptions) =>
        (await import("../contract/build.ts")).buildContract(folder ?? ".", options),
    ),
    jsonCommand("upgrade [folder]", "replace its copy of the sealgate crate with this release's").action(
      async (folder: string | undefined, options: OutputOptions) =>
        (await import("../contract/upgrade.ts")).upgradeContract(folder ?? ".", options),
    ),
  ]);
}
