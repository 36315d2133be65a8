import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const TOOLS = {
  cargo: { names: ["cargo"], get: "install Rust with rustup" },
  redis: { names: ["redis-server"], get: "apt-get install redis-server, or brew install redis" },
  promtool: { names: ["promtool"], get: "apt-get install prometheus, or brew install prometheus" },
  chromium: {
    names: [process.env.CHROMIUM_PATH, "chromium", "chromium-browser", "google-chrome"],
    get: "apt-get install chromium, or set CHROMIUM_PATH",
  },
} as const;

/** The path of an optional tool. When it is missing: a notice, or an error under SEALGATE_NO_SKIP=1. */
export function optionalTool(tool: keyof typeof TOOLS): string | undefined {
  const { names, get }: { names: readonly (string | undefined)[]; get: string } = TOOLS[tool];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names
    .filter((name) => name !== undefined)
    .flatMap((name) => (name.includes("/") ? [name] : folders.map((folder) => join(folder, name))))
    .find(isExecutable);
  if (found) return found;
  if (process.env.SEALGATE_NO_SKIP === "1") throw new Error(`${tool} is required here: ${get}`);
  process.stderr.write(`SKIPPED: the tests that need ${tool}. To run them: ${get}.\n`);
  return undefined;
}

/** A folder of outside test data, which is never part of the repository. */
export function outsideVectors(folder: string): string | undefined {
  const root =
    process.env.SEALGATE_VECTORS ?? fileURLToPath(new URL("../../shared/vectors", import.meta.url));
  const path = join(root, folder);
  if (existsSync(path)) return path;
  process.stderr.write(
    `SKIPPED: the tests on outside data (${folder}). SEALGATE_VECTORS names its folder.\n`,
  );
  return undefined;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
