import { Any } from "cosmjs-types/google/protobuf/any";
import { type IdentifiedClientState, Params } from "cosmjs-types/ibc/core/client/v1/client";
import * as types from "cosmjs-types/ibc/core/client/v1/query";
import { ClientState, ConsensusState } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { type Context, type KVStore, paginate, type QueryDefinition, QueryError } from "../../app/index.ts";
import { clientErrors } from "../errors.ts";
import { formatHeight, type Height, parseHeight, selfHeight } from "../height.ts";
import { ibcStore, readValue } from "../host.ts";
import { checked, NO_PROOF, queryService } from "../query.ts";
import { CLIENT_PARAMS_KEY, ClientStore, pack } from "./store.ts";

const query = queryService("ibc.core.client.v1", "/ibc/core/client/v1");

export function identifiedClient(ctx: Context, clientId: string): IdentifiedClientState {
  return { clientId, clientState: pack(ClientState, stateOf(ctx, clientId)) };
}

export function packedConsensusState(ctx: Context, clientId: string, height: Height): Any {
  const state = new ClientStore(ctx, clientId).consensusState(height);
  if (!state)
    throw clientErrors.consensusStateNotFound(`client-id: ${clientId}, height: ${formatHeight(height)}`);
  return pack(ConsensusState, state);
}

function stateOf(ctx: Context, clientId: string): ClientState {
  const state = new ClientStore(ctx, checked("client", clientId)).state();
  if (!state) throw clientErrors.notFound(clientId);
  return state;
}

/** Keyed by height as text, so `1-10` comes before `1-9`, as on a real chain. */
function consensusStates(ctx: Context, clientId: string): KVStore {
  return new ClientStore(ctx, checked("client", clientId)).store.prefix("consensusStates/");
}

export const clientQueries: readonly QueryDefinition[] = [
  query("ClientState", {
    request: types.QueryClientStateRequest,
    response: types.QueryClientStateResponse,
    rest: "client_states/{client_id}",
    handle: (ctx, { clientId }) => ({
      clientState: identifiedClient(ctx, clientId).clientState,
      proof: NO_PROOF,
      proofHeight: selfHeight(ctx),
    }),
  }),
  query("ClientStates", {
    request: types.QueryClientStatesRequest,
    response: types.QueryClientStatesResponse,
    rest: "client_states",
    handle(ctx, request) {
      const { items, pagination } = paginate(
        ibcStore(ctx).prefix("clients/"),
        request.pagination,
        (entry) => {
          const [clientId = "", key] = entry.key.toString().split("/");
          return key === "clientState" ? { clientId, clientState: Any.decode(entry.value) } : undefined;
        },
      );
      return { clientStates: items, pagination };
    },
  }),
  query("ConsensusState", {
    request: types.QueryConsensusStateRequest,
    response: types.QueryConsensusStateResponse,
    rest: "consensus_states/{client_id}/revision/{revision_number}/height/{revision_height}",
    handle(ctx, { clientId, latestHeight, ...asked }) {
      if (!latestHeight && asked.revisionHeight === 0n) {
        throw new QueryError("InvalidArgument", "consensus state height cannot be 0");
      }
      const height = latestHeight ? stateOf(ctx, clientId).latestHeight : asked;
      const consensusState = packedConsensusState(ctx, checked("client", clientId), height);
      return { consensusState, proof: NO_PROOF, proofHeight: selfHeight(ctx) };
    },
  }),
  query("ConsensusStates", {
    request: types.QueryConsensusStatesRequest,
    response: types.QueryConsensusStatesResponse,
    rest: "consensus_states/{client_id}",
    handle(ctx, request) {
      const { items, pagination } = paginate(
        consensusStates(ctx, request.clientId),
        request.pagination,
        (entry) => {
          const height = parseHeight(entry.key.toString());
          return height && { height, consensusState: Any.decode(entry.value) };
        },
      );
      return { consensusStates: items, pagination };
    },
  }),
  query("ConsensusStateHeights", {
    request: types.QueryConsensusStateHeightsRequest,
    response: types.QueryConsensusStateHeightsResponse,
    rest: "consensus_states/{client_id}/heights",
    handle(ctx, request) {
      const store = consensusStates(ctx, request.clientId);
      const { items, pagination } = paginate(store, request.pagination, ({ key }) =>
        parseHeight(key.toString()),
      );
      return { consensusStateHeights: items, pagination };
    },
  }),
  query("ClientStatus", {
    request: types.QueryClientStatusRequest,
    response: types.QueryClientStatusResponse,
    rest: "client_status/{client_id}",
    handle: (ctx, { clientId }) => ({
      status: new ClientStore(ctx, clientId).status(stateOf(ctx, clientId)),
    }),
  }),
  query("ClientParams", {
    request: types.QueryClientParamsRequest,
    response: types.QueryClientParamsResponse,
    rest: "params",
    handle: (ctx) => ({ params: readValue(ibcStore(ctx), CLIENT_PARAMS_KEY, Params) }),
  }),
];
