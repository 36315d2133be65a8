// What a real node answers when a thing is absent or a query fails. The simulator must say the same, to the letter.
import type { FaultSettings } from "@sealgate/devnet";
import type { NODE_TEXTS } from "../../../../sdk/src/chain/node-texts.ts";
import type { Source } from "./sources.ts";

export interface Refusal {
  readonly chain: "source" | "secret";
  readonly faults?: FaultSettings;
  /** A REST path, or an RPC method with its parameters. `{contract}` is a contract that exists. */
  readonly ask: string | readonly [method: string, params: object];
  /** The height header. */
  readonly height?: number;
  /** Of REST. */
  readonly status?: number;
  /** `#` stands for a height. */
  readonly text: string;
  /** What the SDK takes it for. */
  readonly means?: keyof typeof NODE_TEXTS;
  readonly source: Source;
}

const OSMO_ADDRESS = "osmo1qyqszqgpqyqszqgpqyqszqgpqyqszqgp6gjwmw";
const SECRET_ADDRESS = "secret1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq3x5k6p";
const HASH = "0".repeat(64);
const QUERIER = "secret:x/compute/internal/keeper/querier.go";
const KEEPER = "secret:x/compute/internal/keeper/keeper.go";

/**
 * Secret's REST goes through ABCI by default, and through gRPC with `grpc.concurrency`, as on LocalSecret.
 * The wordings come from client/grpc_query.go, client/query.go, baseapp/abci.go and errors/errors.go of its SDK.
 */
function bothWays(
  refusal: Pick<Refusal, "ask" | "means" | "source" | "faults">,
  [abciStatus, abciText]: readonly [number, string],
  [grpcStatus, grpcText]: readonly [number, string],
): Refusal[] {
  const faults = { ...refusal.faults, grpcConcurrency: true };
  return [
    { ...refusal, chain: "secret", status: abciStatus, text: abciText },
    { ...refusal, chain: "secret", faults, status: grpcStatus, text: grpcText },
  ];
}

/** An error that is registered with a codespace, with the detail that it is wrapped in. */
function registered(
  refusal: Parameters<typeof bothWays>[0],
  code: string,
  root: string,
  detail?: string,
): Refusal[] {
  const parts = detail === undefined ? [root] : [detail, root];
  return bothWays(
    refusal,
    [500, [...parts, "unknown request"].join(": ")],
    [500, [`codespace ${code}`, ...parts.toReversed()].join(": ")],
  );
}

/** A gRPC status of NotFound, on both chains. */
function notFound(refusal: Parameters<typeof bothWays>[0], text: string): Refusal[] {
  const onOsmosis = (written: string): string => written.replace(SECRET_ADDRESS, OSMO_ADDRESS);
  return [
    { ...refusal, chain: "source", ask: onOsmosis(String(refusal.ask)), status: 404, text: onOsmosis(text) },
    ...bothWays(refusal, [404, `rpc error: code = NotFound desc = ${text}: key not found`], [404, text]),
  ];
}

