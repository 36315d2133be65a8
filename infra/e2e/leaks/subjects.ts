// The contracts that the leak test knows.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { LeakTest } from "@sealgate/testkit";
import { desk } from "../extensions/ticket-desk/leaks.ts";
import { GATEWAY } from "./gateway.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const CURRENT = path("../../../gateway-contract/artifacts/gateway.wasm");
export const RELEASED = path("../compatibility/fixtures/0.1.0/gateway.wasm");

/** The schema lies beside the wasm, as `schema/NAME.json` or `schema.json`. */
export function subject(wasmFile: string): LeakTest {
  const wasm = readFileSync(wasmFile);
  const places = [`schema/${basename(wasmFile, ".wasm")}.json`, "schema.json"].map((name) =>
    join(dirname(wasmFile), name),
  );
  const schemaFile = places.find(existsSync);
  if (!schemaFile) throw new Error(`${wasmFile} has no schema: expected ${places.join(" or ")}.`);
  const schema = JSON.parse(readFileSync(schemaFile, "utf8"));
  return { wasm, schema, topics: "DeskAction" in Object(schema.definitions) ? [desk] : GATEWAY };
}
