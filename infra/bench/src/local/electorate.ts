import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { numbered } from "@sealgate/testkit";

export const VOTERS = 100_000;
const BUILD = fileURLToPath(new URL("./electorate-process.ts", import.meta.url));

export interface Build {
  readonly seconds: number;
  readonly peakMegabytes: number;
  readonly root: string;
}

export function voters(count: number): { address: string; weight: bigint }[] {
  return Array.from({ length: count }, (_, index) => ({
    ...numbered(index),
    weight: BigInt(index + 1) * 1_000_003n,
  }));
}

/** From a file to a Merkle root, each in a new process. */
export async function electorateBuilds(): Promise<Record<"csv" | "json", Build>> {
  const list = voters(VOTERS).map(({ address, weight }) => ({ address, weight: String(weight) }));
  const folder = await mkdtemp(join(tmpdir(), "sealgate-bench-"));
  const build = async (name: string, text: string): Promise<Build> => {
    await writeFile(join(folder, name), text);
    const flags = ["--conditions=sealgate-source", "--import", import.meta.resolve("tsx")];
    return JSON.parse(
      (await promisify(execFile)(process.execPath, [...flags, BUILD, join(folder, name)])).stdout,
    );
  };
  try {
    const rows = list.map(({ address, weight }) => `${address},${weight}\n`);
    const csv = await build("voters.csv", `address,weight\n${rows.join("")}`);
    const json = await build("voters.json", JSON.stringify(list, null, 2));
    if (csv.root !== json.root) throw new Error("the two files of one electorate gave different roots");
    return { csv, json };
  } finally {
    await rm(folder, { recursive: true });
  }
}
