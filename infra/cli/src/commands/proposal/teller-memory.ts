// What this machine has signed as a teller: one file for each proposal, which is never replaced.
import { randomUUID } from "node:crypto";
import { link, mkdir, open, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { TellerMemory } from "@sealgate/sdk";
import { CliError, messageOf } from "../../errors.ts";

export function memoryIn(folder: string): TellerMemory {
  return {
    async keepFirst(key, value) {
      const path = join(folder, `${key}.json`);
      try {
        await createOnce(path, `${JSON.stringify({ version: 1, signed: value })}\n`);
        const { version, signed } = JSON.parse(await readFile(path, "utf8"));
        if (version === 1 && typeof signed === "string") return signed;
        throw new Error("it is not a record of version 1");
      } catch (cause) {
        throw new CliError(`Cannot keep the teller's record ${path}, so nothing was signed.`, {
          details: messageOf(cause),
          cause,
        });
      }
    },
  };
}

/** A link, unlike a rename, leaves a file that is there alone: of two processes, the first wins. */
async function createOnce(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  const firstMade = await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(draft, text, { flush: true });
    await link(draft, path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    });
  } finally {
    await rm(draft, { force: true });
  }
  // A name lasts through a power cut only once its folder is on disk. Windows cannot open a folder.
  if (process.platform === "win32") return;
  for (let name = path; name.length >= (firstMade ?? path).length; name = dirname(name)) {
    const handle = await open(dirname(name), "r");
    await handle.sync().finally(() => handle.close());
  }
}
