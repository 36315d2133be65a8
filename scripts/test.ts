// `npm test`: the contract's Rust tests, then every TypeScript test. Arguments go to Vitest alone.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./pnpm.mjs";
import { optionalTool } from "./test-support.ts";

function passes(command: string, args: readonly string[], folder = "."): boolean {
  return spawnSync(command, args, { cwd: join(root, folder), stdio: "inherit" }).status === 0;
}

const filters = process.argv.slice(2);
const cargo = filters.length === 0 ? optionalTool("cargo") : undefined;
const results = {
  Rust: !cargo || passes(cargo, ["test", "--workspace", "--locked", "--quiet"], "gateway-contract"),
  TypeScript: passes(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...filters]),
};
for (const [language, passed] of Object.entries(results)) {
  if (passed) continue;
  console.error(`The ${language} tests failed.`);
  process.exitCode = 1;
}
