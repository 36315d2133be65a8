// Numbers as people write them. The digits go straight to a bigint.
import { quoted, RowError } from "../error.ts";
import type { ReadOptions, Remedy } from "../options.ts";
import { isHexNumber, SEVERAL_AMOUNTS } from "./cells.ts";

type Mark = NonNullable<ReadOptions["decimalMark"]>;

const MAX_LENGTH = 100;
// 1,000 and 1.000 are each a thousand in one country and one in another.
const AMBIGUOUS = /^[1-9]\d{0,2}(?<mark>[.,])\d{3}$/;
const GROUPED =
  /^(?<whole>[1-9]\d{0,2}(?<group>[.,\s'’_])(?:(?:\d\d\k<group>)+\d{3}|\d{3}(?:\k<group>\d{3})*))(?:(?!\k<group>)(?<mark>[.,])(?<fraction>\d+))?$/;
const UNGROUPED = /^(?<whole>\d+)(?:(?<mark>[.,])(?<fraction>\d+))?$/;
/** How programs write dust. Unlike 1.2E+21, it hides no digit that could count. */
const TINY = /^(\d)(?:\.(\d+))?e-(\d\d?)$/i;
const OTHER_COLUMN: readonly Remedy[] = ["weightColumn", "equal"];

/** Reads the numbers of one column, in which one cell may show how another is meant. */
export class WeightReader {
  readonly #decimals: number | undefined;
  readonly #mark: Mark | undefined;
  readonly #markIsGiven: boolean;
  #inference: string | undefined;
  #roundedDown = 0;

  constructor(numbers: readonly string[], { decimals, decimalMark }: ReadOptions) {
    this.#decimals = decimals;
    this.#markIsGiven = decimalMark !== undefined;
    this.#mark =
      decimalMark ??
      (numbers.some((number) => AMBIGUOUS.test(unsigned(number))) ? decimalMarkOf(numbers) : undefined);
  }

  get warnings(): string[] {
    const warnings = [
      this.#inference !== undefined &&
        `${this.#inference}, and any like it in the same way, to agree with the rest of the column.`,
      this.#roundedDown > 0 &&
        `Weights with more than ${this.#decimals} decimals were rounded down: ${this.#roundedDown} of them.`,
    ];
    return warnings.filter((warning) => warning !== false);
  }

  read(text: string): bigint {
    if (text === "") throw new RowError("The weight is missing.", OTHER_COLUMN);
    if (text.length > MAX_LENGTH) throw badWeight(text, "is too long", OTHER_COLUMN);
    const decimals = this.#decimals ?? 0;
    const [whole, fraction] = this.#partsOf(text);
    if (/[1-9]/.test(fraction.slice(decimals))) {
      if (this.#decimals === undefined)
        throw badWeight(text, "is not a whole number", ["decimals", "weightColumn"]);
      this.#roundedDown += 1;
    }
    return BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  }

  #partsOf(text: string): [whole: string, fraction: string] {
    const number = unsigned(text);
    if (isHexNumber(number)) return [BigInt(number).toString(), ""];
    const [, digit, digits = "", exponent] = TINY.exec(number) ?? [];
    if (Number(exponent) > 0) return ["0", "0".repeat(Number(exponent) - 1) + digit + digits];

    const doubtful = AMBIGUOUS.exec(number)?.groups?.mark;
    if (doubtful) {
      if (!this.#mark) {
        throw badWeight(text, "is ambiguous: the mark may group thousands or start decimals", [
          "decimalMark",
        ]);
      }
      const [whole = "", rest = ""] = number.split(doubtful);
      const isFraction = doubtful === this.#mark;
      if (!this.#markIsGiven)
        this.#inference ??= `${quoted(text)} was read as ${isFraction ? `${whole} and ${rest} thousandths` : whole + rest}`;
      return isFraction ? [whole, rest] : [whole + rest, ""];
    }
    const parts = (GROUPED.exec(number) ?? UNGROUPED.exec(number))?.groups;
    if (parts?.whole === undefined) throw notANumber(text);
    if (this.#markIsGiven && (markShownBy(number) ?? this.#mark) !== this.#mark) {
      throw badWeight(text, `does not have "${this.#mark}" as its decimal mark`, ["decimalMark"]);
    }
    return [parts.whole.replace(/\D/g, ""), parts.fraction ?? ""];
  }
}

/** The decimal mark, if some numbers show it and none contradicts them. */
function decimalMarkOf(numbers: readonly string[]): Mark | undefined {
  const [mark, other] = new Set(numbers.flatMap((number) => markShownBy(unsigned(number)) ?? []));
  return other ? undefined : mark;
}

function markShownBy(number: string): Mark | undefined {
  if (number.length > MAX_LENGTH || AMBIGUOUS.test(number)) return undefined;
  const { mark, group } = (GROUPED.exec(number) ?? UNGROUPED.exec(number))?.groups ?? {};
  if (mark === "." || group === ",") return ".";
  return mark === "," || group === "." ? "," : undefined;
}

function unsigned(number: string): string {
  return number.replace(/^\+/, "");
}

function notANumber(text: string): RowError {
  if (text === SEVERAL_AMOUNTS)
    return new RowError("The weight is a list of amounts, not one.", OTHER_COLUMN);
  if (/^[-−(]\s*\d/.test(text)) return badWeight(text, "is negative", []);
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    return badWeight(
      text,
      "is in scientific notation, which may have lost digits. Format the column as text and write digits only",
      [],
    );
  }
  return badWeight(text, "is not a number. Write digits only", OTHER_COLUMN);
}

function badWeight(text: string, cause: string, remedies: readonly Remedy[]): RowError {
  return new RowError(`The weight ${quoted(text)} ${cause}.`, remedies);
}
