import { spawn } from "node:child_process";
import { once } from "node:events";
import { ensureInstalled, root } from "./pnpm.mjs";

// Most of infra/ is one project, so that the packages it imports are checked once and not for each folder.
// The relayer, the devnet and the scripts stand apart because they may not use the browser's types.
const projects = ["infra", "frontend", "sdk", "relayer", "infra/devnet", "."];

async function checkRemaining() {
  for (let project = projects.shift(); project; project = projects.shift()) {
    const tsc = spawn(process.execPath, ["node_modules/typescript/bin/tsc", "--project", project], {
      cwd: root,
      stdio: "inherit",
    });
    const [code] = await once(tsc, "exit");
    if (code !== 0) process.exitCode = 1;
  }
}

ensureInstalled();
await Promise.all([checkRemaining(), checkRemaining()]);
