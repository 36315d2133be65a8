import { ConnectionEnd } from "cosmjs-types/ibc/core/connection/v1/connection";
import * as types from "cosmjs-types/ibc/core/connection/v1/query";
// cosmjs-types gives this response the client's parameters by mistake.
import { QueryConnectionParamsResponse } from "secretjs/dist/protobuf/ibc/core/connection/v1/query.js";
import { type Context, paginate, type QueryDefinition } from "../../app/index.ts";
import { identifiedClient, packedConsensusState } from "../client/queries.ts";
import { connectionErrors } from "../errors.ts";
import { type Height, selfHeight } from "../height.ts";
import { ibcStore } from "../host.ts";
import { checked, NO_PROOF, queryService } from "../query.ts";
import { clientConnections } from "./handshake.ts";
import { connectionParams, connectionPath, getConnection } from "./store.ts";

const query = queryService("ibc.core.connection.v1", "/ibc/core/connection/v1");

export function clientBehind(ctx: Context, connectionId: string): types.QueryConnectionClientStateResponse {
  const { clientId } = getConnection(ctx, checked("connection", connectionId));
  return {
    identifiedClientState: identifiedClient(ctx, clientId),
    proof: NO_PROOF,
    proofHeight: selfHeight(ctx),
  };
}

export function consensusStateBehind(
  ctx: Context,
  connectionId: string,
  height: Height,
): types.QueryConnectionConsensusStateResponse {
  const { clientId } = getConnection(ctx, checked("connection", connectionId));
  const consensusState = packedConsensusState(ctx, clientId, height);
  return { consensusState, clientId, proof: NO_PROOF, proofHeight: selfHeight(ctx) };
}

export const connectionQueries: readonly QueryDefinition[] = [
  query("Connection", {
    request: types.QueryConnectionRequest,
    response: types.QueryConnectionResponse,
    rest: "connections/{connection_id}",
    handle: (ctx, { connectionId }) => ({
      connection: getConnection(ctx, checked("connection", connectionId)),
      proof: NO_PROOF,
      proofHeight: selfHeight(ctx),
    }),
  }),
  query("Connections", {
    request: types.QueryConnectionsRequest,
    response: types.QueryConnectionsResponse,
    rest: "connections",
    handle(ctx, request) {
      const store = ibcStore(ctx).prefix(connectionPath(""));
      const { items, pagination } = paginate(store, request.pagination, ({ key, value }) => ({
        id: key.toString(),
        ...ConnectionEnd.decode(value),
      }));
      return { connections: items, pagination, height: selfHeight(ctx) };
    },
  }),
  query("ClientConnections", {
    request: types.QueryClientConnectionsRequest,
    response: types.QueryClientConnectionsResponse,
    rest: "client_connections/{client_id}",
    handle(ctx, { clientId }) {
      const connectionPaths = clientConnections(ctx, checked("client", clientId));
      if (!connectionPaths) throw connectionErrors.pathsNotFound(clientId);
      return { connectionPaths, proof: NO_PROOF, proofHeight: selfHeight(ctx) };
    },
  }),
  query("ConnectionClientState", {
    request: types.QueryConnectionClientStateRequest,
    response: types.QueryConnectionClientStateResponse,
    rest: "connections/{connection_id}/client_state",
    handle: (ctx, { connectionId }) => clientBehind(ctx, connectionId),
  }),
  query("ConnectionConsensusState", {
    request: types.QueryConnectionConsensusStateRequest,
    response: types.QueryConnectionConsensusStateResponse,
    rest: "connections/{connection_id}/consensus_state/revision/{revision_number}/height/{revision_height}",
    handle: (ctx, { connectionId, ...height }) => consensusStateBehind(ctx, connectionId, height),
  }),
  query("ConnectionParams", {
    request: types.QueryConnectionParamsRequest,
    response: QueryConnectionParamsResponse,
    rest: "params",
    handle: (ctx) => ({
      params: { max_expected_time_per_block: String(connectionParams(ctx).maxExpectedTimePerBlock) },
    }),
  }),
];
