import { ConfigRequest, ConfigResponse } from "cosmjs-types/cosmos/base/node/v1beta1/query";
import * as service from "cosmjs-types/cosmos/base/tendermint/v1beta1/query";
import type { DefaultNodeInfo } from "cosmjs-types/tendermint/p2p/types";
import { blockIDFlagToJSON } from "cosmjs-types/tendermint/types/validator";
import { formatDecimal, parseDecimal } from "../app/decimal.ts";
import {
  defineQuery,
  encodeAddress,
  type JsonObject,
  messageOf,
  protoJson,
  type QueryDefinition,
  QueryError,
  sha256,
  toHex,
} from "../app/index.ts";
import { BLOCK_PROTOCOL } from "../consensus/node.ts";
import type { NodeView } from "./view.ts";

const SERVICE = "/cosmos.base.tendermint.v1beta1.Service";
const ROUTE = "/cosmos/base/tendermint/v1beta1";
const SDK_VERSION = "v0.50.14";
const IBC_VERSION = "v8.7.0";

export function nodeInfo({ node: { profile }, faults }: NodeView): DefaultNodeInfo {
  return {
    protocolVersion: { p2p: 8n, block: BLOCK_PROTOCOL, app: profile.appVersion },
    defaultNodeId: toHex(sha256(profile.chainId).subarray(0, 20)),
    listenAddr: "tcp://127.0.0.1:0",
    network: profile.chainId,
    version: profile.cometVersion,
    channels: Buffer.from("40202122233038606100", "hex"),
    moniker: "sealgate-simulator",
    other: { txIndex: faults.current.indexerOff ? "off" : "on", rpcAddress: "tcp://127.0.0.1:0" },
  };
}

export function nodeService(view: NodeView): QueryDefinition[] {
  const { profile } = view.node;
  // The versions that are simulated. Relayers choose their dialect by them.
  const dependencies = {
    "github.com/cosmos/cosmos-sdk": SDK_VERSION,
    "github.com/cosmos/ibc-go/v8": IBC_VERSION,
    "github.com/cometbft/cometbft": `v${profile.cometVersion}`,
  };
  return [
    defineQuery({
      path: `${SERVICE}/GetNodeInfo`,
      rest: `${ROUTE}/node_info`,
      request: service.GetNodeInfoRequest,
      response: service.GetNodeInfoResponse,
      handle: () => ({
        defaultNodeInfo: nodeInfo(view),
        applicationVersion: service.VersionInfo.fromPartial({
          name: profile.name,
          appName: "sealgate-simulator",
          version: `${profile.appVersion}.0.0`,
          buildDeps: Object.entries(dependencies).map(([path, version]) => ({ path, version })),
          cosmosSdkVersion: SDK_VERSION,
        }),
      }),
    }),
    defineQuery({
      path: `${SERVICE}/GetSyncing`,
      rest: `${ROUTE}/syncing`,
      request: service.GetSyncingRequest,
      response: service.GetSyncingResponse,
      handle: () => ({ syncing: view.faults.current.catchingUp ?? false }),
    }),
    defineQuery({
      path: `${SERVICE}/GetLatestBlock`,
      rest: `${ROUTE}/blocks/latest`,
      request: service.GetLatestBlockRequest,
      response: service.GetLatestBlockResponse,
      json: blockJson,
      handle: () => blockResponse(view, view.height),
    }),
    defineQuery({
      path: `${SERVICE}/GetBlockByHeight`,
      rest: `${ROUTE}/blocks/{height}`,
      request: service.GetBlockByHeightRequest,
      response: service.GetBlockByHeightResponse,
      json: blockJson,
      handle: (_, { height }) => blockResponse(view, Number(height)),
    }),
    defineQuery({
      path: "/cosmos.base.node.v1beta1.Service/Config",
      rest: "/cosmos/base/node/v1beta1/config",
      request: ConfigRequest,
      response: ConfigResponse,
      handle: () =>
        ConfigResponse.fromPartial({
          minimumGasPrice: formatDecimal(parseDecimal(profile.minGasPrice)) + profile.denom,
        }),
    }),
  ];
}

function blockResponse(view: NodeView, height: number): service.GetLatestBlockResponse {
  try {
    const committed = view.block(height);
    const block = view.wholeBlock(committed);
    const proposerAddress = encodeAddress(`${view.node.profile.prefix}valcons`, block.header.proposerAddress);
    return {
      blockId: committed.commit.blockId,
      block,
      sdkBlock: { ...block, header: { ...block.header, proposerAddress } },
    };
  } catch (error) {
    throw new QueryError("InvalidArgument", messageOf(error));
  }
}

function blockJson({ blockId, block, sdkBlock }: service.GetLatestBlockResponse): JsonObject {
  const signatures = block?.lastCommit?.signatures.map((vote) => ({
    ...vote,
    blockIdFlag: blockIDFlagToJSON(vote.blockIdFlag),
  }));
  const lastCommit = { ...block?.lastCommit, signatures };
  return protoJson({ blockId, block: { ...block, lastCommit }, sdkBlock: { ...sdkBlock, lastCommit } });
}
