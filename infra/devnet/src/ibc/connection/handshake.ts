/** ICS-3. Since ibc-go v8.5 each step proves only the other end of the connection. */
import {
  ClientPaths,
  ConnectionEnd,
  type Counterparty,
  State,
  type Version,
} from "cosmjs-types/ibc/core/connection/v1/connection";
import * as tx from "cosmjs-types/ibc/core/connection/v1/tx";
import type { Context, MessageDefinition } from "../../app/index.ts";
import { ClientStore } from "../client/store.ts";
import { connectionErrors, ibcErrors } from "../errors.ts";
import type { Height } from "../height.ts";
import {
  emitCoreEvent,
  IBC_STORE,
  readValue,
  relayerMessage,
  requireProof,
  takeNumber,
  validateIdentifier,
} from "../host.ts";
import { ibcJson } from "../rest-json.ts";
import { connectionPath, getConnection, setConnection, verifyCounterparty } from "./store.ts";

const SUPPORTED_VERSION: Version = { identifier: "1", features: ["ORDER_ORDERED", "ORDER_UNORDERED"] };

const openInit = relayerMessage({
  codec: tx.MsgConnectionOpenInit,
  response: tx.MsgConnectionOpenInitResponse,
  failure: "connection handshake open init failed",
  validate({ clientId, counterparty, version }) {
    validateIdentifier("client", clientId);
    if (counterparty.connectionId !== "") {
      throw connectionErrors.invalidCounterparty("counterparty connection identifier must be empty");
    }
    if (version) validateVersion(version);
    validateCounterparty(counterparty);
  },
  handle(ctx, { clientId, counterparty, version = SUPPORTED_VERSION, delayPeriod }) {
    if (!supports(SUPPORTED_VERSION, version))
      throw connectionErrors.invalidVersion("version is not supported");
    new ClientStore(ctx, clientId).activeState();
    const connection = { state: State.STATE_INIT, clientId, counterparty, versions: [version], delayPeriod };
    save(ctx, "init", register(ctx, clientId), connection);
    return {};
  },
});

const openTry = relayerMessage({
  codec: tx.MsgConnectionOpenTry,
  response: tx.MsgConnectionOpenTryResponse,
  failure: "connection handshake open try failed",
  json: ibcJson,
  validate(msg) {
    if (msg.previousConnectionId !== "") {
      throw connectionErrors.invalidIdentifier("previous connection identifier must be empty");
    }
    validateIdentifier("client", msg.clientId);
    validateIdentifier("connection", msg.counterparty.connectionId, "counterparty");
    if (msg.counterpartyVersions.length === 0) throw ibcErrors.invalidVersion("empty counterparty versions");
    msg.counterpartyVersions.forEach(validateVersion);
    requireProof(msg.proofInit, "proof init");
    validateCounterparty(msg.counterparty);
  },
  handle(ctx, { clientId, counterparty, counterpartyVersions, delayPeriod, proofInit, proofHeight }) {
    const versions = [pickVersion(counterpartyVersions)];
    const connection = { state: State.STATE_TRYOPEN, clientId, counterparty, versions, delayPeriod };
    const expected = { ...otherEnd(connection, "", State.STATE_INIT), versions: counterpartyVersions };
    verifyOtherEnd(ctx, connection, expected, proofInit, proofHeight);
    save(ctx, "try", register(ctx, clientId), connection);
    return {};
  },
});

const openAck = relayerMessage({
  codec: tx.MsgConnectionOpenAck,
  response: tx.MsgConnectionOpenAckResponse,
  failure: "connection handshake open ack failed",
  json: ibcJson,
  validate(msg) {
    validateOwnId(msg.connectionId);
    validateIdentifier("connection", msg.counterpartyConnectionId, "counterparty");
    validateVersion(msg.version);
    requireProof(msg.proofTry, "proof try");
  },
  handle(ctx, { connectionId, counterpartyConnectionId, version, proofTry, proofHeight }) {
    const before = getConnection(ctx, connectionId, State.STATE_INIT);
    if (!version || !before.versions.some((offered) => supports(offered, version))) {
      throw connectionErrors.invalidState(
        "the counterparty selected version is not supported by versions selected on INIT",
      );
    }
    const counterparty = { ...before.counterparty, connectionId: counterpartyConnectionId };
    const connection = { ...before, state: State.STATE_OPEN, versions: [version], counterparty };
    verifyOtherEnd(
      ctx,
      connection,
      otherEnd(connection, connectionId, State.STATE_TRYOPEN),
      proofTry,
      proofHeight,
    );
    save(ctx, "ack", connectionId, connection);
    return {};
  },
});

