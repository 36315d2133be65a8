/** A channel that stock ts-relayer opens, and the means to relay over it one message at a time. */
import { createHash } from "node:crypto";
import type { Endpoint } from "@confio/relayer/build/lib/endpoint.js";
import type { IbcClient } from "@confio/relayer/build/lib/ibcclient.js";
import { Link } from "@confio/relayer/build/lib/link.js";
import { type Ack, parsePacketsFromEvents } from "@confio/relayer/build/lib/utils.js";
import type { EncodeObject } from "@cosmjs/proto-signing";
import { calculateFee, type Event, fromTendermintEvent } from "@cosmjs/stargate";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx.js";
import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx.js";
import { Order, type Packet } from "cosmjs-types/ibc/core/channel/v1/channel.js";
import { MsgAcknowledgement, MsgRecvPacket, MsgTimeout } from "cosmjs-types/ibc/core/channel/v1/tx.js";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client.js";
import { type Chain, connect } from "./chain.ts";
import { until } from "./until.ts";

export const PORT = "transfer";
const GAS_PER_MESSAGE = 300_000;

export interface Result {
  /** Where the transaction ended: refused by the mempool, or in a block. */
  readonly stage: "mempool" | "block";
  readonly code: number;
  readonly codespace?: string;
  readonly log?: string;
  readonly events: readonly Event[];
  readonly data?: Uint8Array;
  readonly gasUsed: bigint;
  readonly tx: Uint8Array;
}

export class End {
  other: End = this;

  constructor(
    private readonly side: Side,
    private readonly endpoint: Endpoint,
    readonly channel: string,
  ) {}

  get chain(): Chain {
    return this.side.chain;
  }

  get mnemonic(): string {
    return this.side.mnemonic;
  }

  get client(): IbcClient {
    return this.endpoint.client;
  }

  get clientId(): string {
    return this.endpoint.clientID;
  }

  get connection(): string {
    return this.endpoint.connectionID;
  }

  get address(): string {
    return this.client.senderAddress;
  }

  /** Signs with a fixed gas limit: simulation would hide how the chain treats a bad message. */
  async submit(...messages: EncodeObject[]): Promise<Result> {
    const { sign, gasPrice } = this.client;
    const fee = calculateFee(GAS_PER_MESSAGE * messages.length, gasPrice);
    return this.broadcast(await sign.sign(this.address, messages, fee, ""));
  }

  async broadcast(signed: TxRaw): Promise<Result> {
    const { tm } = this.client;
    const tx = TxRaw.encode(signed).finish();
    const { hash, ...checked } = await tm.broadcastTxSync({ tx });
    if (checked.code !== 0) return resultOf("mempool", tx, checked);
    const included = async (): Promise<boolean> => !!(await tm.tx({ hash }).catch(() => undefined));
    await until("a transaction to be included", included);
    return resultOf("block", tx, (await tm.tx({ hash })).result);
  }

  transferMessage(changes: Partial<MsgTransfer> = {}): EncodeObject {
    const value = MsgTransfer.fromPartial({
      sourcePort: PORT,
      sourceChannel: this.channel,
      token: { denom: this.chain.denom, amount: "100" },
      sender: this.address,
      receiver: this.other.address,
      timeoutHeight: this.other.client.revisionHeight(1_000_000),
      ...changes,
    });
    return { typeUrl: MsgTransfer.typeUrl, value };
  }

  async transfer(changes: Partial<MsgTransfer> = {}): Promise<Packet> {
    return packetOf(await this.submit(this.transferMessage(changes)));
  }

  /** Updates this chain's client to a header that covers all the other chain has done so far. */
  async catchUp(): Promise<Height> {
    await this.other.client.waitOneBlock();
    return this.client.doUpdateClient(this.clientId, this.other.client);
  }

  async receiveMessage(packet: Packet): Promise<{ typeUrl: string; value: MsgRecvPacket }> {
    const proofHeight = await this.catchUp();
    const proofCommitment = await this.other.client.getPacketProof(packet, proofHeight);
    return {
      typeUrl: MsgRecvPacket.typeUrl,
      value: { packet, proofCommitment, proofHeight, signer: this.address },
    };
  }

