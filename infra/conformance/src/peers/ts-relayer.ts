import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Child, startChild, withFolder } from "../child.ts";
import type { PeerOptions } from "./peer.ts";

const LOOP = fileURLToPath(new URL("./ts-relayer-loop.ts", import.meta.url));
const LOADER = import.meta.resolve("tsx");

/** Stock ts-relayer in a process of its own, polling every second. */
export function startTsRelayer(options: PeerOptions): Promise<Child> {
  return withFolder(async (folder) => {
    const file = join(folder, "options.json");
    await writeFile(file, JSON.stringify(options), { mode: 0o600 });
    return startChild(process.execPath, ["--import", LOADER, LOOP, file], /^relaying$/m);
  });
}
