import { accountOf, type Coin, checkLabel, type Network, parseAmount } from "@sealgate/sdk";
import { messageOf } from "../lib/text.ts";
import { tokenOf } from "../lib/tokens.ts";

/** A complaint that belongs beside one field. */
export class FieldError extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

/** Turns what was typed into values, or throws a FieldError that says what to mend. */
export class FormReader {
  readonly #data: FormData;
  readonly #network: Network;

  constructor(data: FormData, network: Network) {
    this.#data = data;
    this.#network = network;
  }

  /** As typed, with nothing trimmed. */
  exact(field: string, maxBytes = Number.POSITIVE_INFINITY): string {
    const text = String(this.#data.get(field) ?? "");
    const bytes = new TextEncoder().encode(text).length;
    if (bytes > maxBytes)
      throw new FieldError(field, `Too long: ${bytes} bytes, and the limit is ${maxBytes}.`);
    return text;
  }

  optional(field: string, maxBytes?: number): string | undefined {
    return this.exact(field, maxBytes).trim() || undefined;
  }

  text(field: string, maxBytes?: number): string {
    const text = this.optional(field, maxBytes);
    if (text === undefined) throw new FieldError(field, "Fill this in.");
    return text;
  }

  /** The values of all the ticked controls of one name. */
  all(field: string): string[] {
    return this.#data.getAll(field).map(String);
  }

  /** A name, in which nothing may be hidden from its readers. */
  label(field: string, maxBytes: number): string {
    const text = this.text(field, maxBytes);
    return this.#check(field, () => checkLabel("This", text, maxBytes));
  }

  /** One name a line. */
  labels(field: string, noun: string, maxBytes: number): string[] {
    const lines = this.exact(field)
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
    return this.#check(field, () => lines.map((line, at) => checkLabel(`${noun} ${at + 1}`, line, maxBytes)));
  }

  addresses(field: string): string[] {
    const addresses = this.exact(field)
      .split(/[\s,;]+/)
      .filter(Boolean);
    this.#check(field, () => addresses.map(accountOf));
    return addresses;
  }

  wholeNumber(field: string): number | undefined {
    const text = this.#matching(field, /^\d{1,9}$/, "Enter a whole number, such as 10.");
    return text === undefined ? undefined : Number(text);
  }

  /** A percentage, in hundredths. */
  basisPoints(field: string): number | undefined {
    const advice = "Enter a percentage from 0 to 100, such as 66.67.";
    const text = this.#matching(field, /^\d{1,3}(\.\d{1,2})?\s*%?$/, advice);
    if (text === undefined) return undefined;
    const points = Math.round(Number.parseFloat(text) * 100);
    if (points > 10_000) throw new FieldError(field, advice);
    return points;
  }

  address(field: string): string {
    const address = this.text(field);
    this.#check(field, () => accountOf(address));
    return address;
  }

  /** An amount in the token chosen beside it. */
  optionalCoin(field: string): Coin | undefined {
    const number = this.#matching(
      field,
      /^(\d+|\d*\.\d+)$/,
      "Enter a number such as 1.5, with a point and no commas.",
    );
    if (number === undefined) return undefined;
    const { symbol } = tokenOf(this.text(`${field}-denom`), this.#network);
    if (!/[1-9]/.test(number)) throw new FieldError(field, "Enter more than zero.");
    return this.#check(field, () => parseAmount(`${number.replace(/^\./, "0.")} ${symbol}`, this.#network));
  }

  coin(field: string): Coin {
    const coin = this.optionalCoin(field);
    if (!coin) throw new FieldError(field, "Enter an amount.");
    return coin;
  }

  #matching(field: string, pattern: RegExp, advice: string): string | undefined {
    const text = this.optional(field);
    if (text !== undefined && !pattern.test(text)) throw new FieldError(field, advice);
    return text;
  }

  #check<Value>(field: string, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      throw new FieldError(field, messageOf(error));
    }
  }
}
