import { readFile } from "node:fs/promises";
import { buildElectorate, parseElectorate } from "@sealgate/sdk/electorate";
import type { Build } from "./electorate.ts";

const { root } = buildElectorate(parseElectorate(await readFile(process.argv[2] ?? "")));
const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ seconds: process.uptime(), peakMegabytes, root } satisfies Build));
