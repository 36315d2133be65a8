import { stampOf } from "./stamp.ts";
import type { ElectorateEntry, VoterList } from "./tree.ts";

/** A clean file that reads back to the same list with no option, and keeps a snapshot's source. */
export function formatElectorate(
  { list, entries }: { readonly list: VoterList; readonly entries: readonly ElectorateEntry[] },
  format: "csv" | "json" = "csv",
): string {
  const stamp = list.source && stampOf(list.root, list.source);
  if (format === "csv") {
    const rows = entries.map(({ address, weight }) => `${csvCell(address)},${weight}\n`);
    return `${stamp ? `# ${stamp}\n` : ""}address,weight\n${rows.join("")}`;
  }
  const rows = entries.map(
    ({ address, weight }) => `    ${JSON.stringify({ address, weight: String(weight) })}`,
  );
  const origin = stamp ? `  "origin": ${JSON.stringify(stamp)},\n` : "";
  return `{\n  "version": 1,\n${origin}  "count": ${rows.length},\n  "voters": [\n${rows.join(",\n")}\n  ]\n}\n`;
}

// A bech32 prefix may hold any sign, even one that starts a spreadsheet's formula.
function csvCell(address: string): string {
  return /^[a-z\d]+$/i.test(address) ? address : `"'${address.replaceAll('"', '""')}"`;
}
