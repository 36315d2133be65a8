// Tells, with Node alone, whether the committed artifacts were built from the sources beside them.
// Run it to check; `build.ts` imports it.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const WORKSPACE = fileURLToPath(new URL("..", import.meta.url));
export const ARTIFACTS = join(WORKSPACE, "artifacts");
export const CONTRACTS = ["gateway", "example"];

/** @param {Uint8Array | string} bytes */
export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** A hash of every file that reaches the wasm or the schema. Tests do not. */
export function sourcesHash() {
  const files = ["Cargo.toml", "Cargo.lock", "scripts/compile.sh"];
  for (const member of ["primitives", "sealgate", ...CONTRACTS]) {
    const sources = readdirSync(join(WORKSPACE, member, "src"), { recursive: true, encoding: "utf8" })
      .map((file) => `${member}/src/${file.replaceAll(sep, "/")}`)
      .filter((file) => file.endsWith(".rs") && !/\/tests(\.rs$|\/)/.test(file));
    files.push(`${member}/Cargo.toml`, ...sources);
  }
  // Git may check text out with CRLF.
  const text = (/** @type {string} */ file) =>
    readFileSync(join(WORKSPACE, file), "utf8").replaceAll("\r\n", "\n");
  const lines = files.sort().map((file) => `${sha256(text(file))}  ${file}\n`);
  return sha256(lines.join(""));
}

/** The content of checksums.txt for the wasm files now in the artifacts folder. */
export function checksums() {
  const line = (/** @type {string} */ name) =>
    `${sha256(readFileSync(join(ARTIFACTS, `${name}.wasm`)))}  ${name}.wasm\n`;
  return CONTRACTS.map(line).join("");
}

/** The text of an artifact, or "" if there is none. @param {string} file */
export function artifactText(file) {
  const path = join(ARTIFACTS, file);
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
}

/** Why the artifacts cannot be trusted, if they cannot. @returns {string | undefined} */
export function staleness() {
  if (artifactText("sources.sha256").trim() !== sourcesHash()) return "the sources have changed since";
  if (artifactText("checksums.txt") !== checksums()) return "a wasm file does not match checksums.txt";
  return undefined;
}

/** @param {string} reason @returns {never} */
export function failAsStale(reason) {
  console.error(`The contract's artifacts are stale: ${reason}.`);
  console.error("Run gateway-contract/scripts/build.sh and commit gateway-contract/artifacts.");
  process.exit(1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const reason = staleness();
  if (reason) failAsStale(reason);
  console.log("The contract's artifacts match its sources.");
}
