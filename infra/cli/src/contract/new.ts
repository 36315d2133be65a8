import { cp, readdir } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { shipped } from "../artifact.ts";
import { CliError, messageOf } from "../errors.ts";
import { readText, writeAtomically } from "../files.ts";
import { type OutputOptions, printResult } from "../output.ts";
import { libraryName, manifestFor } from "./manifest.ts";
import { vendorCrates } from "./vendor.ts";

const NAME = /^[a-z][a-z0-9]*([_-][a-z0-9]+)*$/;
const MAX_NAME_LENGTH = 64;
/** Rust's keywords and built-in crates, and the name that the schema's program has. */
const RESERVED = new Set(
  `abstract alloc as async await become box break const continue core crate do dyn else enum extern false final fn
  for gen if impl in let loop macro match mod move mut override priv proc_macro pub ref return schema self static std
  struct super test trait true try type typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

export async function newContract(folder: string, options: OutputOptions): Promise<void> {
  const name = basename(resolve(folder));
  const lock = await readText(shipped("Cargo.lock"), "the lock file");
  checkName(name, lock);
  await checkEmpty(folder);

  const files = {
    "Cargo.toml": await manifestFor(name),
    // Cargo drops the entries that it does not need, and keeps the versions that were tested.
    "Cargo.lock": lock,
    ".gitignore": "/target/\n",
    ...(await exampleSources(libraryName(name))),
  };
  for (const [file, text] of Object.entries(files)) await writeAtomically(join(folder, file), text);
  for (const file of ["rustfmt.toml", "clippy.toml"]) await cp(shipped(file), join(folder, file));
  await vendorCrates(folder);
  printResult(options, { name, folder }, [
    `${folder} holds the crate ${name}: a ticket desk, to change into your own contract.`,
    "In that folder, `cargo test` tests it and `sealgate contract build` builds it.",
  ]);
}

function checkName(name: string, lock: string): void {
  const advice = "The folder's name becomes the crate's. Choose one such as ticket-desk.";
  if (!NAME.test(name) || name.length > MAX_NAME_LENGTH) {
    throw new CliError(
      `${JSON.stringify(name)} is not a crate's name: up to ${MAX_NAME_LENGTH} small letters, digits, - and _.`,
      { advice },
    );
  }
  const dependencies = Array.from(lock.matchAll(/^name = "(.+)"/gm), ([, found = ""]) =>
    libraryName(found),
  ).filter((found) => found !== "example" && found !== "gateway");
  const library = libraryName(name);
  if (RESERVED.has(library) || library === "cosmwasm_std" || dependencies.includes(library)) {
    throw new CliError(`The name ${name} is taken, by Rust or by a dependency.`, { advice });
  }
}

async function checkEmpty(folder: string): Promise<void> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return [];
    throw new CliError(`${folder} cannot hold a new contract.`, { details: messageOf(error) });
  });
  if (entries.some((entry) => entry !== ".git")) {
    throw new CliError(`${folder} is not empty, so nothing was written.`, { advice: "Name a new folder." });
  }
}

/** By their paths in the new crate. */
async function exampleSources(library: string): Promise<Record<string, string>> {
  const paths = await readdir(shipped("example"), { recursive: true });
  const sources = paths
    .filter((path) => /^(src|tests|examples)[\\/].*\.rs$/.test(path))
    .map(async (path) => {
      const text = await readText(shipped(`example/${path}`), "the example");
      return [path.replace("example_schema", "schema"), text.replace(/\bexample::/g, `${library}::`)];
    });
  return Object.fromEntries(await Promise.all(sources));
}
