// Runs in a package's folder `before` and `after` npm packs it, so that `npm pack` works in a fresh clone.
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ensureInstalled, pnpm, root } from "./pnpm.mjs";

if (process.argv[2] === "before") {
  ensureInstalled();
  // tsc leaves the output of deleted sources behind.
  rmSync("dist", { recursive: true, force: true });
  if (!pnpm(["--dir", process.cwd(), "run", "build"])) process.exit(1);
  copyFileSync(join(root, "LICENSE"), "LICENSE");
} else {
  rmSync("LICENSE", { force: true });
}
