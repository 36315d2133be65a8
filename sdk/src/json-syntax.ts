// JSON.parse does not always say where a text goes wrong, and a library that does would add 4 kB to every page.
import { tryParseJson } from "./bytes.ts";

const TOKENS = /[{}[\],:]|"(?:[^"\\\n]|\\.)*"?|[^ \t\r\n{}[\],:"]+/g;
/** A token's kind is its punctuation, `s` for a string, or `v` for a number, `true`, `false` or `null`. */
const VALUE = "sv{[";

/** The offset of the first token that cannot stand where it does, or else the end of the text. */
export function syntaxErrorIn(text: string): number {
  const closers: string[] = [];
  let allowed = VALUE;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    const kind = kindOf(token);
    if (!allowed.includes(kind)) return index;
    const isKey = kind === "s" && !allowed.includes("v");
    if (kind === "{" || kind === "[") closers.push(kind === "{" ? "}" : "]");
    if (kind === "}" || kind === "]") closers.pop();
    const closer = closers.at(-1);
    const entry = closer === "}" ? "s" : VALUE;
    if (isKey) allowed = ":";
    else if (kind === ":") allowed = VALUE;
    else if (kind === ",") allowed = entry;
    else if (kind === "{" || kind === "[") allowed = entry + closer;
    else allowed = closer ? `,${closer}` : "";
  }
  return text.trimEnd().length;
}

function kindOf(token: string): string {
  if (/^[{}[\],:]$/.test(token)) return token;
  const value = tryParseJson(token);
  if (value === undefined) return "?";
  return typeof value === "string" ? "s" : "v";
}
