import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { CliError } from "../errors.ts";
import { readTextIfPresent } from "../files.ts";

export const MNEMONICS_NAME = "devnet.mnemonics";

export interface StackFiles {
  readonly network: string;
  readonly relayerConfig: string;
  readonly mnemonics: string;
  readonly clerkData: string;
}

/** Clears what an earlier devnet left in the folder, and refuses one that describes a real deployment. */
export async function prepareFolder(dir: string): Promise<StackFiles> {
  const files = {
    network: join(dir, "network.json"),
    relayerConfig: join(dir, "relayer.toml"),
    mnemonics: join(dir, MNEMONICS_NAME),
    // A name of its own, so that clearing it can never cost a real clerk its memory.
    clerkData: join(dir, "devnet-clerk-data"),
  };
  await mkdir(dir, { recursive: true });
  await refuseForeign(files.network, /"simulator":\s*true/);
  await refuseForeign(files.relayerConfig, /-devnet-\d/);
  await rm(files.network, { force: true });
  await rm(files.clerkData, { recursive: true, force: true });
  return files;
}

async function refuseForeign(file: string, devnetMark: RegExp): Promise<void> {
  const text = await readTextIfPresent(file, "the file");
  if (!text || devnetMark.test(text)) return;
  throw new CliError(`${file} was not written by a devnet, and would be replaced.`, {
    advice: "Choose another folder.",
  });
}
