import { InvalidInputError } from "../errors.ts";
import { quoted } from "./error.ts";

const MAX_LENGTH = 64;
// 1,000 and 1.000 are each a thousand in one country and one in another.
const ONE_SEPARATOR_THEN_THREE_DIGITS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED =
  /^(?<whole>[1-9]\d{0,2}(?<group>[.,\s'’_])\d{3}(?:\k<group>\d{3})*)(?:(?!\k<group>)[.,](?<fraction>\d+))?$/;
const UNGROUPED = /^(?<whole>\d+)(?:[.,](?<fraction>\d+))?$/;

/** A whole number as people write it. The digits go straight to a bigint. */
export function parseWeight(text: string): bigint {
  if (text === "") throw new InvalidInputError("The weight is missing.");
  if (text.length > MAX_LENGTH) throw badWeight(text, "is too long");
  const number = text.replace(/^\+/, "");
  if (ONE_SEPARATOR_THEN_THREE_DIGITS.test(number)) {
    throw badWeight(text, "is ambiguous: the mark may group thousands or start decimals. Write digits only");
  }
  const parts = (GROUPED.exec(number) ?? UNGROUPED.exec(number))?.groups;
  if (parts?.whole === undefined) throw badWeight(text, whyNotANumber(number));
  if (/[1-9]/.test(parts.fraction ?? "")) {
    throw badWeight(text, "is not a whole number. Give every weight in the smallest unit");
  }
  return BigInt(parts.whole.replace(/\D/g, ""));
}

/** Whether a cell was meant as a number, valid weight or not. */
export function looksLikeNumber(cell: string): boolean {
  return /^[+-]?\d[\d.,\s'’_]*(e[+-]?\d+)?$/i.test(cell);
}

function whyNotANumber(text: string): string {
  if (/^[-−(]\s*\d/.test(text)) return "is negative";
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    return "is in scientific notation, which may have lost digits. Format the column as text and write digits only";
  }
  return "is not a number. Write digits only";
}

function badWeight(text: string, cause: string): InvalidInputError {
  return new InvalidInputError(`The weight ${quoted(text)} ${cause}.`);
}
