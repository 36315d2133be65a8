import { ensureInstalled, pnpm } from "./pnpm.mjs";

ensureInstalled();
const passed = [
  ["exec", "tsc"],
  ["--recursive", "--workspace-concurrency=2", "--no-sort", "--no-bail", "run", "typecheck"],
].map(pnpm);
process.exitCode = passed.every(Boolean) ? 0 : 1;
