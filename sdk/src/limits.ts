import { byteLength } from "./bytes.ts";
import { InvalidInputError, LimitError } from "./errors.ts";

/** What the gateway and the chains accept. Lengths are in UTF-8 bytes. */
export const LIMITS = {
  plaintextBytes: 16_384,
  memoBytes: 32_768,
  credentials: 8,
  requestSeconds: 7 * 86_400,
  grantSeconds: 366 * 86_400,
  grantNames: 32,
  grantCoins: 8,
  openSeconds: 366 * 86_400,
  pageSize: 100,
  nameBytes: 128,
  descriptionBytes: 2_048,
  proposalTextBytes: 8_000,
  options: 16,
  optionBytes: 64,
  tellers: 9,
  noisePoints: 25,
  payouts: 8,
  admins: 16,
  spaceNameBytes: 48,
  sourceBytes: 512,
  noteBytes: 128,
  secretBytes: 4_096,
  secretNameBytes: 64,
} as const;

export const MAX_AMOUNT = 2n ** 128n - 1n;

export function checkLimit(subject: string, actual: number, limit: number, unit: string): void {
  if (actual > limit) throw new LimitError(subject, actual, limit, unit);
}

export function checkText(subject: string, text: string, maxBytes: number): string {
  if (/\p{Cs}/u.test(text)) throw new InvalidInputError(`${subject} holds half of a surrogate pair.`);
  checkLimit(subject, byteLength(text), maxBytes, "bytes");
  return text;
}

// Emoji and some scripts are written with these, but no word of ASCII is, a keycap's digit aside.
const JOINERS = "\\u200b-\\u200d\\u180b-\\u180f\\ufe00-\\ufe0f\\u{e0020}-\\u{e007f}\\u{e0100}-\\u{e01ef}";
// The gateway refuses all that this finds, and judges joiners after other letters itself.
const UNSEEN = new RegExp(
  `(?![${JOINERS}])[\\p{Cc}\\p{Zl}\\p{Zp}\\p{DI}]|(?:^|[ -~])([${JOINERS}])(?!\\u20e3)`,
  "u",
);

/** A name or an option, where two that look alike must be alike. */
export function checkLabel(subject: string, text: string, maxBytes: number): string {
  const [match, joiner] = UNSEEN.exec(text) ?? [];
  const found = (joiner ?? match)?.codePointAt(0);
  if (found === undefined) return checkText(subject, text, maxBytes);
  const code = found.toString(16).toUpperCase().padStart(4, "0");
  throw new InvalidInputError(`${subject} holds U+${code}, a control, invisible or direction character.`, {
    advice: "Type it afresh rather than pasting it.",
  });
}

export function checkInteger(
  subject: string,
  value: number,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InvalidInputError(`${subject} must be a whole number ${range}, not ${value}.`);
}
