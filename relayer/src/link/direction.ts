import type { Chain } from "../chain/chain.ts";
import type { PathConfig } from "../config/schema.ts";
import { ChannelEnd } from "../ibc/channel-end.ts";
import { ForeignClient } from "../ibc/foreign-client.ts";

/** Packets sent from one end to the other. */
export interface Direction {
  readonly from: ChannelEnd;
  readonly to: ChannelEnd;
}

/** What chain state says is left to do for a direction. */
export interface Outstanding {
  /** Neither acknowledged nor timed out. */
  readonly all: number[];
  readonly unreceived: number[];
  /** Received, with an acknowledgement that has not come back. */
  readonly unacknowledged: number[];
}

export function directionsOf({ a, b }: PathConfig, chain: (id: string) => Chain): [Direction, Direction] {
  const [from, to] = [new ChannelEnd(chain(a.chain), a), new ChannelEnd(chain(b.chain), b)];
  return [
    { from, to },
    { from: to, to: from },
  ];
}

/** Checks the receiving end, and loads the client that it keeps of the sending chain. */
export async function clientOf({ from, to }: Direction): Promise<ForeignClient> {
  await to.chain.connected();
  const client = new ForeignClient(to.chain, await to.verify(from), from.chain.id);
  await client.reload();
  return client;
}

export async function outstanding({ from, to }: Direction): Promise<Outstanding> {
  const all = await from.commitments();
  const unreceived = await to.unreceived(all);
  const skip = new Set(unreceived);
  return {
    all,
    unreceived,
    unacknowledged: await to.acknowledged(all.filter((sequence) => !skip.has(sequence))),
  };
}
