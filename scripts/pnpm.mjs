// Plain JavaScript with no dependencies: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PNPM_VERSION = "10.34.9";
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs pnpm at the repository's root, fetching it if need be. Its output goes to standard error.
 * @param {string[]} args
 * @returns {boolean} whether it succeeded
 */
export function pnpm(args) {
  const result = spawnSync("npx", ["--yes", `pnpm@${PNPM_VERSION}`, ...args], {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
    // `npm run -s` would otherwise silence pnpm's errors too.
    env: { ...process.env, npm_config_loglevel: "warn" },
  });
  if (result.error) console.error(`Could not run npx: ${result.error.message}`);
  return result.status === 0;
}

/** Installs the dependencies unless those of this lockfile are there. Exits if it cannot. */
export function ensureInstalled() {
  requireNode();
  const stampFile = join(root, "node_modules", ".sealgate-lockfile");
  const stamp = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  console.error("Installing dependencies with pnpm…");
  if (!pnpm(["install", "--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"])) {
    console.error("The installation failed; pnpm's reason is above.");
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}

function requireNode() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Sealgate needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}
