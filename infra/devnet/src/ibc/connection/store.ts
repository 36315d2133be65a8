import type { ics23 } from "@confio/ics23";
import { ConnectionEnd, Params, State, stateToJSON } from "cosmjs-types/ibc/core/connection/v1/connection";
import { type Context, fromTimestamp } from "../../app/index.ts";
import { decodeMerkleProof, verifyMerkleProof } from "../client/proofs.ts";
import { ClientStore } from "../client/store.ts";
import { clientErrors, connectionErrors, ibcErrors, tendermintErrors, within } from "../errors.ts";
import { compareHeights, formatHeight, type Height } from "../height.ts";
import { ibcStore, readValue } from "../host.ts";

export const CONNECTION_PARAMS_KEY = "connectionParams";

export function connectionPath(id: string): string {
  return `connections/${id}`;
}

export function getConnection(ctx: Context, id: string, expected?: State): ConnectionEnd {
  const connection = readValue(ibcStore(ctx), connectionPath(id), ConnectionEnd);
  if (!connection) throw connectionErrors.notFound(id);
  if (expected !== undefined && connection.state !== expected) {
    const name = stateToJSON(expected).replace("STATE_", "");
    throw connectionErrors.invalidState(
      `connection state is not ${name} (got ${stateToJSON(connection.state)})`,
    );
  }
  return connection;
}

export function getOpenConnection(ctx: Context, id: string): ConnectionEnd {
  return getConnection(ctx, id, State.STATE_OPEN);
}

export function setConnection(ctx: Context, id: string, connection: ConnectionEnd): void {
  ibcStore(ctx).set(connectionPath(id), ConnectionEnd.encode(connection).finish());
}

export function connectionParams(ctx: Context): Params {
  return readValue(ibcStore(ctx), CONNECTION_PARAMS_KEY, Params) ?? Params.fromPartial({});
}

/** The other chain's time at `height`, as far as the connection's client knows it. */
export function counterpartyTime(ctx: Context, { clientId }: ConnectionEnd, height: Height): bigint {
  const client = new ClientStore(ctx, clientId);
  if (!client.state()) throw clientErrors.notFound(clientId);
  const state = client.consensusState(height);
  if (!state) throw clientErrors.consensusStateNotFound(`height (${formatHeight(height)})`);
  return fromTimestamp(state.timestamp);
}

/** What a relayer says of the other chain's store. */
export interface CounterpartyClaim {
  /** Names the claim in errors. */
  readonly subject: string;
  readonly key: string;
  /** `undefined` claims that the key is absent. */
  readonly value: Uint8Array | undefined;
  readonly proof: Uint8Array;
  readonly height: Height;
  /** Packets wait out the connection's delay period; handshakes do not. */
  readonly delayed?: boolean;
}

export function verifyCounterparty(ctx: Context, connection: ConnectionEnd, claim: CounterpartyClaim): void {
  const client = new ClientStore(ctx, connection.clientId);
  const { latestHeight, proofSpecs } = client.activeState();
  const { key, value, height } = claim;
  within(`failed ${claim.subject} verification for client (${client.id})`, () => {
    if (compareHeights(latestHeight, height) < 0) {
      throw ibcErrors.invalidHeight(
        `client state height < proof height (${formatHeight(latestHeight)} < ${formatHeight(height)}), please ensure the client has been updated`,
      );
    }
    if (claim.delayed) checkDelay(ctx, client, connection.delayPeriod, height);
    const proofs = decodeMerkleProof(claim.proof);
    const state = client.consensusState(height);
    if (!state) {
      throw clientErrors.consensusStateNotFound(
        "please ensure the proof was constructed against a height that exists on the client",
      );
    }
    const store = connection.counterparty.prefix.keyPrefix;
    verifyMerkleProof(proofs, proofSpecs as ics23.IProofSpec[], state.root.hash, { store, key, value });
  });
}

function checkDelay(ctx: Context, client: ClientStore, delayNs: bigint, height: Height): void {
  const blockNs = connectionParams(ctx).maxExpectedTimePerBlock;
  if (delayNs === 0n) return;
  const processed = client.processedAt(height);
  if (!processed) {
    throw tendermintErrors.processedTimeNotFound(
      `processed time not found for height: ${formatHeight(height)}`,
    );
  }
  const validTime = processed.timeNs + delayNs;
  if (ctx.timeNs < validTime) {
    throw tendermintErrors.delayNotPassed(
      `cannot verify packet until time: ${validTime}, current time: ${ctx.timeNs}`,
    );
  }
  const validHeight = processed.height.revisionHeight + (delayNs + blockNs - 1n) / blockNs;
  if (ctx.header.height < validHeight) {
    throw tendermintErrors.delayNotPassed(
      `cannot verify packet until height: ${validHeight}, current height: ${ctx.header.height}`,
    );
  }
}
