import { Channel, type State, stateToJSON } from "cosmjs-types/ibc/core/channel/v1/channel";
import type { ConnectionEnd } from "cosmjs-types/ibc/core/connection/v1/connection";
import type { Context } from "../../app/index.ts";
import { verifyCounterparty } from "../connection/store.ts";
import { channelErrors } from "../errors.ts";
import type { Height } from "../height.ts";
import { type ChannelRef, channelPath, ibcStore, readValue } from "../host.ts";
import { type Upgraded, UpgradedChannel } from "./upgrade-sequence.ts";

export function getChannel(ctx: Context, ref: ChannelRef, expected?: State): Channel {
  const channel = readValue(ibcStore(ctx), channelPath("channelEnds", ref), Channel);
  if (!channel) throw channelErrors.notFound(`port ID (${ref.portId}) channel ID (${ref.channelId})`);
  if (expected !== undefined && channel.state !== expected) {
    const name = stateToJSON(expected).replace("STATE_", "");
    throw channelErrors.invalidState(`channel is not ${name} (got ${stateToJSON(channel.state)})`);
  }
  return channel;
}

export function setChannel(ctx: Context, ref: ChannelRef, channel: Upgraded<Channel>): void {
  ibcStore(ctx).set(channelPath("channelEnds", ref), UpgradedChannel.encode(channel).finish());
}

export function connectionIdOf(channel: Channel): string {
  return channel.connectionHops[0] ?? "";
}

/** Checks that the other chain holds the mirror image of `channel`, in `state`. */
export function verifyOtherEnd(
  ctx: Context,
  connection: ConnectionEnd,
  channel: Channel,
  expected: Upgraded<{ readonly state: State; readonly counterparty: ChannelRef }>,
  { proof, height }: { readonly proof: Uint8Array; readonly height: Height },
): void {
  const connectionHops = [connection.counterparty.connectionId];
  const key = channelPath("channelEnds", channel.counterparty);
  const value = UpgradedChannel.encode({ ...channel, ...expected, connectionHops }).finish();
  verifyCounterparty(ctx, connection, { subject: "channel state", key, value, proof, height });
}
