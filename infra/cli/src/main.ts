#!/usr/bin/env node
import { reportFailure } from "./output.ts";
import { createProgram } from "./program.ts";

// `sealgate … | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await (await createProgram(process.argv.slice(2))).parseAsync();
} catch (error) {
  reportFailure(error, process.argv.includes("--json"));
}