export const REFUSALS: readonly Refusal[] = [
  ...registered(
    { ask: "/compute/v1beta1/contract_address/free", means: "noLabel", source: QUERIER },
    "sdk code 9",
    "unknown address",
    "free",
  ),
  ...[`info/${SECRET_ADDRESS}`, `code_hash/by_contract_address/${SECRET_ADDRESS}`, "contracts/99"].flatMap(
    (path) =>
      registered(
        { ask: `/compute/v1beta1/${path}`, means: "noContract", source: QUERIER },
        "compute code 9",
        "not found",
      ),
  ),
  ...registered(
    { ask: `/compute/v1beta1/query/${SECRET_ADDRESS}?query=e30=`, means: "noContract", source: KEEPER },
    "compute code 9",
    "not found",
    "contract",
  ),
  ...bothWays(
    { ask: "/compute/v1beta1/code_hash/by_code_id/99", means: "noCode", source: KEEPER },
    [400, "failed to get code info for code id 99: invalid request"],
    [500, "failed to get code info for code id 99"],
  ),
  ...registered(
    {
      ask: "/compute/v1beta1/query/{contract}?query={undecryptable}",
      means: "wrongTransactionKey",
      source: "secret:cosmwasm/enclaves/ffi-types/src/types.rs",
    },
    "compute code 4",
    "query contract failed",
    "Execution error: Enclave: failed to decrypt data",
  ),
  ...registered(
    {
      ask: "/compute/v1beta1/query/{contract}?query=e30=",
      faults: { withoutSgx: true },
      means: "noEnclave",
      source: "secret:go-cosmwasm/api/lib.go",
    },
    "compute code 4",
    "query contract failed",
    "secret contract query not supported on non-SGX node",
  ),
  ...notFound(
    {
      ask: `/cosmos/auth/v1beta1/accounts/${SECRET_ADDRESS}`,
      means: "noAccount",
      source: "sdk:x/auth/keeper/grpc_query.go",
    },
    `account ${SECRET_ADDRESS} not found`,
  ),
  ...notFound(
    {
      ask: `/ibc/apps/transfer/v1/denom_traces/${HASH}`,
      means: "noTrace",
      source: "ibc:modules/apps/transfer/keeper/grpc_query.go",
    },
    `${HASH}: denomination trace not found`,
  ),
  ...notFound(
    {
      ask: "/ibc/core/channel/v1/channels/channel-9/ports/transfer",
      means: "noChannel",
      source: "ibc:modules/core/04-channel/keeper/grpc_query.go",
    },
    "port-id: transfer, channel-id channel-9: channel not found",
  ),
  ...notFound(
    {
      ask: "/ibc/core/client/v1/client_status/07-tendermint-9",
      source: "ibc:modules/core/02-client/keeper/grpc_query.go",
    },
    "07-tendermint-9: light client not found",
  ),
  {
    chain: "source",
    ask: "/cosmos/staking/v1beta1/validators",
    height: 999_999,
    status: 500,
    text: "codespace sdk code 26: invalid height: cannot query with height in the future; please provide a valid height",
    source: "sdk:baseapp/abci.go",
  },
  {
    chain: "source",
    faults: { keepStates: 1 },
    ask: "/cosmos/staking/v1beta1/validators",
    height: 1,
    status: 500,
    text: "codespace sdk code 18: invalid request: failed to load state at height 1; version does not exist (latest height: #)",
    means: "prunedHeight",
    source: "sdk:baseapp/abci.go",
  },
  {
    chain: "secret",
    ask: ["abci_query", { path: "/osmosis.superfluid.Query/AllIntermediaryAccounts", data: "" }],
    text: "unknown query path: unknown request",
    means: "noSuchQuery",
    source: "sdk:baseapp/abci.go",
  },
  {
    chain: "source",
    faults: { keepStates: 1 },
    ask: ["abci_query", { path: "/store/ibc/key", data: "00", height: "2", prove: true }],
    text: "proof is unexpectedly empty; ensure height has not been pruned: invalid request",
    source: "sdk:store/rootmulti/store.go",
  },
  ...(
    [
      [
        {},
        ["tx", { hash: Buffer.alloc(32).toString("base64") }],
        `tx (${HASH}) not found`,
        "rpc/core/tx.go",
        "noTransaction",
      ],
      [
        { indexerOff: true },
        ["tx_search", { query: "tx.height=1" }],
        "transaction indexing is disabled",
        "rpc/core/tx.go",
      ],
      [
        {},
        ["tx_search", { query: "tx.height=1", page: "2" }],
        "page should be within [1, 1] range, given 2",
        "rpc/core/env.go",
      ],
      [
        {},
        ["commit", { height: "999999" }],
        "height 999999 must be less than or equal to the current blockchain height #",
        "rpc/core/env.go",
      ],
      [
        { keepBlocks: 1 },
        ["block", { height: "1" }],
        "height 1 is not available, lowest height is #",
        "rpc/core/env.go",
      ],
      [
        { discardResults: true },
        ["block_results", { height: "2" }],
        "node is not persisting finalize block responses",
        "state/errors.go",
      ],
    ] as const
  ).map(
    ([faults, ask, text, file, means]): Refusal => ({
      chain: "source",
      faults,
      ask,
      text,
      means,
      source: `comet:${file}`,
    }),
  ),
];
