// Builds the installable `sealgate` command and its test kit into infra/cli/dist. npm runs this when it packs the
// repository or installs it from git, where there is no pnpm workspace: hence the resolver below.
import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeDeclarations } from "./declarations.mjs";
import { ensureInstalled, root } from "./pnpm.mjs";

/** @type {Record<string, string>} */
const FOLDERS = {
  sdk: "sdk",
  relayer: "relayer",
  devnet: "infra/devnet",
  clerk: "infra/clerk",
  testkit: "infra/testkit",
};
const outdir = join(root, "infra/cli/dist");
const testkit = join(root, "infra/cli/src/testkit.ts");

/**
 * The source file behind an import such as `@sealgate/sdk/deploy`.
 * @param {string} specifier
 * @returns {string}
 */
function sourceOf(specifier) {
  const [, name = "", ...subpath] = specifier.split("/");
  const folder = join(root, FOLDERS[name] ?? "");
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const target = exports[[".", ...subpath].join("/")];
  return join(folder, target["sealgate-source"] ?? target);
}

if (!existsSync(join(root, "node_modules/esbuild"))) ensureInstalled();
const { build } = await import("esbuild");
rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: { sealgate: join(root, "infra/cli/src/main.ts"), testkit },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  absWorkingDir: root,
  logLevel: "warning",
  plugins: [
    {
      name: "workspace",
      setup: (bundler) =>
        bundler.onResolve({ filter: /^@sealgate\// }, ({ path }) => ({ path: sourceOf(path) })),
    },
  ],
});
// The embedded queue starts this file as a worker thread, from beside the bundle.
copyFileSync(join(root, "relayer/src/queue/pglite-thread.js"), join(outdir, "pglite-thread.js"));
await writeDeclarations(testkit, join(outdir, "types"), sourceOf);
