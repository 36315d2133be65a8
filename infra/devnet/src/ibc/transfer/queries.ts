import { DenomTrace } from "cosmjs-types/ibc/applications/transfer/v1/denomtrace";
import * as types from "cosmjs-types/ibc/applications/transfer/v1/query";
// cosmjs-types follows ibc-go v10, which dropped the two queries for traces.
import * as traces from "secretjs/dist/protobuf/ibc/applications/transfer/v1/query.js";
import { paginate, type QueryDefinition, QueryError, sha256, toUpperHex } from "../../app/index.ts";
import { queryService } from "../query.ts";
import { escrowAddress } from "./denom.ts";
import { getTrace, totalEscrow, traceStore } from "./tokens.ts";

const query = queryService("ibc.applications.transfer.v1", "/ibc/apps/transfer/v1");

export const transferQueries: readonly QueryDefinition[] = [
  query<traces.QueryDenomTracesRequest, traces.QueryDenomTracesResponse>("DenomTraces", {
    request: traces.QueryDenomTracesRequest,
    response: traces.QueryDenomTracesResponse,
    rest: "denom_traces",
    handle(ctx, { pagination: page }) {
      const request = page && {
        ...page,
        offset: BigInt(page.offset),
        limit: BigInt(page.limit),
        countTotal: page.count_total,
      };
      const { items, pagination } = paginate(traceStore(ctx), request, ({ value }) =>
        wireTrace(DenomTrace.decode(value)),
      );
      return {
        denom_traces: items,
        pagination: { next_key: pagination.nextKey, total: String(pagination.total) },
      };
    },
  }),
  query<traces.QueryDenomTraceRequest, traces.QueryDenomTraceResponse>("DenomTrace", {
    request: traces.QueryDenomTraceRequest,
    response: traces.QueryDenomTraceResponse,
    rest: "denom_traces/{hash=**}",
    handle(ctx, request) {
      const hash = /^(?:ibc\/)?([\da-fA-F]{64})$/.exec(request.hash)?.[1];
      if (!hash) throw new QueryError("InvalidArgument", `invalid denom trace hash: ${request.hash}`);
      return { denom_trace: wireTrace(getTrace(ctx, hash)) };
    },
  }),
  query("DenomHash", {
    request: types.QueryDenomHashRequest,
    response: types.QueryDenomHashResponse,
    rest: "denom_hashes/{trace=**}",
    handle(ctx, { trace }) {
      const hash = toUpperHex(sha256(trace));
      getTrace(ctx, hash);
      return { hash };
    },
  }),
  query("EscrowAddress", {
    request: types.QueryEscrowAddressRequest,
    response: types.QueryEscrowAddressResponse,
    rest: "channels/{channel_id}/ports/{port_id}/escrow_address",
    handle: (ctx, request) => ({ escrowAddress: ctx.addressText(escrowAddress(request)) }),
  }),
  query("TotalEscrowForDenom", {
    request: types.QueryTotalEscrowForDenomRequest,
    response: types.QueryTotalEscrowForDenomResponse,
    rest: "denoms/{denom=**}/total_escrow",
    handle: (ctx, { denom }) => ({ amount: { denom, amount: String(totalEscrow(ctx, denom)) } }),
  }),
  query("Params", {
    request: types.QueryParamsRequest,
    response: types.QueryParamsResponse,
    rest: "params",
    handle: () => ({ params: { sendEnabled: true, receiveEnabled: true } }),
  }),
];

function wireTrace({ path, baseDenom }: DenomTrace): { path: string; base_denom: string } {
  return { path, base_denom: baseDenom };
}
