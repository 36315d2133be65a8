// Finds the lists of voters in JSON, however deep they lie and whichever way round they are written.
import { problemAt } from "../error.ts";
import { MAX_ROWS } from "../limits.ts";
import { looksLikeAddress } from "./cells.ts";
import { tableOfGrid } from "./grid.ts";
import { checkPaging } from "./json-pages.ts";
import { mentionsAddress, tableOfRecords } from "./json-records.ts";
import { fieldOf, fieldsOf, type Group, isGroup, isList, type Json, parseJsonValues } from "./json-values.ts";
import { isAddressName, isAmountName } from "./names.ts";
import { type FoundList, type Row, type Table, tooManyRows } from "./table.ts";

const SHAPES = '{"address": …, "weight": …}, [address, weight] or an address';

interface Place {
  readonly path: readonly string[];
  readonly group: Group;
  readonly parent: Group | undefined;
}

export function jsonLists(text: string): FoundList[] {
  const documents = parseJsonValues(text);
  const [first] = documents.values;
  const root = documents.values.length === 1 && isGroup(first) && !isLoneRecord(first) ? first : documents;
  const places = placesIn({ path: [], group: root, parent: undefined });
  if (places.length === 0) {
    const pages = root.values.some(
      (page) => isGroup(page) && placesIn({ path: [], group: page, parent: root }).length > 0,
    );
    const cause = pages
      ? "The file holds several answers or groups, each with a list. Join them into one list."
      : `The file holds no list of voters. Each is ${SHAPES}.`;
    throw problemAt(1, cause);
  }
  const longest = places.reduce((most, { group }) => Math.max(most, group.values.length), 0);
  const shallow = places.filter(
    ({ group }) =>
      isKeyedByAddress(group) || (!group.keys && group.values.some((value) => mentionsAddress(value, 1))),
  );
  return places.map((place) => ({
    name: place.path.join("."),
    line: place.group.line,
    // Settings beside a list often name a token, but deeper down.
    obvious: shallow.length === 1 && shallow[0] === place && place.group.values.length === longest,
    read() {
      if (place.group.values.length > MAX_ROWS) throw tooManyRows(place.group.lines[MAX_ROWS] ?? 1);
      const table = tableAt(place);
      return {
        ...table,
        warnings: [...table.warnings, ...checkPaging(root, place.group, table.rows.length)],
      };
    },
  }));
}

function placesIn(place: Place): Place[] {
  const { path, group } = place;
  if (!group.keys) return group.values.some((value) => mentionsAddress(value)) ? [place] : [];
  if (isKeyedByAddress(group)) return [place];
  const inner = fieldsOf(group).flatMap(([key, value]) =>
    isGroup(value) ? placesIn({ path: [...path, key], group: value, parent: group }) : [],
  );
  return inner.length === 0 && isIndexed(group) ? [place] : inner;
}

function isKeyedByAddress({ keys }: Group): boolean {
  return keys?.some(looksLikeAddress) ?? false;
}

/** Addresses under row numbers, as a data frame writes a column, or records that each have one under any key. */
function isIndexed({ keys = [], values }: Group): boolean {
  if (keys.length > 0 && keys.every((key) => /^\d+$/.test(key)))
    return values.some((value) => mentionsAddress(value));
  const shapes = new Set(
    values.map((value) => (isGroup(value) && mentionsAddress(value, 1) ? value.keys?.join() : undefined)),
  );
  return values.length > 1 && shapes.size === 1 && !shapes.has(undefined);
}

/** JSON Lines with a single line. */
function isLoneRecord(group: Group): boolean {
  const fields = fieldsOf(group);
  return (
    fields.every(([key, value]) => !isGroup(value) && !looksLikeAddress(key)) &&
    fields.some(([key, value]) => isAddressName(key) && mentionsAddress(value))
  );
}

function tableAt(place: Place): Table {
  const { group, parent } = place;
  const lineOf = (at: number): number => group.lines[at] ?? group.line;
  if (isKeyedByAddress(group)) {
    return tableOfRecords(fieldsOf(group).map(([key, value], at) => ({ line: lineOf(at), key, value })));
  }
  if (parent && isSeries(group)) return tableOfSeries(place, parent);
  const header = fieldOf(parent, "columns");
  const [first] = group.values;
  const startsWithHeader =
    isList(first) &&
    first.values.some((cell) => !isGroup(cell) && isAddressName(cell)) &&
    !mentionsAddress(first);
  if (
    group.values.every((row) => isList(row) && isSeries(row)) &&
    (startsWithHeader || (isList(header) && isSeries(header)))
  ) {
    const rowOf = (row: Json, line: number): Row => ({
      line,
      cells: isGroup(row) ? row.values.map(String) : [],
    });
    const rows = group.values.map((row, at) => rowOf(row, lineOf(at)));
    return tableOfGrid(isList(header) && !startsWithHeader ? [rowOf(header, header.line), ...rows] : rows);
  }
  return tableOfRecords(group.values.map((value, at) => ({ line: lineOf(at), value })));
}

function isSeries({ values }: Group): boolean {
  return !values.some(isGroup);
}

/** Columns side by side: `{"address": […], "weight": […]}`. */
function tableOfSeries({ group, path }: Place, parent: Group): Table {
  const beside = fieldsOf(parent).flatMap(([name, series]) => {
    if (!isGroup(series) || series === group || Boolean(series.keys) !== Boolean(group.keys)) return [];
    const sameLength = series.values.length === group.values.length;
    if (!sameLength && isAmountName(name) && series.values.length > 0) {
      throw problemAt(
        series.line,
        `There are ${group.values.length} addresses, but ${series.values.length} amounts.`,
      );
    }
    return sameLength
      ? [{ name, byKey: new Map(series.values.map((value, at) => [series.keys?.[at] ?? String(at), value])) }]
      : [];
  });
  const keys = [path.at(-1) ?? "address", ...beside.map(({ name }) => name)];
  const table = tableOfRecords(
    group.values.map((address, at) => {
      const line = group.lines[at] ?? group.line;
      const values = [address, ...beside.map(({ byKey }) => byKey.get(group.keys?.[at] ?? String(at)) ?? "")];
      return { line, value: { line, keys, values, lines: [] } };
    }),
  );
  // Beside a plain list, another of the same length may have nothing to do with it.
  return {
    ...table,
    columns: table.columns.map((column) => ({ ...column, nested: column.index > 0 && !group.keys })),
  };
}
