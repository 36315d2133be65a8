// One JSON record for each voter, flattened into a table whose columns are paths such as `delegation.shares`.
import { listed, problemAt, quoted } from "../error.ts";
import { looksLikeAddress, looksLikeAmount, NO_COINS, SEVERAL_AMOUNTS } from "./cells.ts";
import { fieldOf, fieldsOf, type Group, isGroup, type Json } from "./json-values.ts";
import { bestAddressNames, bestWeightNames, isAmountName } from "./names.ts";
import type { Column, Table } from "./table.ts";

const MAX_COLUMNS = 200;
const MAX_TUPLE = 6;
const MAX_DEPTH = 3;
/** How ethers and MongoDB wrap a number. */
const NUMBER_FIELDS = ["hex", "_hex", "$numberLong", "$numberInt", "$numberDecimal"];

export interface JsonRecord {
  readonly line: number;
  readonly value: Json;
  /** The address that it is filed under. */
  readonly key?: string;
}

type Put = (path: readonly string[], cell: string) => void;

export function tableOfRecords(records: readonly JsonRecord[]): Table {
  const columns = new Map<string, Column>();
  const rows = records.map(({ line, value, key }) => {
    const cells: string[] = [];
    let problem: string | undefined;
    const put: Put = (path, cell) => {
      const name = path.join(".");
      const nested = path.length > 1;
      let column = columns.get(name.toLowerCase());
      if (!column) {
        // A map inside each record, say by token, would make columns without end.
        if (nested && columns.size >= MAX_COLUMNS / 2) return;
        if (columns.size === MAX_COLUMNS)
          throw problemAt(line, `The limit is ${MAX_COLUMNS} different fields.`);
        column = { index: columns.size, name, label: path.at(-1) ?? "", nested };
        columns.set(name.toLowerCase(), column);
      }
      const earlier = cells[column.index];
      if (earlier !== undefined && earlier !== cell) problem = `The field ${quoted(name)} is given twice.`;
      cells[column.index] = cell;
    };
    if (key === undefined) putRecord(value, put);
    else putKeyed(key, value, put);
    return { line, cells: cells.slice(), problem };
  });
  const table = { line: records[0]?.line ?? 1, columns: [...columns.values()], rows, warnings: [] };
  const isWeight = (column: Column): boolean =>
    column.name === "value" || bestWeightNames([column]).length > 0;
  return mergeSynonyms(
    mergeSynonyms(table, (column) => bestAddressNames([column]).length > 0),
    isWeight,
  );
}

/** Whether the record has an address among its own fields, or among theirs down to `depth`. */
export function mentionsAddress(value: Json, depth = MAX_DEPTH): boolean {
  if (!isGroup(value)) return looksLikeAddress(value);
  const inner = (field: Json): boolean => !isGroup(field) || Boolean(field.keys) || isTuple(field);
  return depth > 0 && value.values.some((field) => inner(field) && mentionsAddress(field, depth - 1));
}

function putRecord(value: Json, put: Put): void {
  if (!isGroup(value)) put(["address"], value);
  else if (value.keys) for (const [key, field] of fieldsOf(value)) putField([key], field, put);
  else putTuple([], value, put);
}

function putKeyed(key: string, value: Json, put: Put): void {
  const fields = isGroup(value) && value.keys && cellOf(value) === undefined ? fieldsOf(value) : undefined;
  // The key is the voter. A field may repeat it, or hold another address that an option can choose.
  const clashes = fields?.some(([name, field]) => name.toLowerCase() === "address" && field !== key);
  put([clashes ? "key address" : "address"], key);
  if (!fields) putField(["value"], value, put);
  for (const [name, field] of fields ?? []) if (field !== key) putField([name], field, put);
}

function putField(path: readonly string[], value: Json, put: Put): void {
  const cell = cellOf(value);
  if (cell !== undefined || !isGroup(value)) put(path, cell ?? "");
  else if (isTuple(value)) putTuple(path, value, put);
  else if (value.keys && path.length < MAX_DEPTH) {
    for (const [key, field] of fieldsOf(value)) putField([...path, key], field, put);
  } else put(path, holdsAmounts(value, path.at(-1) ?? "") ? SEVERAL_AMOUNTS : "[…]");
}

function putTuple(path: readonly string[], { values }: Group, put: Put): void {
  const [first, second] = values;
  const isPair =
    values.length === 2 && !isGroup(first) && (isGroup(second) || !looksLikeAddress(second ?? ""));
  for (const [at, value] of values.entries()) {
    putField([...path, isPair ? (at === 0 ? "address" : "value") : String(at + 1)], value, put);
  }
}

function isTuple({ keys, values }: Group): boolean {
  return (
    !keys &&
    values.length <= MAX_TUPLE &&
    values.filter((value) => !isGroup(value) && looksLikeAddress(value)).length === 1
  );
}

/** The text of a value that is one cell: a plain value, a wrapped number, or coins as the Cosmos SDK writes them. */
function cellOf(value: Json): string | undefined {
  if (!isGroup(value)) return value;
  if (value.keys)
    return (
      coinOf(value) ??
      NUMBER_FIELDS.map((key) => fieldOf(value, key)).find((field) => typeof field === "string")
    );
  if (value.values.length === 0) return NO_COINS;
  const coins = value.values.map(coinOf);
  return coins.includes(undefined) ? undefined : coins.join();
}

function coinOf(value: Json): string | undefined {
  const [amount, denom] = [fieldOf(value, "amount"), fieldOf(value, "denom")];
  const plain = isGroup(value) && value.values.length === 2;
  return plain && typeof amount === "string" && typeof denom === "string" ? amount + denom : undefined;
}

function holdsAmounts(value: Json, label: string): boolean {
  if (!isGroup(value)) return isAmountName(label) && looksLikeAmount(value);
  return value.values.some((inner, at) => holdsAmounts(inner, value.keys?.[at] ?? label));
}

/** A list that was put together from several may say `weight` in some records and `amount` in the others. */
function mergeSynonyms(table: Table, fits: (column: Column) => boolean): Table {
  const synonyms = table.columns.filter((column) => !column.nested && fits(column));
  const [kept, ...others] = synonyms;
  const present = (cells: readonly string[]): Column[] =>
    synonyms.filter(({ index }) => cells[index] !== undefined);
  if (!kept || others.length === 0 || table.rows.some(({ cells }) => present(cells).length > 1)) return table;
  const columns = table.columns.filter((column) => !others.includes(column));
  const cellIn = (cells: readonly string[], column: Column): string | undefined =>
    cells[(column === kept ? (present(cells)[0] ?? kept) : column).index];
  return {
    line: table.line,
    columns: columns.map((column, index) => ({ ...column, index })),
    rows: table.rows.map((row) => {
      const cells: string[] = [];
      for (const [index, column] of columns.entries()) {
        const cell = cellIn(row.cells, column);
        if (cell !== undefined) cells[index] = cell;
      }
      return { ...row, cells };
    }),
    warnings: [...table.warnings, `The fields ${listed(synonyms.map(({ name }) => name))} were read as one.`],
  };
}
