import type { PageRequest } from "cosmjs-types/cosmos/base/query/v1beta1/pagination";
import { Channel, type PacketState } from "cosmjs-types/ibc/core/channel/v1/channel";
import * as types from "cosmjs-types/ibc/core/channel/v1/query";
import { type Context, paginate, type QueryDefinition, QueryError } from "../../app/index.ts";
import { clientBehind, consensusStateBehind } from "../connection/queries.ts";
import { channelErrors } from "../errors.ts";
import { type Height, selfHeight } from "../height.ts";
import { type ChannelRef, channelPath, ibcStore, type PacketKey, packetPath, readValue } from "../host.ts";
import { checked, NO_PROOF, queryService } from "../query.ts";
import { nextSequenceSend } from "./flow.ts";
import { connectionIdOf, getChannel } from "./store.ts";

const query = queryService("ibc.core.channel.v1", "/ibc/core/channel/v1");
const CHANNEL = "channels/{channel_id}/ports/{port_id}";

export const channelQueries: readonly QueryDefinition[] = [
  query("Channel", {
    request: types.QueryChannelRequest,
    response: types.QueryChannelResponse,
    rest: CHANNEL,
    handle(ctx, request) {
      const channel = readValue(ibcStore(ctx), channelPath("channelEnds", refOf(request)), Channel);
      if (channel) return { channel, ...unproven(ctx) };
      throw channelErrors.notFound(`port-id: ${request.portId}, channel-id ${request.channelId}`);
    },
  }),
  query("Channels", {
    request: types.QueryChannelsRequest,
    response: types.QueryChannelsResponse,
    rest: "channels",
    handle: (ctx, { pagination }) => listChannels(ctx, pagination),
  }),
  query("ConnectionChannels", {
    request: types.QueryConnectionChannelsRequest,
    response: types.QueryConnectionChannelsResponse,
    rest: "connections/{connection}/channels",
    handle: (ctx, { pagination, connection }) =>
      listChannels(ctx, pagination, checked("connection", connection)),
  }),
  query("ChannelClientState", {
    request: types.QueryChannelClientStateRequest,
    response: types.QueryChannelClientStateResponse,
    rest: `${CHANNEL}/client_state`,
    handle: (ctx, request) => clientBehind(ctx, connectionIdOf(getChannel(ctx, refOf(request)))),
  }),
  query("ChannelConsensusState", {
    request: types.QueryChannelConsensusStateRequest,
    response: types.QueryChannelConsensusStateResponse,
    rest: `${CHANNEL}/consensus_state/revision/{revision_number}/height/{revision_height}`,
    handle: (ctx, request) =>
      consensusStateBehind(ctx, connectionIdOf(getChannel(ctx, refOf(request))), request),
  }),
  query("PacketCommitment", {
    request: types.QueryPacketCommitmentRequest,
    response: types.QueryPacketCommitmentResponse,
    rest: `${CHANNEL}/packet_commitments/{sequence}`,
    handle(ctx, request) {
      const commitment = lookUp(ctx, "commitments", refOf(request), request.sequence);
      if (!commitment) throw new QueryError("NotFound", "packet commitment hash not found");
      return { commitment, ...unproven(ctx) };
    },
  }),
  query("PacketCommitments", {
    request: types.QueryPacketCommitmentsRequest,
    response: types.QueryPacketCommitmentsResponse,
    rest: `${CHANNEL}/packet_commitments`,
    handle(ctx, request) {
      const { items, pagination } = listPackets(ctx, "commitments", refOf(request), request.pagination);
      return { commitments: items, pagination, height: selfHeight(ctx) };
    },
  }),
  query("PacketReceipt", {
    request: types.QueryPacketReceiptRequest,
    response: types.QueryPacketReceiptResponse,
    rest: `${CHANNEL}/packet_receipts/{sequence}`,
    handle: (ctx, request) => ({
      received: !!lookUp(ctx, "receipts", refOf(request), request.sequence),
      ...unproven(ctx),
    }),
  }),
  query("PacketAcknowledgement", {
    request: types.QueryPacketAcknowledgementRequest,
    response: types.QueryPacketAcknowledgementResponse,
    rest: `${CHANNEL}/packet_acks/{sequence}`,
    handle(ctx, request) {
      const acknowledgement = lookUp(ctx, "acks", refOf(request), request.sequence);
      if (!acknowledgement) throw new QueryError("NotFound", "packet acknowledgement hash not found");
      return { acknowledgement, ...unproven(ctx) };
    },
  }),
  query("PacketAcknowledgements", {
    request: types.QueryPacketAcknowledgementsRequest,
    response: types.QueryPacketAcknowledgementsResponse,
    rest: `${CHANNEL}/packet_acknowledgements`,
    handle(ctx, request) {
      const ref = refOf(request);
      const height = selfHeight(ctx);
      if (request.packetCommitmentSequences.length === 0) {
        const { items, pagination } = listPackets(ctx, "acks", ref, request.pagination);
        return { acknowledgements: items, pagination, height };
      }
      const acknowledgements = request.packetCommitmentSequences.flatMap((sequence) => {
        const data = ibcStore(ctx).get(packetPath("acks", ref, sequence));
        return data ? [{ ...ref, sequence, data }] : [];
      });
      return { acknowledgements, height };
    },
  }),
  query("UnreceivedPackets", {
    request: types.QueryUnreceivedPacketsRequest,
    response: types.QueryUnreceivedPacketsResponse,
    handle(ctx, request) {
      const ref = refOf(request);
      getChannel(ctx, ref);
      const sequences = request.packetCommitmentSequences.filter((n) => !lookUp(ctx, "receipts", ref, n));
      return { sequences, height: selfHeight(ctx) };
    },
  }),
  query("UnreceivedAcks", {
    request: types.QueryUnreceivedAcksRequest,
    response: types.QueryUnreceivedAcksResponse,
    handle(ctx, request) {
      const ref = refOf(request);
      const sequences = request.packetAckSequences.filter((n) => lookUp(ctx, "commitments", ref, n));
      return { sequences, height: selfHeight(ctx) };
    },
  }),
  query("NextSequenceReceive", {
    request: types.QueryNextSequenceReceiveRequest,
    response: types.QueryNextSequenceReceiveResponse,
    rest: `${CHANNEL}/next_sequence`,
    handle(ctx, request) {
      getChannel(ctx, refOf(request));
      // ibc-go v8 answers 0 for an unordered channel, although `MsgTimeout` refuses that value.
      return { nextSequenceReceive: 0n, ...unproven(ctx) };
    },
  }),
  query("NextSequenceSend", {
    request: types.QueryNextSequenceSendRequest,
    response: types.QueryNextSequenceSendResponse,
    rest: `${CHANNEL}/next_sequence_send`,
    handle: (ctx, request) => ({ nextSequenceSend: nextSequenceSend(ctx, refOf(request)), ...unproven(ctx) }),
  }),
];

