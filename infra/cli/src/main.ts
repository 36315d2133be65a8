#!/usr/bin/env node
import type { Command } from "commander";
import { CliError } from "./errors.ts";
import { reportFailure } from "./output.ts";
import { createProgram } from "./program.ts";

// `sealgate … | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const json = process.argv.includes("--json");

/** Commander reports a mistyped argument by itself, and its commands inherit no setting. */
function reportUsage(command: Command): Command {
  for (const child of command.commands) reportUsage(child);
  const outputError = (text: string): void =>
    reportFailure(new CliError(text.replace(/^error: /, "").trim()), json);
  return command.configureOutput({ outputError });
}

try {
  await reportUsage(await createProgram(process.argv.slice(2))).parseAsync();
} catch (error) {
  reportFailure(error, json);
}
