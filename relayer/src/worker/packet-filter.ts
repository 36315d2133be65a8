import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { type PathConfig, parseRange } from "../config/schema.ts";
import type { Direction } from "../link/direction.ts";
import { involves, transferOf } from "../link/message-profile.ts";

/** Which of the packets sent in one direction the operator wants relayed. */
export class PacketFilter {
  private readonly excluded: [number, number][];

  constructor(
    private readonly path: PathConfig,
    private readonly direction: Direction,
  ) {
    const { chain, port, channel } = direction.from;
    const end = [path.a, path.b].find(
      (end) => end.chain === chain.id && end.port === port && end.channel === channel,
    );
    this.excluded = (end?.excluded_sequences ?? []).map(parseRange);
  }

  /** This much is known without the packet's data. */
  excludes(sequence: number): boolean {
    return this.excluded.some(([first, last]) => first <= sequence && sequence <= last);
  }

  admits(packet: Packet): boolean {
    const { only_addresses, max_memo_bytes } = this.path;
    if (this.excludes(Number(packet.sequence))) return false;
    if (max_memo_bytes !== undefined && Buffer.byteLength(transferOf(packet)?.memo ?? "") > max_memo_bytes)
      return false;
    return !only_addresses || involves(packet, only_addresses, this.direction.to.chain.config.prefix);
  }
}
