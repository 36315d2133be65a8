import type { Chain } from "../chain.ts";

/** One end of an open transfer channel. */
export interface PeerEnd extends Chain {
  readonly connection: string;
  readonly channel: string;
}

export interface PeerOptions {
  readonly source: PeerEnd;
  readonly secret: PeerEnd;
  /** Funded on both chains at coin type 118, and used by nobody else. */
  readonly mnemonic: string;
  readonly blockTimeMs: number;
}

/** Looks up the connection under a channel, over the chain's REST port. */
export async function peerEnd(chain: Chain, channel: string): Promise<PeerEnd> {
  const { chainId, rpc, grpc, prefix, denom, gasPrice, rest } = chain;
  const response = await fetch(`${rest}/ibc/core/channel/v1/channels/${channel}/ports/transfer`);
  const answer = (await response.json()) as { channel?: { connection_hops?: string[] } };
  const connection = answer.channel?.connection_hops?.[0];
  if (!connection) throw new Error(`${chainId} has no transfer channel ${channel}`);
  return { chainId, rpc, rest, grpc, prefix, denom, gasPrice, channel, connection };
}
