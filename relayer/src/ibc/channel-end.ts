import { PageRequest } from "cosmjs-types/cosmos/base/query/v1beta1/pagination";
import { Order, State } from "cosmjs-types/ibc/core/channel/v1/channel";
import { QueryClientImpl as ChannelQueries } from "cosmjs-types/ibc/core/channel/v1/query";
import { QueryClientImpl as ConnectionQueries } from "cosmjs-types/ibc/core/connection/v1/query";
import { type Chain, QueryError } from "../chain/chain.ts";
import { chunks } from "../collections.ts";
import type { EndConfig } from "../config/schema.ts";
import { ConfigError } from "../errors.ts";
import type { ChannelId } from "./packet.ts";

const PAGE = 1000;

/** One end of a channel, and what its chain's state says about packets. */
export class ChannelEnd implements ChannelId {
  readonly port: string;
  readonly channel: string;
  /** Names the end in logs, leases and queues. */
  readonly name: string;
  readonly labels: { readonly chain: string; readonly channel: string };
  /** Once the end is known to be closed: the first header that is sure to prove it. */
  closedBy: number | undefined;
  private readonly queries: ChannelQueries;
  private readonly ids: { portId: string; channelId: string };

  constructor(
    readonly chain: Chain,
    { port, channel }: ChannelId,
  ) {
    this.port = port;
    this.channel = channel;
    this.name = `${chain.id}/${port}/${channel}`;
    this.labels = { chain: chain.id, channel };
    this.queries = new ChannelQueries(chain);
    this.ids = { portId: port, channelId: channel };
  }

  /** Checks that this end can be relayed to `other`, and returns the id of its light client. */
  async verify(other: Omit<EndConfig, "chain">): Promise<string> {
    const { channel } = await this.queries.Channel(this.ids).catch((error: unknown) => {
      if (error instanceof QueryError && /not found/i.test(error.message)) return { channel: undefined };
      throw error;
    });
    if (!channel) throw new ConfigError(`${this.name} does not exist`);
    const { portId, channelId } = channel.counterparty;
    if (portId !== other.port || channelId !== other.channel) {
      throw new ConfigError(
        `${this.name} leads to ${portId}/${channelId}, not to ${other.port}/${other.channel}`,
      );
    }
    if (channel.ordering !== Order.ORDER_UNORDERED) {
      throw new ConfigError(
        `${this.name} is ordered; only unordered channels, such as ICS-20's, are relayed`,
      );
    }
    if (channel.state !== State.STATE_OPEN && !(await this.isClosed()))
      throw new ConfigError(`${this.name} is not open (${State[channel.state]})`);
    const connectionId = channel.connectionHops[0] ?? "";
    const { connection } = await new ConnectionQueries(this.chain).Connection({ connectionId });
    if (connection?.delayPeriod !== 0n)
      throw new ConfigError(`${this.name} has a delay period, which is not supported`);
    return connection.clientId;
  }

  async isClosed(): Promise<boolean> {
    const { channel, proofHeight } = await this.queries.Channel(this.ids);
    if (channel?.state !== State.STATE_CLOSED) return false;
    this.closedBy ??= Math.max(Number(proofHeight.revisionHeight), this.chain.heads.latest.height) + 1;
    return true;
  }

  /** Packets sent from here that are neither acknowledged nor timed out, oldest first. */
  async commitments(): Promise<number[]> {
    const sequences: number[] = [];
    let key: Uint8Array = new Uint8Array();
    do {
      const pagination = PageRequest.fromPartial({ key, limit: BigInt(PAGE) });
      const page = await this.queries.PacketCommitments({ ...this.ids, pagination });
      sequences.push(...page.commitments.map(({ sequence }) => Number(sequence)));
      key = page.pagination?.nextKey ?? new Uint8Array();
    } while (key.length > 0);
    return sequences.sort((a, b) => a - b);
  }

  /** Of these packets sent from here, those still waiting for an acknowledgement or a timeout. */
  unsettled(sequences: readonly number[]): Promise<number[]> {
    return inPages(sequences, async (packetAckSequences) => {
      return (await this.queries.UnreceivedAcks({ ...this.ids, packetAckSequences })).sequences;
    });
  }

  /** Of these packets sent to here, those not yet received. */
  unreceived(sequences: readonly number[]): Promise<number[]> {
    return inPages(sequences, async (packetCommitmentSequences) => {
      return (await this.queries.UnreceivedPackets({ ...this.ids, packetCommitmentSequences })).sequences;
    });
  }

  /** Of these packets sent to here, those whose acknowledgement is written. */
  acknowledged(sequences: readonly number[]): Promise<number[]> {
    return inPages(sequences, async (packetCommitmentSequences) => {
      const page = await this.queries.PacketAcknowledgements({ ...this.ids, packetCommitmentSequences });
      return page.acknowledgements.map(({ sequence }) => sequence);
    });
  }

  async lastSent(): Promise<number> {
    try {
      return Number((await this.queries.NextSequenceSend(this.ids)).nextSequenceSend) - 1;
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      // Older versions of ibc-go lack the query, and newer ones move the key.
      const stored = await this.stored("nextSequenceSend", "");
      if (stored.length !== 8) throw error;
      return Number(Buffer.from(stored).readBigUInt64BE()) - 1;
    }
  }

  /** A value in the IBC store; empty if there is none. */
  stored(prefix: string, suffix: string, height = 0): Promise<Uint8Array> {
    const key = `${prefix}/ports/${this.port}/channels/${this.channel}${suffix}`;
    return this.chain.query("/store/ibc/key", Buffer.from(key), { height });
  }
}

async function inPages(
  sequences: readonly number[],
  ask: (page: bigint[]) => Promise<bigint[]>,
): Promise<number[]> {
  const answers: number[] = [];
  for (const page of chunks(sequences, PAGE)) answers.push(...(await ask(page.map(BigInt))).map(Number));
  return answers;
}
