/** What Go's `json.Marshal` makes of decoded JSON: keys in byte order, and HTML characters escaped. */
export function goJson(value: unknown): string {
  if (typeof value === "string") return goString(value);
  if (Object.is(value, -0)) return "-0";
  if (Array.isArray(value)) return `[${value.map(goJson).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return goStruct(Object.entries(value).sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))));
}

/** A Go struct, whose fields keep the order of their declaration. */
export function goStruct(fields: readonly (readonly [string, unknown])[]): string {
  return `{${fields.map(([key, value]) => `${goString(key)}:${goJson(value)}`).join(",")}}`;
}

function goString(text: string): string {
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The JSON object that `text` holds, or `undefined` for anything else. */
export function parseJsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
