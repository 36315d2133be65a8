import { TxMsgData, TxResponse } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import { signModeToJSON } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import * as service from "cosmjs-types/cosmos/tx/v1beta1/service";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import type { Event as AbciEvent } from "cosmjs-types/tendermint/abci/types";
import {
  defineQuery,
  type Event,
  encode,
  formatTime,
  type JsonObject,
  protoJson,
  type QueryDefinition,
  QueryError,
  toUpperHex,
} from "../app/index.ts";
import type { TxRecord } from "../consensus/blocks.ts";
import { MempoolError } from "../consensus/mempool.ts";
import { publicKeyJson } from "../modules/auth.ts";
import { txHash } from "../runtime/transaction.ts";
import { type NodeView, pageOf } from "./view.ts";

const SERVICE = "/cosmos.tx.v1beta1.Service";
const DEFAULT_LIMIT = 100;

export function indexedEvents(events: readonly Event[]): AbciEvent[] {
  return events.map(({ type, attributes }) => ({
    type,
    attributes: attributes.map(({ key, value }) => ({ key, value, index: true })),
  }));
}

export function txService(view: NodeView): QueryDefinition[] {
  const txJson = (tx: Tx | undefined): JsonObject => describeTx(view, tx);
  const responseJson = (response: TxResponse | undefined): JsonObject => ({
    ...protoJson({ ...response, tx: undefined }),
    ...(response?.tx && { tx: { "@type": Tx.typeUrl, ...txJson(Tx.decode(response.tx.value)) } }),
  });
  return [
    defineQuery({
      path: `${SERVICE}/Simulate`,
      rest: "POST /cosmos/tx/v1beta1/simulate",
      request: service.SimulateRequest,
      response: service.SimulateResponse,
      json: ({ gasInfo, result }) => ({
        gas_info: protoJson(gasInfo),
        result: {
          ...protoJson(result),
          msg_responses: result?.msgResponses.map(({ typeUrl }) => ({ "@type": typeUrl })),
        },
      }),
      handle: (_, { tx, txBytes }) => simulate(view, txBytes.length === 0 && tx ? encode(Tx, tx) : txBytes),
    }),
    defineQuery({
      path: `${SERVICE}/BroadcastTx`,
      rest: "POST /cosmos/tx/v1beta1/txs",
      request: service.BroadcastTxRequest,
      response: service.BroadcastTxResponse,
      json: ({ txResponse }) => ({ tx_response: responseJson(txResponse) }),
      handle: (_, request): service.BroadcastTxResponse => ({
        txResponse: TxResponse.fromPartial({ txhash: txHash(request.txBytes), ...broadcast(view, request) }),
      }),
    }),
    defineQuery({
      path: `${SERVICE}/GetTx`,
      rest: "/cosmos/tx/v1beta1/txs/{hash}",
      request: service.GetTxRequest,
      response: service.GetTxResponse,
      json: ({ tx, txResponse }) => ({ tx: txJson(tx), tx_response: responseJson(txResponse) }),
      handle(_, { hash }): service.GetTxResponse {
        const record = view.tx(hash);
        if (!record) throw new QueryError("NotFound", `tx not found: ${hash}`);
        return { tx: Tx.decode(record.bytes), txResponse: txResponse(view, record) };
      },
    }),
    defineQuery({
      path: `${SERVICE}/GetTxsEvent`,
      rest: "/cosmos/tx/v1beta1/txs",
      request: service.GetTxsEventRequest,
      response: service.GetTxsEventResponse,
      json: ({ txs, txResponses, total }) => ({
        txs: txs.map(txJson),
        tx_responses: txResponses.map(responseJson),
        pagination: null,
        total: String(total),
      }),
      handle(_, { query, orderBy, page, limit }): service.GetTxsEventResponse {
        if (query === "") throw new QueryError("Internal", "query cannot be empty");
        const found = view.searchTxs(query);
        if (orderBy === service.OrderBy.ORDER_BY_DESC) found.reverse();
        const records = pageOf(found, { page: Number(page) || 1, perPage: Number(limit) || DEFAULT_LIMIT });
        return {
          txs: records.map(({ bytes }) => Tx.decode(bytes)),
          txResponses: records.map((record) => txResponse(view, record)),
          total: BigInt(found.length),
        };
      },
    }),
  ];
}

function simulate(view: NodeView, bytes: Uint8Array): service.SimulateResponse {
  if (bytes.length === 0) throw new QueryError("InvalidArgument", "empty txBytes is not allowed");
  const { code, log, gasUsed, data, events } = view.node.app.examine(bytes, "simulate").result;
  if (code !== 0) throw new QueryError("Unknown", `${log} with gas used: '${gasUsed}'`);
  return {
    // A simulation's meter has no limit.
    gasInfo: { gasWanted: 2n ** 64n - 1n, gasUsed: BigInt(gasUsed) },
    result: { data, log, events: indexedEvents(events), msgResponses: TxMsgData.decode(data).msgResponses },
  };
}

function broadcast(
  view: NodeView,
  { txBytes, mode }: service.BroadcastTxRequest,
): { code?: number; codespace?: string; rawLog?: string } {
  const { BROADCAST_MODE_SYNC, BROADCAST_MODE_ASYNC } = service.BroadcastMode;
  if (txBytes.length === 0) throw new QueryError("InvalidArgument", "invalid empty tx");
  if (mode !== BROADCAST_MODE_SYNC && mode !== BROADCAST_MODE_ASYNC) {
    throw new QueryError("Unknown", "unsupported return type unspecified; supported types: sync, async");
  }
  try {
    const { code, codespace, log } = view.broadcast(txBytes);
    return mode === BROADCAST_MODE_SYNC ? { code, codespace, rawLog: log } : {};
  } catch (error) {
    if (error instanceof MempoolError) return { code: error.code, codespace: "sdk" };
    throw error;
  }
}

function txResponse(view: NodeView, { height, hash, bytes, result }: TxRecord): TxResponse {
  return {
    height: BigInt(height),
    txhash: hash,
    codespace: result.codespace,
    code: result.code,
    data: toUpperHex(result.data),
    rawLog: result.log,
    logs: [],
    info: "",
    gasWanted: BigInt(result.gasWanted),
    gasUsed: BigInt(result.gasUsed),
    tx: { typeUrl: Tx.typeUrl, value: bytes },
    timestamp: formatTime(view.block(height).header.time.seconds * 1_000_000_000n),
    events: indexedEvents(result.events),
  };
}

function describeTx(view: NodeView, tx: Tx | undefined): JsonObject {
  const { registry } = view.node.app;
  return {
    body: {
      messages: tx?.body?.messages.map((message) => registry.json(registry.decode(message))),
      memo: tx?.body?.memo,
      timeout_height: String(tx?.body?.timeoutHeight),
      extension_options: [],
      non_critical_extension_options: [],
    },
    auth_info: {
      signer_infos: tx?.authInfo?.signerInfos.map(({ publicKey, modeInfo, sequence }) => ({
        public_key: publicKeyJson(publicKey),
        mode_info: { single: { mode: signModeToJSON(modeInfo?.single?.mode ?? 0) } },
        sequence: String(sequence),
      })),
      fee: protoJson(tx?.authInfo?.fee),
      tip: null,
    },
    ...protoJson({ signatures: tx?.signatures }),
  };
}
