/** https://docs.cometbft.com/v0.38/rpc/ */
import { equalBytes, type JsonObject, protoJson, toBase64, toHex, toUpperHex } from "../../app/index.ts";
import type { CommittedBlock, TxRecord } from "../../consensus/blocks.ts";
import { inclusion } from "../../consensus/inclusion.ts";
import type { TxResult } from "../../runtime/application.ts";
import { txHash } from "../../runtime/transaction.ts";
import { nodeInfo } from "../node-service.ts";
import type { Queries } from "../queries.ts";
import { indexedEvents } from "../tx-service.ts";
import { type NodeView, pageOf } from "../view.ts";
import * as json from "./json.ts";
import type { Params } from "./params.ts";

export interface Method {
  /** In the order of a positional call. */
  readonly params: readonly string[];
  call(params: Params): unknown;
}

export type Methods = ReadonlyMap<string, Method>;

const MAX_BLOCK_METAS = 20;
const COMMIT_TIMEOUT_MS = 10_000;

export function method(params: string, call: Method["call"]): Method {
  return { params: params.split(" ").filter(Boolean), call };
}

export function rpcMethods(queries: Queries): Methods {
  const { view } = queries;
  return new Map(Object.entries({ ...nodeMethods(queries), ...blockMethods(view), ...txMethods(view) }));
}

function nodeMethods(queries: Queries): Record<string, Method> {
  const { view } = queries;
  const { node } = view;
  return {
    health: method("", () => ({})),
    status: method("", () => status(view)),
    net_info: method("", () => ({ listening: false, listeners: [], n_peers: "0", peers: [] })),
    genesis: method("", () => ({
      genesis: {
        genesis_time: json.timeOf(node.genesis),
        chain_id: node.profile.chainId,
        initial_height: "1",
        consensus_params: json.consensusParamsJson(node.profile),
        validators: node.validators
          .at(1)
          .validators.map((v) => ({ ...json.validatorJson(v), power: String(v.votingPower), name: "" })),
        app_hash: "",
      },
    })),
    consensus_params: method("height", (params) => ({
      block_height: String(view.checkHeight(params.integer("height"), 1)),
      consensus_params: json.consensusParamsJson(node.profile),
    })),
    validators: method("height page per_page", (params) => {
      const height = view.checkHeight(params.integer("height"), 1);
      const { validators } = node.validators.at(height);
      const page = requestedPage(validators, params);
      return {
        block_height: String(height),
        validators: page.map((v) => ({
          ...json.validatorJson(v),
          voting_power: String(v.votingPower),
          proposer_priority: "0",
        })),
        count: String(page.length),
        total: String(validators.length),
      };
    }),
    abci_info: method("", () => ({
      response: {
        data: node.profile.name,
        version: `${node.profile.appVersion}.0.0`,
        app_version: String(node.profile.appVersion),
        last_block_height: String(view.executedHeight),
        last_block_app_hash: toBase64(view.block(view.executedHeight).appHash),
      },
    })),
    abci_query: method("path data height prove", (params) => {
      const data = params.bytes("data", "hex");
      const { error, key, value, proof, height } = queries.abci(
        params.text("path"),
        data,
        params.integer("height") ?? 0,
        params.flag("prove"),
      );
      return {
        response: {
          code: error?.code ?? 0,
          log: error?.message ?? "",
          info: "",
          index: "0",
          key: json.base64OrNull(key),
          value: json.base64OrNull(value),
          proofOps: proof ? { ops: proof.map(protoJson) } : null,
          height: String(height),
          codespace: error?.codespace ?? "",
        },
      };
    }),
    broadcast_evidence: method("evidence", () => {
      throw new Error("failed to add evidence: the simulator has no evidence pool");
    }),
  };
}

function blockMethods(view: NodeView): Record<string, Method> {
  const requested = (params: Params): CommittedBlock => view.block(params.integer("height"));
  const whole = (block: CommittedBlock): JsonObject =>
    json.blockJson(view.wholeBlock(block), block.commit.blockId);
  const byHash = (hash: Uint8Array): CommittedBlock | undefined => {
    const height = view.heights().findLast((at) => equalBytes(view.block(at).commit.blockId.hash, hash));
    return height === undefined ? undefined : view.block(height);
  };
  return {
    block: method("height", (params) => whole(requested(params))),
    header: method("height", (params) => ({ header: json.headerJson(requested(params).header) })),
    block_by_hash: method("hash", (params) => {
      const block = byHash(params.bytes("hash", "base64"));
      return block ? whole(block) : { block_id: { hash: "", parts: { total: 0, hash: "" } }, block: null };
    }),
    header_by_hash: method("hash", (params) => {
      const block = byHash(params.bytes("hash", "hex"));
      return { header: block ? json.headerJson(block.header) : null };
    }),
    commit: method("height", (params) => {
      const { header, commit, height } = requested(params);
      return {
        signed_header: { header: json.headerJson(header), commit: json.commitJson(commit) },
        canonical: height < view.height,
      };
    }),
    block_results: method("height", (params) => {
      const { height, txs, events: own, appHash } = requested(params);
      const { discardResults, heavyBlock } = view.faults.current;
      if (discardResults) throw new Error("node is not persisting finalize block responses");
      if (height > view.executedHeight) throw new Error(`could not find results for height #${height}`);
      const padding = heavyBlock?.height === height ? heavyBlock.bytes : 0;
      if (padding === undefined) return new Promise(() => undefined);
      const filler = { type: "distribution", attributes: [{ key: "amount", value: "0".repeat(padding) }] };
      const events = padding > 0 ? [...own, filler] : own;
      return {
        height: String(height),
        txs_results: txs.length > 0 ? txs.map(({ result }) => json.resultJson(result)) : null,
        finalize_block_events: events.length > 0 ? indexedEvents(events) : null,
        validator_updates: null,
        // The SDK repeats the parameters in every block, in an encoding that leaves out zeros.
        consensus_param_updates: { ...json.consensusParamsJson(view.node.profile), abci: {} },
        app_hash: toBase64(appHash),
      };
    }),
    blockchain: method("minHeight maxHeight", (params) => {
      const [low = 0, high = 0] = [params.integer("minHeight"), params.integer("maxHeight")];
      if (low < 0 || high < 0) throw new Error("heights must be non-negative");
      const max = Math.min(high || view.height, view.height);
      const min = Math.max(low, view.lowest, max - MAX_BLOCK_METAS + 1);
      if (min > max) throw new Error(`min height ${min} can't be greater than max height ${max}`);
      const metas = Array.from({ length: max - min + 1 }, (_, back) =>
        json.blockMetaJson(view.block(max - back)),
      );
      return { last_height: String(view.height), block_metas: metas };
    }),
    block_search: method("query page per_page order_by", (params) => {
      const heights = ordered(view.searchBlocks(params.text("query")), params.text("order_by") || "desc");
      return {
        blocks: requestedPage(heights, params).map((height) => whole(view.block(height))),
        total_count: String(heights.length),
      };
    }),
  };
}

