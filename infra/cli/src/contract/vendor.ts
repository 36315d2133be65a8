import { cp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { shipped } from "../artifact.ts";
import { OUR_CRATES, VENDOR, vendorManifest } from "./manifest.ts";

/** Our crates are on no registry. With a copy of its own, a contract builds on any machine, from its repository alone. */
export async function vendorCrates(folder: string): Promise<void> {
  const target = join(folder, VENDOR);
  const manifest = await vendorManifest();
  await rm(target, { recursive: true, force: true });
  const filter = (source: string): boolean => !/[\\/]src[\\/]tests$/.test(source);
  for (const part of OUR_CRATES.flatMap((crate) => [`${crate}/Cargo.toml`, `${crate}/src`])) {
    await cp(shipped(part), join(target, part), { recursive: true, filter });
  }
  await cp(shipped("../LICENSE"), join(target, "LICENSE"));
  await writeFile(join(target, "Cargo.toml"), manifest);
}
