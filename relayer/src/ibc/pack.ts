import { BinaryReader, BinaryWriter } from "cosmjs-types/binary";
import type { Any } from "cosmjs-types/google/protobuf/any";

export const LENGTH_DELIMITED = 2;
const VARINT = 0;

export interface Codec<T> {
  readonly typeUrl: string;
  encode(message: T, writer: BinaryWriter): BinaryWriter;
}

/**
 * cosmjs-types garbles 64-bit integers from 2^31 to 2^32 - 1, such as a timeout height that means
 * "never". Its 32-bit path writes the same bytes correctly.
 */
class Writer extends BinaryWriter {
  override uint64 = this.int64;

  override int64(value: string | number | bigint): BinaryWriter {
    return BigInt(value) >> 31n === 1n ? this.uint32(Number(value)) : super.int64(value);
  }
}

export function pack<T>(codec: Codec<T>, message: NoInfer<T>): Any {
  return { typeUrl: codec.typeUrl, value: codec.encode(message, new Writer()).finish() };
}

/** Reads an integer field that is newer than cosmjs-types. */
export function readInteger(message: Uint8Array, field: number): bigint {
  for (const reader = new BinaryReader(message); reader.pos < reader.len; ) {
    const tag = reader.uint32();
    if (tag === ((field << 3) | VARINT)) return reader.uint64();
    reader.skipType(tag & 7);
  }
  return 0n;
}

/** Adds such a field. Zero is left out, which also suits chains that are older than the field. */
export function withInteger({ typeUrl, value }: Any, field: number, integer: bigint): Any {
  const added = integer === 0n ? [] : [new Writer().tag(field, VARINT).uint64(integer).finish()];
  return { typeUrl, value: Buffer.concat([value, ...added]) };
}
