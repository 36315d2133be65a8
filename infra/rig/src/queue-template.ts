import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { prepareQueue } from "@sealgate/relayer";

const CACHE = fileURLToPath(new URL("../node_modules/.cache/", import.meta.url));
const RELAYER_PACKAGE = new URL("../../../relayer/package.json", import.meta.url);

let template: Promise<string> | undefined;

/** Gives a folder an empty embedded queue. Making one takes seconds, so it is made once and copied. */
export async function seedQueue(dir: string): Promise<void> {
  template ??= makeTemplate();
  await cp(await template, dir, { recursive: true });
}

async function makeTemplate(): Promise<string> {
  const versions = createHash("sha256")
    .update(await readFile(RELAYER_PACKAGE))
    .digest("hex")
    .slice(0, 12);
  const folder = join(CACHE, `queue-${versions}`);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  const dir = await mkdtemp(`${folder}-`);
  await prepareQueue({ queue: { dir, namespace: "unused" } });
  // Another test file may have been quicker.
  await rename(dir, folder).catch(() => rm(dir, { recursive: true }));
  return folder;
}
