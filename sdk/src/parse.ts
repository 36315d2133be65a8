// Validation at the edges. zod/mini compiles no code, so it runs under a Content-Security-Policy.
import { base64 } from "@scure/base";
import * as z from "zod/mini";
import { tryParseJson } from "./bytes.ts";
import { InvalidInputError, UnreachableError } from "./errors.ts";
import { syntaxErrorIn } from "./json-syntax.ts";

export function base64Bytes(length: number): z.ZodMiniString<string> {
  const fits = (text: string): boolean => {
    try {
      return base64.decode(text).length === length;
    } catch {
      return false;
    }
  };
  return z.string().check(z.refine(fits, `expected ${length} bytes in base64`));
}

export function matching(pattern: RegExp, expected: string): z.ZodMiniString<string> {
  return z.string().check(z.regex(pattern, `expected ${expected}`));
}

export const hash256 = matching(/^[0-9a-f]{64}$/i, "64 hex digits");
export const decimal = matching(/^\d+$/, "a whole number as a string");

/** Something the caller supplied or saved, as a value or as JSON text. */
export function parseInput<T>(schema: z.ZodMiniType<T>, input: unknown, subject: string): T {
  const value = typeof input === "string" ? parseJson(input.replace(/^\uFEFF/, ""), subject) : input;
  if (value === undefined) throw new InvalidInputError(`${subject} is not JSON.`);
  const { version }: Record<string, unknown> = Object(value);
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  if (typeof version === "number" && version > 1) {
    throw new InvalidInputError(`${subject} has version ${version}, which this SDK cannot read.`, {
      advice: "Upgrade @sealgate/sdk.",
    });
  }
  throw new InvalidInputError(`${subject} is not valid: ${describe(result.error.issues)}.`);
}

/** Something an endpoint answered. */
export function parseAnswer<T>(schema: z.ZodMiniType<T>, answer: unknown, url: string): T {
  const result = schema.safeParse(answer);
  if (result.success) return result.data;
  throw new UnreachableError(url, `unexpected answer: ${describe(result.error.issues)}`);
}

/** The error gives the place and never the text, which may hold a key. */
function parseJson(text: string, subject: string): unknown {
  const value = tryParseJson(text);
  if (value !== undefined) return value;
  const lines = text.slice(0, syntaxErrorIn(text)).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}`;
  throw new InvalidInputError(`${subject} is not JSON: it goes wrong at ${place}.`);
}

function describe(issues: readonly z.core.$ZodIssue[]): string {
  return issues
    .map((issue) => [issue.path.join("."), expectation(issue)].filter(Boolean).join(": "))
    .join("; ");
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === "invalid_type") return `expected ${issue.expected}`;
  if (issue.code === "invalid_value") return `expected ${issue.values.map(String).join(" or ")}`;
  return issue.message;
}
