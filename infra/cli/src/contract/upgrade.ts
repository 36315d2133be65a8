import { existsSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { CliError } from "../errors.ts";
import { type OutputOptions, printResult } from "../output.ts";
import { VENDOR } from "./manifest.ts";
import { vendorCrates } from "./vendor.ts";

export async function upgradeContract(folder: string, options: OutputOptions): Promise<void> {
  const copy = join(folder, VENDOR);
  if (!existsSync(join(copy, "sealgate/Cargo.toml"))) {
    throw new CliError(`${copy} holds no copy of the sealgate crate.`, {
      advice: "Name a folder that `sealgate contract new` made.",
    });
  }
  await vendorCrates(folder);
  const { version } = manifest;
  printResult(
    options,
    { folder: copy, version },
    `${copy} is now of release ${version}. Build the contract again.`,
  );
}
