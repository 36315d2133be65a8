// Writes the contract's message types from its JSON schema: `pnpm --filter @sealgate/sdk generate`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compile } from "json-schema-to-typescript";

const SCHEMA_FILE = new URL("../../gateway-contract/artifacts/schema/gateway.json", import.meta.url);
const BANNER = "// Generated from the gateway's JSON schema by scripts/generate-types.ts. Do not edit.";

export const TYPES_FILE = fileURLToPath(new URL("../src/generated/gateway.ts", import.meta.url));

export async function generateTypes(schemaFile: URL = SCHEMA_FILE): Promise<string> {
  // Descriptions stay in the schema. A field that is itself called "description" holds an object, and is kept.
  const schema = JSON.parse(readFileSync(schemaFile, "utf8"), (key, value) =>
    key === "description" && typeof value === "string" ? undefined : value,
  );
  const options = {
    bannerComment: BANNER,
    additionalProperties: false,
    format: false,
    ignoreMinAndMaxItems: true,
  };
  const source = (await compile(schema, "Contract", options))
    .replace(/\{\s*\}/g, "Record<string, never>")
    .replace(/export interface (\w+) Record<string, never>/g, "export type $1 = Record<string, never>;")
    // The formatter then keeps on one line whatever fits.
    .replace(/\{\n/g, "{");
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  return execFileSync(process.execPath, [biome, "format", `--stdin-file-path=${TYPES_FILE}`], {
    input: source,
    encoding: "utf8",
    cwd: fileURLToPath(new URL(".", import.meta.url)),
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TYPES_FILE, await generateTypes());
