import { BinaryWriter } from "cosmjs-types/binary";
import type { Any } from "cosmjs-types/google/protobuf/any";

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
