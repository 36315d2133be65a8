/** ICS-4's opening and closing steps. */
import {
  type Channel,
  Order,
  orderToJSON,
  State,
  stateToJSON,
} from "cosmjs-types/ibc/core/channel/v1/channel";
import * as tx from "cosmjs-types/ibc/core/channel/v1/tx";
import type { ConnectionEnd } from "cosmjs-types/ibc/core/connection/v1/connection";
import { type Context, type MessageDefinition, toBe64 } from "../../app/index.ts";
import { ClientStore } from "../client/store.ts";
import { getConnection, getOpenConnection } from "../connection/store.ts";
import { channelErrors, connectionErrors, within } from "../errors.ts";
import {
  type ChannelRef,
  channelPath,
  emitCoreEvent,
  ibcStore,
  isChannelId,
  relayerMessage,
  requireProof,
  takeNumber,
  validateIdentifier,
} from "../host.ts";
import { ibcJson } from "../rest-json.ts";
import { chargeUnsimulated, checkOwner, type PortApplication } from "./port.ts";
import { connectionIdOf, getChannel, setChannel, verifyOtherEnd } from "./store.ts";
import type { Upgraded } from "./upgrade-sequence.ts";

export function channelMessages(app: PortApplication): MessageDefinition[] {
  return [openInit, openTry, openAck, openConfirm, closeInit, closeConfirm].map((define) => define(app));
}

/** Closes this end without asking its application, as a chain upgrade could. */
export function closeChannel(ctx: Context, ref: ChannelRef, upgradeSequence = 0n): void {
  save(ctx, "close_init", ref, { ...unclosedChannel(ctx, ref), state: State.STATE_CLOSED, upgradeSequence });
}

function openInit(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelOpenInit,
    response: tx.MsgChannelOpenInitResponse,
    failure: "channel handshake open init failed",
    json: ibcJson,
    validate({ portId, channel }) {
      validateNewChannel(portId, channel, State.STATE_INIT);
      if (channel.counterparty.channelId !== "") {
        throw channelErrors.invalidCounterparty("counterparty channel identifier must be empty");
      }
    },
    handle(ctx, { portId, channel }) {
      checkOwner(ctx, app, { portId, channelId: "" });
      const connection = getConnection(ctx, connectionIdOf(channel));
      checkOrdering(connection, channel.ordering);
      new ClientStore(ctx, connection.clientId).activeState();
      return create(ctx, app, "init", channel);
    },
  });
}

function openTry(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelOpenTry,
    response: tx.MsgChannelOpenTryResponse,
    failure: "channel handshake open try failed",
    json: ibcJson,
    validate({ portId, channel, previousChannelId, proofInit }) {
      if (previousChannelId !== "")
        throw channelErrors.invalidIdentifier("previous channel identifier must be empty");
      requireProof(proofInit, "init proof");
      validateNewChannel(portId, channel, State.STATE_TRYOPEN);
      validateIdentifier("channel", channel.counterparty.channelId, "counterparty");
    },
    handle(ctx, msg) {
      const unnamed = { portId: msg.portId, channelId: "" };
      checkOwner(ctx, app, unnamed);
      const channel = { ...msg.channel, version: msg.counterpartyVersion };
      const connection = getOpenConnection(ctx, connectionIdOf(channel));
      checkOrdering(connection, channel.ordering);
      const expected = { state: State.STATE_INIT, counterparty: unnamed };
      verifyOtherEnd(ctx, connection, channel, expected, { proof: msg.proofInit, height: msg.proofHeight });
      return create(ctx, app, "try", channel);
    },
  });
}

function openAck(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelOpenAck,
    response: tx.MsgChannelOpenAckResponse,
    failure: "channel handshake open ack failed",
    validate(msg) {
      validateOwnEnd(msg);
      validateIdentifier("channel", msg.counterpartyChannelId, "counterparty");
      requireProof(msg.proofTry, "try proof");
    },
    handle(ctx, msg) {
      checkOwner(ctx, app, msg);
      const before = getChannel(ctx, msg, State.STATE_INIT);
      const counterparty = { ...before.counterparty, channelId: msg.counterpartyChannelId };
      const channel = { ...before, state: State.STATE_OPEN, version: msg.counterpartyVersion, counterparty };
      follow(ctx, "open_ack", msg, channel, State.STATE_TRYOPEN, msg.proofTry);
      app.onChannelOpenAck(msg.counterpartyVersion);
      return {};
    },
  });
}

function openConfirm(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelOpenConfirm,
    response: tx.MsgChannelOpenConfirmResponse,
    failure: "channel handshake open confirm failed",
    validate(msg) {
      validateOwnEnd(msg);
      requireProof(msg.proofAck, "acknowledgement proof");
    },
    handle(ctx, msg) {
      checkOwner(ctx, app, msg);
      const channel = { ...getChannel(ctx, msg, State.STATE_TRYOPEN), state: State.STATE_OPEN };
      follow(ctx, "open_confirm", msg, channel, State.STATE_OPEN, msg.proofAck);
      return {};
    },
  });
}

