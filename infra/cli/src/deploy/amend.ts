import type { Network } from "@sealgate/sdk";
import { z } from "zod";
import { readText, writeJson } from "../files.ts";

const object = z.record(z.string(), z.unknown());

/** Edits the file's own JSON, so that fields this release does not know survive. */
export async function amendNetworkFile<Section extends "secret" | "gateway">(
  file: string,
  section: Section,
  changes: Partial<Network[Section]>,
): Promise<void> {
  const network = object.parse(JSON.parse(await readText(file, "the network file")));
  await writeJson(file, { ...network, [section]: { ...object.parse(network[section]), ...changes } });
}
