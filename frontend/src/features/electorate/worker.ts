import { buildElectorate, ElectorateError, parseElectorate } from "@sealgate/sdk/electorate";
import { messageOf } from "../../lib/text.ts";
import type { Question, Report } from "./report.ts";

const PREVIEW_ENTRIES = 5;

async function examine({ file, voter }: Question): Promise<Report> {
  try {
    const entries = parseElectorate(new Uint8Array(await file.arrayBuffer()));
    const electorate = buildElectorate(entries);
    const { root, size, totalWeight } = electorate;
    const membership = voter ? electorate.membership(voter) : undefined;
    return { root, size, totalWeight, firstEntries: entries.slice(0, PREVIEW_ENTRIES), membership };
  } catch (error) {
    return error instanceof ElectorateError ? { problems: error.problems } : { failure: messageOf(error) };
  }
}

self.addEventListener("message", async ({ data }: MessageEvent<Question>) =>
  self.postMessage(await examine(data)),
);
