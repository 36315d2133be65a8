// Bundles our own source into dist/. Dependencies stay outside, as npm installs them.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await build({
  // The thread's file must lie beside the code that starts it.
  entryPoints: { index: "src/index.ts", bin: "src/bin.ts", "pglite-thread": "src/queue/pglite-thread.js" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const flags =
  "--noEmit false --incremental false --declaration --emitDeclarationOnly --rootDir src --outDir dist";
execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });
