import { Height } from "cosmjs-types/ibc/core/client/v1/client";
import { describe, expect, it } from "vitest";
import { statusSchema } from "../chain/wire.ts";
import { pack } from "./pack.ts";
import { hasElapsed, packetEvents, readPacket } from "./packet.ts";

function event(type: string, more: Record<string, string> = {}) {
  const fields = {
    sequence: "7",
    src_port: "transfer",
    src_channel: "channel-88",
    dst_port: "transfer",
    dst_channel: "channel-1",
    timeout_height: "0-0",
    timeout_timestamp: "0",
    ...more,
  };
  return {
    type,
    attributes: Object.entries(fields).map(([key, value]) => ({ key: `packet_${key}`, value })),
  };
}

describe("packet events", () => {
  it("give binary data from the hex attributes", () => {
    const record = readPacket(
      event("write_acknowledgement", { data: "\uFFFD", data_hex: "ff00", ack_hex: "80" }),
      5,
    );
    expect([[...record.packet.data], [...(record.ack ?? [])]]).toEqual([[255, 0], [128]]);
  });

  it("belong to the end that they happened on", () => {
    const events = [event("send_packet"), event("write_acknowledgement")];
    const count = (type: string, channel: string) =>
      packetEvents(events, type, { port: "transfer", channel }).length;
    expect([count("send_packet", "channel-88"), count("send_packet", "channel-1")]).toEqual([1, 0]);
    expect([
      count("write_acknowledgement", "channel-88"),
      count("write_acknowledgement", "channel-1"),
    ]).toEqual([0, 1]);
  });
});

describe("timeouts", () => {
  it("compare times to the nanosecond", () => {
    const { packet } = readPacket(event("send_packet", { timeout_timestamp: "1700000000123456780" }), 1);
    const at = (time: string) => ({
      height: 1,
      time: statusSchema.shape.sync_info.shape.latest_block_time.parse(time),
    });
    expect(hasElapsed(packet, 1n, at("2023-11-14T22:13:20.123456779Z"))).toBe(false);
    expect(hasElapsed(packet, 1n, at("2023-11-14T22:13:20.12345678Z"))).toBe(true);
  });

  it("compare heights within a revision", () => {
    const { packet } = readPacket(event("send_packet", { timeout_height: "4-100" }), 1);
    const at = (revision: bigint, height: number) => hasElapsed(packet, revision, { height, time: 1n });
    expect([at(4n, 99), at(4n, 100), at(3n, 500), at(5n, 1)]).toEqual([false, true, false, true]);
  });

  it.each([2n ** 31n - 1n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 64n - 1n])(
    "keep the height %d on the wire",
    (revisionHeight) => {
      const height = { revisionNumber: 1n, revisionHeight };
      expect(Height.decode(pack(Height, height).value)).toEqual(height);
    },
  );
});