function refOf({ portId, channelId }: ChannelRef): ChannelRef {
  return { portId: checked("port", portId), channelId: checked("channel", channelId) };
}

function unproven(ctx: Context): { proof: Uint8Array; proofHeight: Height } {
  return { proof: NO_PROOF, proofHeight: selfHeight(ctx) };
}

function lookUp(ctx: Context, key: PacketKey, ref: ChannelRef, sequence: bigint): Uint8Array | undefined {
  if (sequence === 0n) throw new QueryError("InvalidArgument", "packet sequence cannot be 0");
  return ibcStore(ctx).get(packetPath(key, ref, sequence));
}

function listChannels(
  ctx: Context,
  page: PageRequest | undefined,
  connectionId?: string,
): types.QueryChannelsResponse {
  const { items, pagination } = paginate(
    ibcStore(ctx).prefix("channelEnds/ports/"),
    page,
    ({ key, value }) => {
      const [portId = "", , channelId = ""] = key.toString().split("/");
      const channel = Channel.decode(value);
      return connectionId && connectionIdOf(channel) !== connectionId
        ? undefined
        : { ...channel, portId, channelId };
    },
  );
  return { channels: items, pagination, height: selfHeight(ctx) };
}

/** In the order of the keys, where sequence 10 comes before 2. */
function listPackets(
  ctx: Context,
  kind: PacketKey,
  ref: ChannelRef,
  page: PageRequest | undefined,
): ReturnType<typeof paginate<PacketState>> {
  const store = ibcStore(ctx).prefix(packetPath(kind, ref, ""));
  return paginate(store, page, ({ key, value }) => ({
    ...ref,
    sequence: BigInt(key.toString()),
    data: value,
  }));
}
