// JSON.parse would round large weights and forget the lines, so this keeps numbers as they are written.
import { printParseErrorCode, visit } from "jsonc-parser";
import { problemAt } from "../error.ts";
import { MAX_ROWS, MAX_VOTERS } from "../limits.ts";
import { cleanCell, machineNumber } from "./text.ts";

const MAX_DEPTH = 32;
const MAX_VALUES = MAX_ROWS * 12;
/** A list or an object takes about as much memory as this many plain values. */
const VALUES_PER_GROUP = 4;

/** A plain value is its text as a cell, and `null` an empty one. */
export type Json = string | Group;

/** An object, or without `keys` a list. Repeated keys are kept. */
export interface Group {
  readonly line: number;
  keys: string[] | undefined;
  values: Json[];
  /** Of each value. */
  lines: number[];
}

/** A list of the text's values: one for a JSON file, and many for JSON Lines. */
export function parseJsonValues(text: string): Group {
  const top: Group = { line: 1, keys: undefined, values: [], lines: [] };
  const open = [top];
  const knownKeys = new Map<string, string>();
  const wrapped = `[${text}\n]`;
  let cost = 0;

  const add = (value: Json, line: number): void => {
    cost += typeof value === "string" ? 1 : VALUES_PER_GROUP;
    if (cost > MAX_VALUES) throw problemAt(line, `The JSON is too large. The limit is ${MAX_VOTERS} voters.`);
    const group = open.at(-1) ?? top;
    group.values.push(value);
    if (!group.keys) group.lines.push(line);
  };
  const begin = (keys: string[] | undefined, line: number): void => {
    const group = { line, keys, values: [], lines: [] };
    add(group, line);
    if (open.push(group) > MAX_DEPTH + 2)
      throw problemAt(line, `The JSON is nested more than ${MAX_DEPTH} deep.`);
  };
  // An array that was pushed to has room for 16 more, which a copy does not.
  const end = (): void => {
    const group = open.pop() ?? top;
    group.keys = group.keys?.slice();
    group.values = group.values.slice();
    group.lines = group.lines.slice();
  };

  visit(
    wrapped,
    {
      onObjectBegin: (_offset, _length, line) => begin([], line + 1),
      onArrayBegin: (_offset, _length, line) => begin(undefined, line + 1),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line) {
        const known = knownKeys.get(key) ?? cleanCell(key);
        if (knownKeys.size < 1000) knownKeys.set(key, known);
        open.at(-1)?.keys?.push(known);
        open.at(-1)?.lines.push(line + 1);
      },
      onLiteralValue(value: unknown, offset, length, line) {
        const cell =
          typeof value === "number"
            ? machineNumber(wrapped.slice(offset, offset + length))
            : cleanCell(String(value ?? ""));
        add(cell, line + 1);
      },
      onError(error, offset, _length, line) {
        const cause = printParseErrorCode(error);
        if (cause === "CommaExpected" && open.length === 2 && /[[{]/.test(wrapped.charAt(offset))) return;
        const atEnd = offset > text.length;
        throw problemAt(
          atEnd ? text.trimEnd().split("\n").length : line + 1,
          `This is not valid JSON (${atEnd ? "it ends too early" : cause}).`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return isGroup(top.values[0]) ? top.values[0] : top;
}

export function isGroup(value: Json | undefined): value is Group {
  return typeof value === "object";
}

export function isList(value: Json | undefined): value is Group {
  return isGroup(value) && !value.keys;
}

export function fieldOf(group: Json | undefined, key: string): Json | undefined {
  return isGroup(group) ? group.values[group.keys?.indexOf(key) ?? -1] : undefined;
}

export function fieldsOf({ keys = [], values }: Group): [key: string, value: Json][] {
  return keys.map((key, at) => [key, values[at] ?? ""]);
}
