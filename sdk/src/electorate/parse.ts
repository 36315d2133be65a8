import { hex } from "@scure/base";
import { LimitError } from "../errors.ts";
import { CompactList, isCompact } from "./compact.ts";
import { csvList } from "./files/csv.ts";
import { jsonLists } from "./files/json.ts";
import type { FoundList } from "./files/table.ts";
import { decodeText } from "./files/text.ts";
import { type FileVoters, votersOf } from "./files/voters.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import { findStamp } from "./stamp.ts";
import { type ElectorateEntry, treeOf, type VoterList } from "./tree.ts";

// A CSV title may start with a bracket too: "[Draft] voters".
const JSON_START = /^\s*(\/[/*]|\{\s*["}/]|\[\s*["{[\]/])/;
const ZIP_START = [0x50, 0x4b, 3, 4];

/** A file's voters, and how they were read. Show `columns` and `warnings` to whoever chose the file. */
export interface ElectorateReading extends Omit<FileVoters, "voters"> {
  readonly list: VoterList;
  /** In the file's order and spelling. */
  readonly entries: ElectorateEntry[];
}

/**
 * Reads CSV, JSON, JSON Lines, xlsx or the clerk's compact form: see docs/electorates.md.
 * Throws an `ElectorateError` that gives the line of each problem, and the options that would settle it.
 */
export async function readElectorate(
  file: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ElectorateReading> {
  checkSize(file);
  const isWorkbook = typeof file !== "string" && ZIP_START.every((byte, at) => file[at] === byte);
  const { voters, ...reading } = votersOf(
    isWorkbook ? await (await import("./files/workbook.ts")).workbookLists(file) : listsIn(file),
    options,
  );
  const list = treeOf(CompactList.of(voters));
  const stamp = isWorkbook ? undefined : findStamp(file);
  if (stamp && stamp.root !== list.root) {
    reading.warnings.push(
      "This is no longer the snapshot that the file names, so its source is not recorded.",
    );
  }
  return {
    ...reading,
    list: stamp?.root === list.root ? { ...list, source: stamp.source } : list,
    entries: entriesOf(voters),
  };
}

/** Only the voters of a text file. `readElectorate` also reads workbooks, and tells what it guessed or left out. */
export function parseElectorate(file: Uint8Array | string): ElectorateEntry[] {
  checkSize(file);
  return entriesOf(votersOf(listsIn(file), {}).voters);
}

function checkSize({ length }: Uint8Array | string): void {
  if (length > MAX_FILE_BYTES) throw new LimitError("The electorate file", length, MAX_FILE_BYTES, "bytes");
}

function listsIn(file: Uint8Array | string): FoundList[] {
  if (typeof file !== "string" && isCompact(file)) return [compactList(new CompactList(file))];
  const text = decodeText(file);
  return JSON_START.test(text) ? jsonLists(text) : [csvList(text)];
}

function compactList(list: CompactList): FoundList {
  const columns = ["address", "weight"].map((name, index) => ({ index, name, label: name, nested: false }));
  const rows = Array.from({ length: list.size }, (_, at) => ({
    line: at + 1,
    cells: [`0x${hex.encode(list.account(at))}`, String(list.weight(at))],
  }));
  return { name: "", line: 1, read: () => ({ line: 1, columns, rows, warnings: [] }) };
}

function entriesOf(voters: FileVoters["voters"]): ElectorateEntry[] {
  return Array.from(voters.values(), ({ address, weight }) => ({ address, weight }));
}