function txMethods(view: NodeView): Record<string, Method> {
  const { mempool } = view.node;
  const describe = (tx: TxRecord, params: Params): JsonObject =>
    json.txJson(tx, params.flag("prove") ? view.block(tx.height) : undefined);
  const broadcast = (answer: (result: TxResult, hash: string) => unknown): Method =>
    method("tx", (params) => {
      const bytes = params.bytes("tx", "base64");
      return answer(view.broadcast(bytes), txHash(bytes));
    });
  const unconfirmed = (count: number, txs: string[] | null): JsonObject => ({
    n_txs: String(count),
    total: String(mempool.pending.size),
    total_bytes: String(mempool.bytes),
    txs,
  });
  return {
    broadcast_tx_async: broadcast((_, hash) => ({ code: 0, data: "", log: "", codespace: "", hash })),
    broadcast_tx_sync: broadcast(({ code, log, codespace }, hash) => ({
      code,
      data: "",
      log,
      codespace,
      hash,
    })),
    broadcast_tx_commit: broadcast(async (checked, hash) => {
      const tx = checked.code === 0 ? await inclusion(view.node, hash, COMMIT_TIMEOUT_MS) : undefined;
      const result = tx?.result ?? {
        ...checked,
        code: 0,
        codespace: "",
        log: "",
        gasWanted: 0,
        gasUsed: 0,
        events: [],
      };
      return {
        check_tx: json.resultJson(checked),
        tx_result: json.resultJson(result),
        hash,
        height: String(tx?.height ?? 0),
      };
    }),
    num_unconfirmed_txs: method("", () => unconfirmed(mempool.pending.size, null)),
    unconfirmed_txs: method("limit", (params) => {
      const txs = pageOf([...mempool.pending.values()], { perPage: params.integer("limit") });
      return unconfirmed(
        txs.length,
        txs.map(({ bytes }) => toBase64(bytes)),
      );
    }),
    tx: method("hash prove", (params) => {
      const hash = toUpperHex(params.bytes("hash", "base64"));
      const tx = view.tx(hash);
      if (!tx) throw new Error(`tx (${hash}) not found`);
      return describe(tx, params);
    }),
    tx_search: method("query prove page per_page order_by", (params) => {
      const txs = ordered(view.searchTxs(params.text("query")), params.text("order_by") || "asc");
      return {
        txs: requestedPage(txs, params).map((tx) => describe(tx, params)),
        total_count: String(txs.length),
      };
    }),
  };
}

function status(view: NodeView): JsonObject {
  const { defaultNodeId, channels, ...info } = nodeInfo(view);
  const summary = (name: string, { commit, header }: CommittedBlock): JsonObject => ({
    [`${name}_block_hash`]: toUpperHex(commit.blockId.hash),
    [`${name}_app_hash`]: toUpperHex(header.appHash),
    [`${name}_block_height`]: String(header.height),
    [`${name}_block_time`]: json.timeOf(header),
  });
  const own = view.node.validators.at(1).proposer;
  return {
    node_info: {
      ...protoJson(info),
      id: defaultNodeId,
      channels: toHex(channels),
    },
    sync_info: {
      ...summary("latest", view.block()),
      ...summary("earliest", view.block(view.lowest)),
      catching_up: view.faults.current.catchingUp ?? false,
    },
    validator_info: { ...json.validatorJson(own), voting_power: String(own.votingPower) },
  };
}

function requestedPage<T>(items: readonly T[], params: Params): T[] {
  return pageOf(items, { page: params.integer("page"), perPage: params.integer("per_page") });
}

function ordered<T>(ascending: T[], order: string): T[] {
  if (order !== "asc" && order !== "desc")
    throw new Error("expected order_by to be either `asc` or `desc` or empty");
  return order === "asc" ? ascending : ascending.reverse();
}
