// The compact form of a list, as docs/clerk.md specifies it. Each list has exactly one.
import { bytesToNumberBE, numberToBytesBE } from "@noble/curves/utils.js";
import { hex } from "@scure/base";
import { InvalidInputError } from "../errors.ts";
import { MAX_TOTAL_WEIGHT, MAX_VOTERS } from "./limits.ts";

export const ACCOUNT_BYTES = 20;
export const WEIGHT_BYTES = 16;
const MAGIC = Uint8Array.from("SGEL", (letter) => letter.charCodeAt(0));
const VERSION = 1;
const [VERSION_AT, WIDTH_AT, SIZE_AT, HEADER_BYTES] = [4, 5, 6, 10];

/** Voters in the order of their accounts, read in place. */
export class CompactList {
  readonly size: number;
  readonly totalWeight: bigint;
  readonly #weightBytes: number;

  /** Takes voters that a `Roll` has admitted, by account in hex. */
  static of(voters: ReadonlyMap<string, { readonly weight: bigint }>): CompactList {
    const sorted = [...voters].sort(([first], [second]) => (first < second ? -1 : 1));
    const width = widthOf(sorted.reduce((bits, [, { weight }]) => bits | weight, 0n));
    const bytes = new Uint8Array(HEADER_BYTES + sorted.length * (ACCOUNT_BYTES + width));
    bytes.set([...MAGIC, VERSION, width, ...numberToBytesBE(sorted.length, 4)]);
    for (const [index, [account, { weight }]] of sorted.entries()) {
      const at = HEADER_BYTES + index * (ACCOUNT_BYTES + width);
      bytes.set(hex.decode(account), at);
      bytes.set(numberToBytesBE(weight, width), at + ACCOUNT_BYTES);
    }
    return new CompactList(bytes);
  }

  constructor(readonly bytes: Uint8Array) {
    if (!isCompact(bytes)) throw damaged("it does not start as one");
    if (bytes[VERSION_AT] !== VERSION) {
      throw new InvalidInputError(`The list has version ${bytes[VERSION_AT]}, which this SDK cannot read.`, {
        advice: "Upgrade @sealgate/sdk.",
      });
    }
    this.#weightBytes = bytes[WIDTH_AT] ?? 0;
    this.size = Number(bytesToNumberBE(bytes.subarray(SIZE_AT, HEADER_BYTES)));
    if (this.size < 1 || this.size > MAX_VOTERS) throw damaged(`it claims ${this.size} voters`);
    if (this.#weightBytes < 1 || this.#weightBytes > WEIGHT_BYTES) {
      throw damaged(`it claims weights of ${this.#weightBytes} bytes`);
    }
    const length = this.#offsetOf(this.size);
    if (bytes.length !== length) throw damaged(`it has ${bytes.length} bytes, not ${length}`);
    this.totalWeight = this.#checkedTotal();
  }

  account(index: number): Uint8Array {
    const at = this.#offsetOf(index);
    return this.bytes.subarray(at, at + ACCOUNT_BYTES);
  }

  /** Big-endian, and as wide as the list's greatest weight. */
  weightBytes(index: number): Uint8Array {
    return this.bytes.subarray(this.#offsetOf(index) + ACCOUNT_BYTES, this.#offsetOf(index + 1));
  }

  weight(index: number): bigint {
    return bytesToNumberBE(this.weightBytes(index));
  }

  indexOf(account: Uint8Array): number | undefined {
    for (let [low, high] = [0, this.size]; low < high; ) {
      const middle = (low + high) >> 1;
      const order = compareBytes(this.account(middle), account);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  #offsetOf(index: number): number {
    return HEADER_BYTES + index * (ACCOUNT_BYTES + this.#weightBytes);
  }

  #checkedTotal(): bigint {
    let [total, bits] = [0n, 0n];
    for (let index = 0; index < this.size; index += 1) {
      if (index > 0 && compareBytes(this.account(index - 1), this.account(index)) >= 0) {
        throw damaged(`voter ${index + 1} is repeated or out of order`);
      }
      const weight = this.weight(index);
      if (weight === 0n) throw damaged(`voter ${index + 1} has no weight`);
      bits |= weight;
      total += weight;
    }
    if (total > MAX_TOTAL_WEIGHT) throw damaged("its weights add up to 2^128 or more");
    if (widthOf(bits) !== this.#weightBytes) throw damaged("its weights are wider than they need be");
    return total;
  }
}

export function isCompact(bytes: Uint8Array): boolean {
  // A text may start with the same letters, but not go on with a zero byte.
  return (
    MAGIC.every((byte, at) => bytes[at] === byte) && bytes[SIZE_AT] === 0 && bytes.length >= HEADER_BYTES
  );
}

/** For two arrays of one length. */
export function compareBytes(first: Uint8Array, second: Uint8Array): number {
  for (let at = 0; at < first.length; at += 1) {
    const difference = (first[at] ?? 0) - (second[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

function widthOf(weight: bigint): number {
  return Math.ceil(weight.toString(16).length / 2);
}

function damaged(cause: string): InvalidInputError {
  return new InvalidInputError(`This is not a whole list of voters: ${cause}.`);
}
