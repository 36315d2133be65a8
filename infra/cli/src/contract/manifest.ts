// Cargo manifests: reading one, and deriving an integrator's from the example's and the workspace's.
import { join } from "node:path";
import { parse, stringify } from "smol-toml";
import { z } from "zod";
import { shipped } from "../artifact.ts";
import { CliError, messageOf } from "../errors.ts";
import { readText } from "../files.ts";

/** Where a contract keeps its copy of our crates. */
export const VENDOR = "vendor/sealgate";
export const OUR_CRATES = ["sealgate", "primitives"];

const table = z.record(z.string(), z.unknown());
const workspaceManifest = z.object({
  workspace: z.looseObject({ resolver: z.string(), package: table, dependencies: table, lints: table }),
  profile: z.looseObject({ release: z.looseObject({ package: table }) }),
});
const exampleManifest = z.object({ dependencies: table, "dev-dependencies": table.optional() });
const ownManifest = z.object({
  package: z.object({ name: z.string() }),
  lib: z.object({ name: z.string().optional() }).optional(),
});

export interface Crate {
  readonly name: string;
  /** As Rust spells it, and Cargo names the wasm. */
  readonly library: string;
}

export function libraryName(name: string): string {
  return name.replaceAll("-", "_");
}

export async function crateIn(folder: string): Promise<Crate> {
  const {
    package: { name },
    lib,
  } = await readManifest(join(folder, "Cargo.toml"), ownManifest);
  return { name, library: lib?.name ?? libraryName(name) };
}

/** The example's manifest, with all that it inherits from our workspace written out. */
export async function manifestFor(name: string): Promise<string> {
  const { workspace, profile } = await readManifest(shipped("Cargo.toml"), workspaceManifest);
  const example = await readManifest(shipped("example/Cargo.toml"), exampleManifest);
  const inherited = { ...workspace.dependencies, sealgate: { path: `${VENDOR}/sealgate` } };
  const { edition, "rust-version": rustVersion } = workspace.package;
  const { example: ownProfile, gateway: _gateway, ...others } = profile.release.package;
  // Ours is now a dependency, and those are built without overflow checks.
  const sealgate = { ...table.parse(others.sealgate ?? {}), "overflow-checks": true };
  const release = {
    ...profile.release,
    package: { ...others, sealgate, ...(ownProfile ? { [name]: ownProfile } : {}) },
  };
  const { "dev-dependencies": forTests } = example;
  return [
    stringify({
      package: { name, version: "0.1.0", edition, "rust-version": rustVersion, publish: false },
      dependencies: writtenOut(example.dependencies, inherited),
      ...(forTests && { "dev-dependencies": writtenOut(forTests, inherited) }),
      lints: workspace.lints,
      workspace: { resolver: workspace.resolver, exclude: [VENDOR] },
    }).trim(),
    "",
    "# The sealgate crate's gas figures, and so its hiding of secrets, assume these settings.",
    `${stringify({ profile: { ...profile, release } }).trim()}\n`,
  ].join("\n");
}

/** What our crates inherit from, in a contract's copy of them. */
export async function vendorManifest(): Promise<string> {
  const { workspace } = await readManifest(shipped("Cargo.toml"), workspaceManifest);
  const notice =
    "# A copy of the sealgate crate. `sealgate contract upgrade` replaces this folder, so do not edit it.";
  return `${notice}\n${stringify({ workspace: { ...workspace, members: OUR_CRATES, exclude: undefined } }).trim()}\n`;
}

function writtenOut(dependencies: Record<string, unknown>, inherited: Record<string, unknown>): object {
  const inherits = z.object({ workspace: z.literal(true) });
  return Object.fromEntries(
    Object.entries(dependencies).map(([name, spec]) => [
      name,
      inherits.safeParse(spec).success ? inherited[name] : spec,
    ]),
  );
}

async function readManifest<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  const text = await readText(file, "the crate's manifest");
  try {
    return schema.parse(parse(text));
  } catch (error) {
    const details = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new CliError(`${file} is not the manifest of a contract.`, { details });
  }
}