function closeInit(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelCloseInit,
    response: tx.MsgChannelCloseInitResponse,
    validate: validateOwnEnd,
    handle(ctx, msg) {
      checkOwner(ctx, app, msg);
      within(
        `channel close init callback failed for port ID: ${msg.portId}, channel ID: ${msg.channelId}`,
        () => app.onChannelCloseInit(),
      );
      closeChannel(ctx, msg);
      return {};
    },
  });
}

function closeConfirm(app: PortApplication): MessageDefinition {
  return relayerMessage({
    codec: tx.MsgChannelCloseConfirm,
    response: tx.MsgChannelCloseConfirmResponse,
    failure: "channel handshake close confirm failed",
    validate(msg) {
      validateOwnEnd(msg);
      requireProof(msg.proofInit, "init proof");
    },
    handle(ctx, msg) {
      checkOwner(ctx, app, msg);
      const channel = { ...unclosedChannel(ctx, msg), state: State.STATE_CLOSED };
      follow(ctx, "close_confirm", msg, channel, State.STATE_CLOSED, msg.proofInit);
      return {};
    },
  });
}

function create(
  ctx: Context,
  app: PortApplication,
  step: "init" | "try",
  proposed: Channel,
): { channelId: string; version: string } {
  const ref = { portId: app.portId, channelId: `channel-${takeNumber(ctx, "channel")}` };
  const version = within(
    `channel open ${step} callback failed for port ID: ${ref.portId}, channel ID: ${ref.channelId}`,
    () => app.onChannelOpen(step, proposed.ordering, proposed.version),
  );
  chargeUnsimulated(ctx, 6, 7);
  for (const key of ["nextSequenceSend", "nextSequenceRecv", "nextSequenceAck"] as const) {
    ibcStore(ctx).set(channelPath(key, ref), toBe64(1n));
  }
  save(ctx, `open_${step}`, ref, { ...proposed, version });
  return { channelId: ref.channelId, version };
}

/** Stores `channel` once the other end is proven to be in `otherState`. */
function follow(
  ctx: Context,
  step: string,
  { portId, channelId, proofHeight }: ChannelRef & Pick<tx.MsgChannelOpenAck, "proofHeight">,
  channel: Channel,
  otherState: State,
  proof: Uint8Array,
): void {
  const counterparty = { portId, channelId };
  chargeUnsimulated(ctx, 2);
  const connection = getOpenConnection(ctx, connectionIdOf(channel));
  verifyOtherEnd(
    ctx,
    connection,
    channel,
    { state: otherState, counterparty },
    { proof, height: proofHeight },
  );
  save(ctx, step, counterparty, channel);
}

function save(ctx: Context, step: string, ref: ChannelRef, channel: Upgraded<Channel>): void {
  setChannel(ctx, ref, channel);
  emitCoreEvent(ctx, "channel", `channel_${step}`, {
    port_id: ref.portId,
    channel_id: ref.channelId,
    counterparty_port_id: channel.counterparty.portId,
    ...(step !== "open_init" && { counterparty_channel_id: channel.counterparty.channelId }),
    connection_id: connectionIdOf(channel),
    ...((step === "open_init" || step === "open_try") && { version: channel.version }),
  });
}

function unclosedChannel(ctx: Context, ref: ChannelRef): Channel {
  const channel = getChannel(ctx, ref);
  if (channel.state === State.STATE_CLOSED) throw channelErrors.invalidState("channel is already CLOSED");
  return channel;
}

function checkOrdering({ versions }: ConnectionEnd, ordering: Order): void {
  if (!versions[0]?.features.includes(orderToJSON(ordering))) {
    throw connectionErrors.invalidVersion(
      `connection version does not support channel ordering: ${orderToJSON(ordering)}`,
    );
  }
}

function validateOwnEnd({ portId, channelId }: ChannelRef): void {
  validateIdentifier("port", portId);
  if (!isChannelId(channelId)) throw channelErrors.invalidIdentifier();
}

function validateNewChannel(portId: string, channel: Channel, state: State): void {
  validateIdentifier("port", portId);
  if (channel.state !== state) {
    throw channelErrors.invalidState(`expected: ${stateToJSON(state)}, got: ${stateToJSON(channel.state)}`);
  }
  if (channel.ordering !== Order.ORDER_ORDERED && channel.ordering !== Order.ORDER_UNORDERED) {
    throw channelErrors.invalidOrdering(orderToJSON(channel.ordering));
  }
  if (channel.connectionHops.length !== 1) {
    throw channelErrors.tooManyHops("current IBC version only supports one connection hop");
  }
  validateIdentifier("connection", connectionIdOf(channel), "hop");
  validateIdentifier("port", channel.counterparty.portId, "counterparty");
}
