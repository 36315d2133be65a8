import { readCsv } from "./csv.ts";
import { readJson } from "./json.ts";
import { Roll } from "./roll.ts";
import { decodeText } from "./text.ts";
import type { ElectorateEntry } from "./tree.ts";
import { parseWeight } from "./weight.ts";

// A CSV title may start with a bracket too: "[Draft] voters".
const JSON_START = /^\s*(\/[/*]|\{\s*["}/]|\[\s*["{[\]/])/;

/**
 * Reads a CSV or JSON list of addresses and weights. In a list with no weights, each voter has 1.
 * Throws an `ElectorateError` that gives the line of each problem.
 */
export function parseElectorate(file: Uint8Array | string): ElectorateEntry[] {
  const text = decodeText(file);
  const rows = JSON_START.test(text) ? readJson(text) : readCsv(text);
  const weighted = rows.some((row) => "weight" in row && row.weight !== undefined);
  const roll = new Roll();
  for (const row of rows) {
    if ("problem" in row) roll.report(row.line, row.problem);
    else roll.add(row.line, row.address, () => (weighted ? parseWeight(row.weight ?? "") : 1n));
  }
  roll.assertValid();
  return Array.from(roll.voters.values(), ({ address, weight }) => ({ address, weight }));
}
