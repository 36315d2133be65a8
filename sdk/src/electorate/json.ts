// JSON.parse would round large weights and forget the lines, so this reads the syntax tree.
import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { problemAt } from "./error.ts";
import { MAX_VOTERS } from "./limits.ts";
import { addressNames, isRowNumberName, looksLikeAddress, weightNames } from "./names.ts";
import type { VoterRow } from "./row.ts";
import { cleanCell, lineCounter } from "./text.ts";
import { looksLikeNumber } from "./weight.ts";

const MAX_DEPTH = 32;
const MAX_TOKENS = MAX_VOTERS * 40;
const SHAPES = '{"address": …, "weight": …}, [address, weight] or an address';

interface Field {
  readonly name: string;
  readonly value: Node | undefined;
}

/** Reads a list of voters, a map from address to weight, or an object that wraps one of those. */
export function readJson(text: string): VoterRow[] {
  const lineAt = lineCounter(text);
  checkSize(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error)
    throw problemAt(lineAt(error.offset), `This is not valid JSON (${printParseErrorCode(error.error)}).`);

  const [list, other] = root ? voterLists(root, text) : [];
  if (!list) throw problemAt(1, `The file holds no list of voters. Each is ${SHAPES}.`);
  if (other) throw problemAt(lineAt(other.offset), "A second list of voters starts here. Keep only one.");
  return (list.children ?? []).map((voter) => toVoterRow(voter, lineAt(voter.offset), text));
}

// The parser recurses and keeps every node, so refuse what would exhaust stack or memory.
function checkSize(text: string): void {
  const scanner = createScanner(text, true);
  let depth = 0;
  for (let tokens = 0; scanner.getPosition() < text.length; tokens += 1) {
    scanner.scan();
    const first = text.charAt(scanner.getTokenOffset());
    if (first === "[" || first === "{") depth += 1;
    if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    const line = scanner.getTokenStartLine() + 1;
    if (depth > MAX_DEPTH) throw problemAt(line, `The JSON is nested more than ${MAX_DEPTH} deep.`);
    if (tokens > MAX_TOKENS)
      throw problemAt(line, `The JSON is too large. The limit is ${MAX_VOTERS} voters.`);
  }
}

function voterLists(node: Node, text: string): Node[] {
  const children = node.children ?? [];
  if (node.type === "array") {
    const mentionsAddress = (voter: Node): boolean =>
      [voter, ...valuesOf(voter)].some((value) => looksLikeAddress(scalarOf(value, text)));
    return children.some(mentionsAddress) ? [node] : [];
  }
  const fields = children.map(fieldOf);
  if (fields.some(({ name }) => looksLikeAddress(name))) return [node];
  return fields.flatMap(({ value }) => (value ? voterLists(value, text) : []));
}

function toVoterRow(voter: Node, line: number, text: string): VoterRow {
  const values = valuesOf(voter).map((value) => scalarOf(value, text));
  if (voter.type === "string") return { line, address: scalarOf(voter, text), weight: undefined };
  if (voter.type === "object") {
    return fromFields(
      line,
      (voter.children ?? []).map((child) => fieldOf(child).name),
      values,
    );
  }
  const [address = "", weight = ""] = values;
  return values.length === 2 ? { line, address, weight } : { line, problem: `Expected ${SHAPES}.` };
}

function fromFields(line: number, names: readonly string[], values: readonly string[]): VoterRow {
  const [address, otherAddress] = addressNames(names);
  const [weight, otherWeight] = weightNames(names);
  if (address === undefined || otherAddress !== undefined)
    return { line, problem: 'Expected one "address".' };
  const unnamedNumber = names.some((name, at) => !isRowNumberName(name) && looksLikeNumber(values[at] ?? ""));
  if (otherWeight !== undefined || (weight === undefined && unnamedNumber)) {
    return { line, problem: 'It is not clear which field holds the weight. Name just one "weight".' };
  }
  return {
    line,
    address: values[address] ?? "",
    weight: weight === undefined ? undefined : (values[weight] ?? ""),
  };
}

function fieldOf(property: Node): Field {
  const [name, value] = property.children ?? [];
  return { name: cleanCell(String(name?.value)), value };
}

function valuesOf(node: Node): (Node | undefined)[] {
  return (node.children ?? []).map((child) => (node.type === "object" ? fieldOf(child).value : child));
}

function scalarOf(node: Node | undefined, text: string): string {
  if (!node || node.type === "null") return "";
  if (node.type === "string") return cleanCell(String(node.value));
  const source = text.slice(node.offset, node.offset + node.length);
  // In JSON a point always starts decimals, so 1.000 is not ambiguous.
  return node.type === "number" ? source.replace(/\.0+$/, "").replace(/\.\d{3}$/, "$&0") : source;
}
