import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Names are relative to infra/deploy. */
export function pathOf(name: string): string {
  return fileURLToPath(new URL(`../${name}`, import.meta.url));
}

export function read(name: string): string {
  return readFileSync(pathOf(name), "utf8");
}
