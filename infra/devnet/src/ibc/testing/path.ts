/** Two chains without sockets, and a relayer by hand, so that a test can alter any message. */
import { iavlSpec, tendermintSpec } from "@confio/ics23";
import { CommitmentProof, ProofSpec } from "cosmjs-types/cosmos/ics23/v1/proofs";
import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import { Order, type Packet, State } from "cosmjs-types/ibc/core/channel/v1/channel";
import * as channelTx from "cosmjs-types/ibc/core/channel/v1/tx";
import { MsgCreateClient, MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import { MerkleProof } from "cosmjs-types/ibc/core/commitment/v1/commitment";
import * as connectionTx from "cosmjs-types/ibc/core/connection/v1/tx";
import { ClientState, ConsensusState, Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Header as BlockHeader } from "cosmjs-types/tendermint/types/types";
import { type Context, type Event, encodeAddress, type Message, sha256 } from "../../app/index.ts";
import { headerHash } from "../../consensus/hashing.ts";
import { ChainNode } from "../../consensus/node.ts";
import type { ChainParts } from "../../nodes.ts";
import { type ChainProfile, OSMOSIS, SECRET } from "../../profiles.ts";
import { ClientStore, pack } from "../client/store.ts";
import { connectionPath } from "../connection/store.ts";
import { type Height, parseHeight, revisionOf } from "../height.ts";
import { type ChannelRef, channelPath, IBC_STORE, type PacketKey, packetPath } from "../host.ts";
import { createIbc, type Ibc } from "../index.ts";

export const TRUSTING_SECONDS = 86_400;
export const STARTING_BALANCE = 1_000_000n;
const VERSION = { identifier: "1", features: ["ORDER_ORDERED", "ORDER_UNORDERED"] };
const USER = sha256("user").subarray(0, 20);

type MessageCodec<T> = { readonly typeUrl: string; decode(bytes: Uint8Array): T };

export function attribute(events: readonly Event[], type: string, key: string): string {
  const found = events.find((event) => event.type === type)?.attributes.find((entry) => entry.key === key);
  if (!found) throw new Error(`no ${type}.${key} among ${events.map((event) => event.type).join(", ")}`);
  return found.value;
}

export class End {
  readonly ibc: Ibc;
  readonly node: ChainNode;
  readonly user: string;
  other: End = this;
  clientId = "";
  connectionId = "";
  channel: ChannelRef = { portId: "transfer", channelId: "" };

  constructor(
    readonly profile: ChainProfile,
    parts?: ChainParts,
  ) {
    this.ibc = parts?.ibc ?? createIbc({ flavor: profile.name });
    this.node = parts?.node ?? new ChainNode(profile, [this.ibc.module]);
    this.user = encodeAddress(profile.prefix, USER);
    this.node.run((ctx) =>
      ctx.bank.mint(ctx, USER, [{ denom: profile.denom, amount: `${STARTING_BALANCE}` }]),
    );
  }

  /** A message with defaults for what `fields` leaves out. */
  message<T>(codec: MessageCodec<T>, fields: Partial<T>): Message<T> {
    return {
      typeUrl: codec.typeUrl,
      value: { ...codec.decode(new Uint8Array()), signer: this.user, ...fields },
    };
  }

  /** Runs a message in a block of its own, and throws what the chain would report. */
  run(message: Message): Event[] {
    return this.node.run((ctx) => {
      const inner = ctx.with({ events: [] });
      ctx.router.dispatch(inner, message);
      return inner.events;
    });
  }

  send<T>(codec: MessageCodec<T>, fields: Partial<T>): Event[] {
    return this.run(this.message(codec, fields));
  }

  balance(denom = this.profile.denom, address: Uint8Array = USER): bigint {
    return this.node.run((ctx) => ctx.bank.balance(ctx, address, denom));
  }

  client<T>(read: (client: ClientStore, state: ClientState, ctx: Context) => T): T {
    return this.node.run((ctx) => {
      const client = new ClientStore(ctx, this.clientId);
      return read(client, client.state() ?? ClientState.fromPartial({}), ctx);
    });
  }

  heightAt(height: number): Height {
    return { revisionNumber: revisionOf(this.profile.chainId), revisionHeight: BigInt(height) };
  }

  /** This chain's header as an update. `forge` changes it before the validators sign. */
  header(height: number, trusted: number, forge?: Partial<BlockHeader>): Header {
    const block = this.node.blocks.get(height);
    if (!block) throw new Error(`no block ${height}`);
    const header = { ...block.header, ...forge };
    const blockId = { ...block.commit.blockId, hash: headerHash(header) };
    const commit = structuredClone(this.node.validators.sign(header, blockId));
    return {
      signedHeader: { header, commit },
      validatorSet: this.node.validators.at(height),
      trustedHeight: this.heightAt(trusted),
      trustedValidators: this.node.validators.at(trusted + 1),
    };
  }

  createClient(changes: Partial<ClientState> = {}): void {
    const { header, height } = this.other.node.produceBlock();
    const seconds = (count: number): ClientState["trustingPeriod"] => ({ seconds: BigInt(count), nanos: 0 });
    const clientState = pack(ClientState, {
      ...ClientState.fromPartial({}),
      chainId: header.chainId,
      trustLevel: { numerator: 1n, denominator: 3n },
      trustingPeriod: seconds(TRUSTING_SECONDS),
      unbondingPeriod: seconds(2 * TRUSTING_SECONDS),
      maxClockDrift: seconds(20),
      latestHeight: this.other.heightAt(height),
      proofSpecs: [iavlSpec, tendermintSpec].map((spec) => ProofSpec.fromPartial(spec as ProofSpec)),
      ...changes,
    });
    const { time: timestamp, appHash: hash, nextValidatorsHash } = header;
    const consensusState = pack(ConsensusState, { timestamp, root: { hash }, nextValidatorsHash });
    this.clientId = attribute(
      this.send(MsgCreateClient, { clientState, consensusState }),
      "create_client",
      "client_id",
    );
  }

  trustedHeight(): number {
    return this.client((_, state) => Number(state.latestHeight.revisionHeight));
  }

  updateWith(header: Header): Event[] {
    return this.send(MsgUpdateClient, { clientId: this.clientId, clientMessage: pack(Header, header) });
  }

  /** Brings the client to a new block of the other chain. */
  update(): Height {
    const { height } = this.other.node.produceBlock();
    this.updateWith(this.other.header(height, this.trustedHeight()));
    return this.other.heightAt(height);
  }

  /** A proof from this chain for a client at `height`, whose header commits to the block before. */
  prove(key: string, height: Height): Uint8Array {
    const ops = this.node.states.get(Number(height.revisionHeight) - 1)?.prove(IBC_STORE, key) ?? [];
    return MerkleProof.encode({ proofs: ops.map(({ data }) => CommitmentProof.decode(data)) }).finish();
  }

  /** Updates the client, and proves the other chain's `key` at that height. */
  learn(key: string): { proof: Uint8Array; proofHeight: Height } {
    const proofHeight = this.update();
    return { proof: this.other.prove(key, proofHeight), proofHeight };
  }

  transfer(fields: Partial<MsgTransfer> = {}): Packet {
    const events = this.send(MsgTransfer, {
      sourcePort: this.channel.portId,
      sourceChannel: this.channel.channelId,
      token: { denom: this.profile.denom, amount: "100" },
      sender: this.user,
      receiver: this.other.user,
      timeoutHeight: this.other.heightAt(1_000_000),
      ...fields,
    });
    return this.sentPacket(events);
  }

  sentPacket(events: readonly Event[]): Packet {
    const field = (key: string): string => attribute(events, "send_packet", `packet_${key}`);
    return {
      sequence: BigInt(field("sequence")),
      sourcePort: field("src_port"),
      sourceChannel: field("src_channel"),
      destinationPort: field("dst_port"),
      destinationChannel: field("dst_channel"),
      data: Buffer.from(field("data_hex"), "hex"),
      timeoutHeight: parseHeight(field("timeout_height")) ?? this.heightAt(0),
      timeoutTimestamp: BigInt(field("timeout_timestamp")),
    };
  }

  receiveMessage(packet: Packet): Message<channelTx.MsgRecvPacket> {
    const { proof, proofHeight } = this.learnPacket("commitments", packet);
    return this.message(channelTx.MsgRecvPacket, { packet, proofCommitment: proof, proofHeight });
  }

  acknowledgeMessage(packet: Packet, received: readonly Event[]): Message<channelTx.MsgAcknowledgement> {
    const acknowledgement = Buffer.from(attribute(received, "write_acknowledgement", "packet_ack"));
    const { proof, proofHeight } = this.learnPacket("acks", packet);
    return this.message(channelTx.MsgAcknowledgement, {
      packet,
      acknowledgement,
      proofAcked: proof,
      proofHeight,
    });
  }

  timeoutMessage(packet: Packet): Message<channelTx.MsgTimeout> {
    const { proof, proofHeight } = this.learnPacket("receipts", packet);
    const nextSequenceRecv = packet.sequence;
    return this.message(channelTx.MsgTimeout, {
      packet,
      proofUnreceived: proof,
      proofHeight,
      nextSequenceRecv,
    });
  }

  /** Carries a packet of this chain, and its acknowledgement back. */
  relay(packet: Packet): { received: Event[]; acknowledged: Event[] } {
    const received = this.other.run(this.other.receiveMessage(packet));
    return { received, acknowledged: this.run(this.acknowledgeMessage(packet, received)) };
  }

  private learnPacket(key: PacketKey, { sequence }: Packet): ReturnType<End["learn"]> {
    return this.learn(packetPath(key, this.other.channel, sequence));
  }
}

/** Each chain has a client of the other. */
export function linkedChains(secretParts?: ChainParts): { osmosis: End; secret: End } {
  const [osmosis, secret] = [new End(OSMOSIS), new End(SECRET, secretParts)];
  osmosis.other = secret;
  secret.other = osmosis;
  osmosis.createClient();
  secret.createClient();
  return { osmosis, secret };
}

/** The same with an open transfer channel. */
export function openPath(delayPeriod = 0n, secretParts?: ChainParts): { osmosis: End; secret: End } {
  const chains = linkedChains(secretParts);
  openConnection(chains.osmosis, chains.secret, delayPeriod);
  openChannel(chains.osmosis, chains.secret);
  return chains;
}

function openConnection(a: End, b: End, delayPeriod: bigint): void {
  const opening = ({ clientId, other }: End): Omit<connectionTx.MsgConnectionOpenInit, "signer"> => ({
    clientId,
    delayPeriod,
    counterparty: {
      clientId: other.clientId,
      connectionId: other.connectionId,
      prefix: { keyPrefix: Buffer.from(IBC_STORE) },
    },
  });
  const init = a.send(connectionTx.MsgConnectionOpenInit, opening(a));
  a.connectionId = attribute(init, "connection_open_init", "connection_id");

  let { proof, proofHeight } = b.learn(connectionPath(a.connectionId));
  const offer = { counterpartyVersions: [VERSION], proofInit: proof, proofHeight };
  const tried = b.send(connectionTx.MsgConnectionOpenTry, { ...opening(b), ...offer });
  b.connectionId = attribute(tried, "connection_open_try", "connection_id");

  ({ proof, proofHeight } = a.learn(connectionPath(b.connectionId)));
  const ids = { connectionId: a.connectionId, counterpartyConnectionId: b.connectionId };
  a.send(connectionTx.MsgConnectionOpenAck, { ...ids, version: VERSION, proofTry: proof, proofHeight });

  ({ proof, proofHeight } = b.learn(connectionPath(a.connectionId)));
  b.send(connectionTx.MsgConnectionOpenConfirm, {
    connectionId: b.connectionId,
    proofAck: proof,
    proofHeight,
  });
}

function openChannel(a: End, b: End): void {
  const [portId, version] = ["transfer", "ics20-1"];
  const opening = (end: End, state: State): Omit<channelTx.MsgChannelOpenInit, "signer"> => ({
    portId,
    channel: {
      state,
      version,
      ordering: Order.ORDER_UNORDERED,
      connectionHops: [end.connectionId],
      counterparty: end.other.channel,
    },
  });
  const init = a.send(channelTx.MsgChannelOpenInit, opening(a, State.STATE_INIT));
  a.channel = { portId, channelId: attribute(init, "channel_open_init", "channel_id") };

  let { proof, proofHeight } = b.learn(channelPath("channelEnds", a.channel));
  const offer = { counterpartyVersion: version, proofInit: proof, proofHeight };
  const tried = b.send(channelTx.MsgChannelOpenTry, { ...opening(b, State.STATE_TRYOPEN), ...offer });
  b.channel = { portId, channelId: attribute(tried, "channel_open_try", "channel_id") };

  ({ proof, proofHeight } = a.learn(channelPath("channelEnds", b.channel)));
  const answer = { counterpartyChannelId: b.channel.channelId, counterpartyVersion: version };
  a.send(channelTx.MsgChannelOpenAck, { ...a.channel, ...answer, proofTry: proof, proofHeight });

  ({ proof, proofHeight } = b.learn(channelPath("channelEnds", a.channel)));
  b.send(channelTx.MsgChannelOpenConfirm, { ...b.channel, proofAck: proof, proofHeight });
}

/** The `codespace/code: text` with which the chain refuses `action`. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof Error && "codespace" in error && "code" in error) {
      return `${error.codespace}/${error.code}: ${error.message}`;
    }
    throw error;
  }
  return "accepted";
}