const openConfirm = relayerMessage({
  codec: tx.MsgConnectionOpenConfirm,
  response: tx.MsgConnectionOpenConfirmResponse,
  failure: "connection handshake open confirm failed",
  validate(msg) {
    validateOwnId(msg.connectionId);
    requireProof(msg.proofAck, "proof ack");
  },
  handle(ctx, { connectionId, proofAck, proofHeight }) {
    const connection = { ...getConnection(ctx, connectionId, State.STATE_TRYOPEN), state: State.STATE_OPEN };
    verifyOtherEnd(
      ctx,
      connection,
      otherEnd(connection, connectionId, State.STATE_OPEN),
      proofAck,
      proofHeight,
    );
    save(ctx, "confirm", connectionId, connection);
    return {};
  },
});

export const connectionMessages: readonly MessageDefinition[] = [openInit, openTry, openAck, openConfirm];

export function clientConnections(ctx: Context, clientId: string): string[] | undefined {
  return readValue(new ClientStore(ctx, clientId).store, "connections", ClientPaths)?.paths;
}

/** Takes the next connection id and lists it under its client. */
function register(ctx: Context, clientId: string): string {
  const id = `connection-${takeNumber(ctx, "connection")}`;
  const client = new ClientStore(ctx, clientId);
  client.state();
  const paths = [...(clientConnections(ctx, clientId) ?? []), id];
  client.store.set("connections", ClientPaths.encode({ paths }).finish());
  return id;
}

function save(ctx: Context, step: string, id: string, connection: ConnectionEnd): void {
  setConnection(ctx, id, connection);
  const { counterparty } = connection;
  emitCoreEvent(ctx, "connection", `connection_open_${step}`, {
    connection_id: id,
    client_id: connection.clientId,
    counterparty_client_id: counterparty.clientId,
    ...(step !== "init" && { counterparty_connection_id: counterparty.connectionId }),
  });
}

/** How the other chain must have stored this connection. */
function otherEnd(connection: ConnectionEnd, connectionId: string, state: State): ConnectionEnd {
  const prefix = { keyPrefix: Buffer.from(IBC_STORE) };
  const counterparty = { clientId: connection.clientId, connectionId, prefix };
  return { ...connection, state, clientId: connection.counterparty.clientId, counterparty };
}

function verifyOtherEnd(
  ctx: Context,
  connection: ConnectionEnd,
  expected: ConnectionEnd,
  proof: Uint8Array,
  height: Height,
): void {
  const key = connectionPath(connection.counterparty.connectionId);
  const value = ConnectionEnd.encode(expected).finish();
  verifyCounterparty(ctx, connection, { subject: "connection state", key, value, proof, height });
}

function supports(offered: Version, { identifier, features }: Version): boolean {
  return (
    identifier === offered.identifier &&
    features.length > 0 &&
    features.every((feature) => offered.features.includes(feature))
  );
}

function pickVersion(offers: readonly Version[]): Version {
  const { identifier } = SUPPORTED_VERSION;
  const offer = offers.find((version) => version.identifier === identifier);
  const features = SUPPORTED_VERSION.features.filter((feature) => offer?.features.includes(feature));
  if (features.length === 0)
    throw connectionErrors.negotiationFailed("failed to find a matching counterparty version");
  return { identifier, features };
}

function validateVersion(version: Version | undefined): void {
  if (!version || [version.identifier, ...version.features].some((text) => text.trim() === "")) {
    throw connectionErrors.invalidVersion("version identifier and features cannot be blank");
  }
}

function validateCounterparty({ clientId, prefix }: Counterparty): void {
  validateIdentifier("client", clientId, "counterparty");
  if (prefix.keyPrefix.length === 0)
    throw connectionErrors.invalidCounterparty("counterparty prefix cannot be empty");
}

function validateOwnId(id: string): void {
  if (!/^connection-\d{1,20}$/.test(id)) throw connectionErrors.invalidIdentifier();
}
