/** Channel upgrades are not simulated, but the counter that one leaves behind is. cosmjs-types lacks its fields. */
import { BinaryReader, type BinaryWriter } from "cosmjs-types/binary";
import { Channel } from "cosmjs-types/ibc/core/channel/v1/channel";
import { MsgTimeoutOnClose } from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Codec } from "../../app/index.ts";

export type Upgraded<T> = T & { readonly upgradeSequence?: bigint };

const VARINT = 0;

export const UpgradedChannel = withUpgradeSequence(Channel, 6);
export const UpgradedTimeoutOnClose = withUpgradeSequence(MsgTimeoutOnClose, 7);

function withUpgradeSequence<T>(
  codec: {
    typeUrl: string;
    encode(message: T, writer?: BinaryWriter): BinaryWriter;
    decode(bytes: Uint8Array): T;
  },
  field: number,
): Codec<Upgraded<T>> & { readonly typeUrl: string } {
  return {
    typeUrl: codec.typeUrl,
    encode(message, into?: BinaryWriter) {
      const writer = codec.encode(message, into);
      return message.upgradeSequence ? writer.tag(field, VARINT).uint64(message.upgradeSequence) : writer;
    },
    decode(bytes) {
      let upgradeSequence: bigint | undefined;
      for (const reader = new BinaryReader(bytes); reader.pos < reader.len; ) {
        const tag = reader.uint32();
        if (tag === field << 3) upgradeSequence = reader.uint64();
        else reader.skipType(tag & 7);
      }
      return { ...codec.decode(bytes), ...(upgradeSequence && { upgradeSequence }) };
    },
  };
}
