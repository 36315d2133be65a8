// From the lists that a file holds to its voters.
import { InvalidInputError } from "../../errors.ts";
import { checkInteger } from "../../limits.ts";
import { counted, ElectorateError, listed, problemAt, quoted } from "../error.ts";
import type { FilePreview, ReadOptions } from "../options.ts";
import { Roll, type Voter } from "../roll.ts";
import { findAddressColumn } from "./address-column.ts";
import { columnNamed, type FoundList, namesOf, type Table } from "./table.ts";
import { Amounts } from "./tokens.ts";
import { WeightReader } from "./weight.ts";
import { findWeightColumn } from "./weight-column.ts";

const PREVIEW_ROWS = 5;
const PREVIEW_CHOICES = 100;
const MAX_DECIMALS = 36;

export interface FileVoters {
  readonly voters: ReadonlyMap<string, Voter>;
  readonly columns: { readonly address: string; readonly weight: string | null };
  readonly warnings: string[];
  readonly preview: FilePreview;
}

/** What has been found so far, which a refusal takes along. */
interface Notes {
  preview: FilePreview;
  readonly warnings: string[];
}

export function votersOf(lists: readonly FoundList[], options: ReadOptions): FileVoters {
  checkOptions(options);
  const names = lists.length > 1 ? lists.slice(0, PREVIEW_CHOICES).map(({ name }) => name) : [];
  const notes: Notes = { preview: { columns: [], rows: [], lists: names, denoms: [] }, warnings: [] };
  try {
    const table = chooseList(lists, options.list, notes).read();
    const rows = table.rows
      .slice(0, PREVIEW_ROWS)
      .map(({ cells }) => table.columns.map(({ index }) => (cells[index] ?? "").slice(0, 100)));
    notes.preview = { ...notes.preview, columns: namesOf(table.columns), rows };
    notes.warnings.push(...table.warnings);
    return { ...readTable(table, options, notes), ...notes };
  } catch (error) {
    if (!(error instanceof ElectorateError)) throw error;
    const { problems, problemCount, remedies } = error;
    throw new ElectorateError(problems, { problemCount, remedies, preview: notes.preview });
  }
}

function checkOptions({ equal, weightColumn, decimals, denom, minWeight }: ReadOptions): void {
  if (decimals !== undefined) checkInteger("The number of decimals", decimals, 0, MAX_DECIMALS);
  if (minWeight !== undefined && minWeight < 0n)
    throw new InvalidInputError("The least weight cannot be negative.");
  if (equal && (weightColumn !== undefined || decimals || denom !== undefined)) {
    throw new InvalidInputError("Equal weights take no weight column, decimals or token.");
  }
}

function chooseList(lists: readonly FoundList[], wanted: string | undefined, notes: Notes): FoundList {
  const names = lists.map(({ name }) => name);
  if (wanted !== undefined) {
    const list =
      lists.find(({ name }) => name === wanted) ??
      lists.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (list) return list;
    const found = lists.length > 1 ? `The lists are ${listed(names)}` : "The file has only one";
    throw problemAt(1, `No list is called ${quoted(wanted)}. ${found}.`);
  }
  const [first, second] = lists;
  if (first && !second) return first;
  const obvious = lists.find((list) => list.obvious);
  if (!obvious)
    throw problemAt(
      second?.line ?? 1,
      `The file has a second list of voters: it holds ${listed(names)}.`,
      "list",
    );
  const others = names.filter((name) => name !== obvious.name);
  notes.warnings.push(
    `The voters were taken from ${quoted(obvious.name)}, but there are addresses in ${listed(others)} too.`,
  );
  return obvious;
}

function readTable(table: Table, options: ReadOptions, notes: Notes): Pick<FileVoters, "voters" | "columns"> {
  const warn = (warning: string): void => void notes.warnings.push(warning);
  const { addressColumn, weightColumn, equal, denom } = options;
  const address =
    addressColumn === undefined
      ? findAddressColumn(table, warn)
      : columnNamed(table, addressColumn, "addressColumn");
  notes.preview = { ...notes.preview, address: address.name };
  const named = weightColumn === undefined ? undefined : columnNamed(table, weightColumn, "weightColumn");
  const weight = equal ? undefined : (named ?? findWeightColumn(table, address, warn));
  const amounts = weight && new Amounts(table, weight, address);
  const denoms = amounts && amounts.tokens.length > 1 ? amounts.tokens.slice(0, PREVIEW_CHOICES) : [];
  notes.preview = { ...notes.preview, weight: weight?.name ?? null, denoms };
  if (!amounts && (options.decimals || denom !== undefined)) {
    throw problemAt(
      table.line,
      "Decimals and a token apply to weights, but no column of weights was found.",
      "weightColumn",
    );
  }

  const numbers = amounts?.numbers(denom, warn);
  const reader = new WeightReader(numbers?.filter((number) => number !== undefined) ?? [], options);
  const roll = new Roll({ ...options, minWeight: options.minWeight ?? 1n });
  let otherTokens = 0;
  for (const [at, { line, cells, problem }] of table.rows.entries()) {
    const number = numbers ? numbers[at] : "1";
    if (problem) roll.report(line, problem);
    else if (number === undefined) otherTokens += 1;
    else roll.add(line, cells[address.index] ?? "", () => (numbers ? reader.read(number) : 1n));
  }
  const { voters, warnings } = roll.close();
  if (otherTokens > 0) warn(`Left out ${counted(otherTokens, "row")} with no ${denom}.`);
  notes.warnings.push(...reader.warnings, ...warnings);
  return { voters, columns: { address: address.name, weight: weight?.name ?? null } };
}
