import { BinaryWriter } from "cosmjs-types/binary";
import type { Codec } from "./module.ts";

/** cosmjs-types garbles 64-bit integers from 2^31 to 2^32 - 1. As 32-bit ones they have the same bytes. */
export class ProtoWriter extends BinaryWriter {
  override uint64 = this.int64;

  override int64(value: string | number | bigint): BinaryWriter {
    const integer = BigInt(value);
    return integer >= 2n ** 31n && integer < 2n ** 32n ? this.uint32(Number(integer)) : super.int64(value);
  }
}

/** For any message that can hold a time, a height, a voting power or another large integer. */
export function encode<T>(codec: Pick<Codec<T>, "encode">, message: NoInfer<T>): Uint8Array {
  // Generated codecs all take a writer. secretjs's are typed for that of protobufjs, which has the same methods.
  const write: (message: T, writer: BinaryWriter) => { finish(): Uint8Array } = codec.encode;
  return write(message, new ProtoWriter()).finish();
}
