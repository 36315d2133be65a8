// A fixture set is what one release stored. A released set is never edited: every later release must open it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

/** Text or JSON, by file name. */
export type Files = Record<string, unknown>;

export function fixtureSets() {
  return readdirSync(FIXTURES).map((release) => {
    const path = (name: string) => join(FIXTURES, release, name);
    const text = (name: string) => readFileSync(path(name), "utf8");
    return { release, path, text, json: (name: string) => JSON.parse(text(name)) };
  });
}
