const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Parses JSON after rewriting its strings and numbers as they stand in the text.
 * `JSON.parse` alone would round every number to a double.
 */
export function parseRewritten(
  text: string,
  rewrite: { string?(token: string): string; number(token: string): string },
): unknown {
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') ? (rewrite.string?.(token) ?? token) : rewrite.number(token),
    ),
  );
}
