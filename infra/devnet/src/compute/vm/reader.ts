import { UploadError } from "./errors.ts";

/** The chain's wording for code that its parser (parity-wasm without extensions) cannot read. */
export function undecodable(reason: string): UploadError {
  return new UploadError(`Wasm bytecode could not be deserialized. Deserialization error: "${reason}"`);
}

/** A cursor over the binary format: https://www.w3.org/TR/wasm-core-1/#binary-format */
export class Reader {
  readonly bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  byte(): number {
    const value = this.bytes[this.offset++];
    if (value === undefined) throw undecodable("Unexpected end of input");
    return value;
  }

  u32(): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 28; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80 && value < 2 ** 32) return value;
    }
    throw undecodable("Not an unsigned 32-bit integer");
  }

  skipInteger(): void {
    while (this.byte() >= 0x80);
  }

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.offset) throw undecodable("Unexpected end of input");
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  sized(): Uint8Array {
    return this.take(this.u32());
  }

  rest(): Uint8Array {
    return this.take(this.bytes.length - this.offset);
  }

  name(): string {
    return Buffer.from(this.sized()).toString();
  }

  vector<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.u32(); left > 0; left--) items.push(item());
    return items;
  }
}

/** LEB128 of a non-negative number. A signed one needs its top bit clear. */
export function leb128(value: number, sign: "unsigned" | "signed" = "unsigned"): number[] {
  const bytes: number[] = [];
  let rest = value;
  while (rest >= (sign === "signed" ? 0x40 : 0x80)) {
    bytes.push((rest % 0x80) | 0x80);
    rest = Math.floor(rest / 0x80);
  }
  return [...bytes, rest];
}
