// `node --conditions=sealgate-source scripts/from-source.mjs FILE.ts ARGS` installs what is missing,
// then runs the file in this process, so that signals and the exit code are its own.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled, root } from "./pnpm.mjs";

ensureInstalled();
const [file = ""] = process.argv.splice(2, 1);
const entry = resolve(root, file);
process.argv[1] = entry;

// npm starts scripts at the root; paths in the arguments are meant from where the user stands.
if (process.env.npm_package_json === resolve(root, "package.json") && process.cwd() === resolve(root)) {
  process.chdir(process.env.INIT_CWD ?? root);
}
const { register } = await import("tsx/esm/api");
register({ tsconfig: false });
await import(pathToFileURL(entry).href);
