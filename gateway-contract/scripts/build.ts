// Compiles the contracts, checks them against Secret's rules and writes the artifacts.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkWasm } from "../../sdk/src/deploy/wasm-rules.ts";
import {
  ARTIFACTS,
  artifactText,
  CONTRACTS,
  checksums,
  failAsStale,
  sourcesHash,
  staleness,
  WORKSPACE,
} from "./sources.mjs";

const TARGET = process.env.CARGO_TARGET_DIR || "target";
// About what uploads within 5 million gas.
const MAX_WASM_BYTES = 950_000;

function run(command: string, args: readonly string[]): string {
  return execFileSync(command, args, {
    cwd: WORKSPACE,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

function compiled(name: string): Buffer {
  const wasm = readFileSync(resolve(WORKSPACE, TARGET, "wasm32-unknown-unknown/release", `${name}.wasm`));
  try {
    checkWasm(wasm);
  } catch (cause) {
    throw new Error(`${name}.wasm cannot be deployed`, { cause });
  }
  if (wasm.length > MAX_WASM_BYTES) {
    throw new Error(`${name}.wasm has ${wasm.length} bytes, and may have ${MAX_WASM_BYTES}`);
  }
  // Cargo names a registry's source folder after its host.
  const leak = [WORKSPACE, `${homedir()}/.`, "registry/src/", "://"].find((text) => wasm.includes(text));
  if (leak) throw new Error(`${name}.wasm holds a path or a host: it contains "${leak}"`);
  return wasm;
}

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const stale = check && staleness();
if (stale) failAsStale(stale);

const sources = sourcesHash();
const compiler = run("scripts/compile.sh", CONTRACTS);
const built = CONTRACTS.map((name) => ({
  name,
  wasm: compiled(name),
  schema: run("cargo", ["run", "--quiet", "--locked", "--example", `${name}_schema`]),
}));

if (check) {
  for (const { name, wasm, schema } of built) {
    if (schema !== artifactText(`schema/${name}.json`)) failAsStale(`the schema of ${name} has changed`);
    if (wasm.equals(readFileSync(join(ARTIFACTS, `${name}.wasm`)))) continue;
    if (compiler === artifactText("compiler.txt"))
      failAsStale(`the same compiler gives another ${name}.wasm`);
    console.log(`${name}.wasm was committed from another compiler. The tests get the rebuilt one.`);
  }
}

mkdirSync(join(ARTIFACTS, "schema"), { recursive: true });
for (const { name, wasm, schema } of built) {
  writeFileSync(join(ARTIFACTS, `${name}.wasm`), wasm);
  writeFileSync(join(ARTIFACTS, `schema/${name}.json`), schema);
  console.log(`${name}.wasm: ${wasm.length} bytes, accepted by Secret's rules`);
}
writeFileSync(join(ARTIFACTS, "checksums.txt"), checksums());
writeFileSync(join(ARTIFACTS, "sources.sha256"), `${sources}\n`);
writeFileSync(join(ARTIFACTS, "compiler.txt"), compiler);
