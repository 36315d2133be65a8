/** CometBFT's event query language: https://docs.cometbft.com/v0.38/core/subscription */
import type { Event } from "../app/index.ts";

export interface Condition {
  /** `type.key`. */
  readonly tag: string;
  /** The value that it must have, if that is what the condition asks. */
  readonly equals?: string;
  test(value: string): boolean;
}

const MAX_LENGTH = 512;
const CONDITION =
  /\s*([\w][\w./-]*)(?:\s+(EXISTS)\b|\s+CONTAINS\s*'([^']*)'|\s*(<=|>=|<|>|=)\s*(?:'([^']*)'|(?:DATE|TIME)\s+(\S+)|(\d+(?:\.\d+)?)))\s*(AND\b|$)/y;

const ORDERINGS: Record<string, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

export function parseQuery(query: string): Condition[] {
  if (query.length > MAX_LENGTH) throw new Error("maximum query length exceeded");
  const conditions: Condition[] = [];
  for (let offset = 0; ; offset = CONDITION.lastIndex) {
    CONDITION.lastIndex = offset;
    const match = CONDITION.exec(query);
    const condition = match && conditionOf(match);
    if (!condition) {
      throw new Error(
        `failed to parse query: offset ${offset}: wanted a tag, an operator and a value, joined by AND`,
      );
    }
    conditions.push(condition);
    if (!match[8]) return conditions;
  }
}

function conditionOf([, tag = "", exists, part, operator = "", text, time, number = ""]: RegExpExecArray):
  | Condition
  | undefined {
  if (exists) return { tag, test: () => true };
  if (part !== undefined) return { tag, test: (value) => value.includes(part) };
  if (text !== undefined)
    return operator === "=" ? { tag, equals: text, test: (value) => value === text } : undefined;
  const holds = ORDERINGS[operator];
  if (!holds) return undefined;
  if (time !== undefined) {
    const instant = Date.parse(time);
    return Number.isNaN(instant) ? undefined : { tag, test: (value) => holds(Date.parse(value) - instant) };
  }
  return {
    tag,
    ...(operator === "=" && { equals: number }),
    test: (value) => holds(compareNumbers(value, number)),
  };
}

/** Exact for integers of any size, such as timestamps in nanoseconds. NaN if `value` is no number. */
function compareNumbers(value: string, bound: string): number {
  if (/^\d+$/.test(value) && /^\d+$/.test(bound)) return Number(BigInt(value) - BigInt(bound));
  return Number.parseFloat(value) - Number(bound);
}

export function eventMeets({ type, attributes }: Event, { tag, test }: Condition): boolean {
  if (!tag.startsWith(type) || tag[type.length] !== ".") return false;
  const wanted = tag.slice(type.length + 1);
  return attributes.some(({ key, value }) => key === wanted && test(value));
}
