import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { checkWasm } from "@sealgate/sdk/deploy";
import { shipped } from "../artifact.ts";
import { CliError, messageOf } from "../errors.ts";
import { readBytes } from "../files.ts";
import { type OutputOptions, printNote, printResult, table } from "../output.ts";
import { clientSource } from "./client.ts";
import { crateIn } from "./manifest.ts";

export async function buildContract(folder: string, options: OutputOptions): Promise<void> {
  const { name, library } = await crateIn(folder);
  // First, because it brings Cargo.lock up to date and shows a mistake in the source soonest.
  printNote("Reading the schema…");
  const schema = await run(folder, "cargo", ["run", "--quiet", "--example", "schema"]);
  const client = await clientSource(schema, name);

  printNote("Compiling to wasm. The first time takes minutes, as Rust's own library is rebuilt for Secret…");
  const compiler = await run(folder, "bash", [shipped("scripts/compile.sh"), "--workspace", ".", name]);
  const target = resolve(folder, process.env.CARGO_TARGET_DIR || "target");
  const wasm = await readBytes(
    join(target, "wasm32-unknown-unknown/release", `${library}.wasm`),
    "the built contract",
  );
  checkWasm(wasm);

  const out = join(folder, "artifacts");
  const files = {
    wasm: join(out, `${name}.wasm`),
    schema: join(out, "schema.json"),
    client: join(out, "client.ts"),
  };
  await mkdir(out, { recursive: true });
  await Promise.all([
    writeFile(files.wasm, wasm),
    writeFile(files.schema, schema),
    writeFile(files.client, client),
  ]);
  const codeHash = createHash("sha256").update(wasm).digest("hex");
  printResult(
    options,
    { ...files, codeHash, bytes: wasm.length, compiler: compiler.trim() },
    table([
      ["Wasm", `${files.wasm}, ${wasm.length} bytes, accepted by Secret's rules`],
      ["Code hash", codeHash],
      ["Schema", files.schema],
      ["Client", files.client],
    ]),
  );
}

/** Gives the standard output. The compiler's own messages go straight to the user. */
async function run(folder: string, command: string, args: readonly string[]): Promise<string> {
  const child = spawn(command, args, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const [[code], output] = await Promise.all([once(child, "close"), text(child.stdout)]).catch(
    (error: unknown) => {
      throw new CliError(`Cannot run ${command}.`, {
        advice: "The build needs bash and Rust, from https://rustup.rs.",
        details: messageOf(error),
      });
    },
  );
  if (code !== 0) throw new CliError("The build failed, and the artifacts are unchanged.");
  return output;
}
