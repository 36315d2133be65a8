import { readdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";

export const SCRIPT_BUDGET = 250_000;
export const BUILD = fileURLToPath(new URL("../../../../frontend/.next", import.meta.url));

/** The gzipped size of all the script that the page has loaded so far. */
export async function scriptBytes(page: Page, blocked?: string): Promise<number> {
  const { scripts, inline } = await page.evaluate(() => ({
    scripts: performance
      .getEntriesByType("resource")
      .map(({ name }) => new URL(name).pathname)
      .filter((name) => name.endsWith(".js")),
    inline: [...document.scripts].map(({ text }) => text).join(""),
  }));
  const files = await Promise.all(
    [...new Set(scripts)]
      .filter((script) => basename(script) !== blocked)
      .map((script) => readFile(join(BUILD, script.replace("/_next", "")))),
  );
  return [...files, inline].reduce((sum, file) => sum + gzipSync(file).length, 0);
}

/** The name of the one built script that holds this text. */
export async function chunkWith(text: string): Promise<string> {
  const folder = join(BUILD, "static/chunks");
  const holding: string[] = [];
  for (const name of await readdir(folder))
    if (name.endsWith(".js") && (await readFile(join(folder, name))).includes(text)) holding.push(name);
  if (holding.length !== 1) throw new Error(`${holding.length} scripts hold ${JSON.stringify(text)}.`);
  return holding[0] ?? "";
}