  async acknowledgeMessage(ack: Ack): Promise<{ typeUrl: string; value: MsgAcknowledgement }> {
    const { originalPacket: packet, acknowledgement } = ack;
    const proofHeight = await this.catchUp();
    const proofAcked = await this.other.client.getAckProof(ack, proofHeight);
    const value = { packet, acknowledgement, proofAcked, proofHeight, signer: this.address };
    return { typeUrl: MsgAcknowledgement.typeUrl, value };
  }

  async timeoutMessage(packet: Packet): Promise<{ typeUrl: string; value: MsgTimeout }> {
    const proofHeight = await this.catchUp();
    const unanswered = { originalPacket: packet, acknowledgement: new Uint8Array() };
    const proofUnreceived = await this.other.client.getTimeoutProof(unanswered, proofHeight);
    const value = {
      packet,
      proofUnreceived,
      proofHeight,
      nextSequenceRecv: packet.sequence,
      signer: this.address,
    };
    return { typeUrl: MsgTimeout.typeUrl, value };
  }

  /** A timeout one block past this chain's client: still allowed to send, and already out of reach. */
  async elapsedTimeout(): Promise<Pick<MsgTransfer, "timeoutHeight">> {
    const { latestHeight } = await this.client.query.ibc.client.stateTm(this.clientId);
    return { timeoutHeight: { ...latestHeight, revisionHeight: latestHeight.revisionHeight + 1n } };
  }

  async balance(denom: string, address = this.address): Promise<bigint> {
    return BigInt((await this.client.query.bank.balance(address, denom)).amount);
  }

  /** What the other chain's own token is called here. */
  get voucher(): string {
    const hash = createHash("sha256").update(`${PORT}/${this.channel}/${this.other.chain.denom}`);
    return `ibc/${hash.digest("hex").toUpperCase()}`;
  }

  /** How many of this chain's packets are neither acknowledged nor timed out. */
  async pending(): Promise<number> {
    return (await this.client.query.ibc.channel.allPacketCommitments(PORT, this.channel)).commitments.length;
  }
}

export interface Path {
  readonly a: End;
  readonly b: End;
  readonly link: Link;
}

export interface Side {
  readonly chain: Chain;
  readonly mnemonic: string;
}

export async function openPath(a: Side, b: Side, blockTimeMs: number): Promise<Path> {
  const link = await Link.createWithNewConnections(...(await connectBoth(a, b, blockTimeMs)));
  const { src, dest } = await link.createChannel("A", PORT, PORT, Order.ORDER_UNORDERED, "ics20-1");
  return pathOver(link, { ...a, channel: src.channelId }, { ...b, channel: dest.channelId });
}

/** A path that somebody else opened. */
export async function joinPath(
  a: Side & { channel: string; connection: string },
  b: Side & { channel: string; connection: string },
  blockTimeMs: number,
): Promise<Path> {
  const [nodeA, nodeB] = await connectBoth(a, b, blockTimeMs);
  return pathOver(await Link.createWithExistingConnections(nodeA, nodeB, a.connection, b.connection), a, b);
}

function connectBoth(a: Side, b: Side, blockTimeMs: number): Promise<[IbcClient, IbcClient]> {
  return Promise.all([connect(a.chain, a.mnemonic, blockTimeMs), connect(b.chain, b.mnemonic, blockTimeMs)]);
}

function pathOver(link: Link, sideA: Side & { channel: string }, sideB: Side & { channel: string }): Path {
  const a = new End(sideA, link.endA, sideA.channel);
  const b = new End(sideB, link.endB, sideB.channel);
  a.other = b;
  b.other = a;
  return { a, b, link };
}

type RpcResult = Awaited<ReturnType<IbcClient["tm"]["tx"]>>["result"];

export function resultOf(stage: Result["stage"], tx: Uint8Array, result: RpcResult): Result {
  return { ...result, stage, tx, events: result.events.map(fromTendermintEvent) };
}

export function packetOf({ events, log }: Result): Packet {
  const [packet] = parsePacketsFromEvents(events);
  if (!packet) throw new Error(`no packet was sent: ${log}`);
  return packet;
}
