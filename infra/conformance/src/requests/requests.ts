// Every request that a client of ours makes of a chain. The app and the clerk make theirs through the SDK.
import type { Source } from "./sources.ts";

export type Client = "sdk" | "cli" | "relayer";

export interface NodeRequest {
  /** A method of CometBFT's RPC, or a path for `abci_query`. */
  readonly name: string;
  /** The same query's REST routes, with `*` for a parameter. */
  readonly rest?: readonly string[];
  readonly by: readonly Client[];
  /** A library makes it, so our source does not name it. */
  readonly through?: "ts-relayer";
  readonly source: Source;
  /** How an absent thing or a long list is answered, where that is no error. refusals.ts has the errors. */
  readonly note?: string;
}

type Entry = Omit<NodeRequest, "name" | "source">;

function service(prefix: string, source: Source, entries: Record<string, Entry>): NodeRequest[] {
  return Object.entries(entries).map(([method, entry]) => ({ name: prefix + method, source, ...entry }));
}

const PAGED = "Paged by `next_key`, 100 at a time by default.";
const CHANNEL = "/ibc/core/channel/v1/channels/*/ports/transfer";

export const REQUESTS: readonly NodeRequest[] = [
  ...service("", "comet:rpc/core/status.go", {
    status: {
      by: ["sdk", "cli", "relayer"],
      note: "It names a block before the application has executed it.",
    },
  }),
  ...service("", "comet:rpc/core/abci.go", {
    abci_query: {
      by: ["sdk", "cli", "relayer"],
      note: "A query's error is a `code` and a `log` in a good reply.",
    },
  }),
  ...service("", "comet:rpc/core/tx.go", {
    tx: { by: ["sdk", "relayer"] },
    tx_search: { by: ["sdk", "relayer"], note: "Pages of at most 100. No match is an empty first page." },
  }),
  ...service("", "comet:rpc/core/blocks.go", {
    block: { by: ["relayer"] },
    block_results: { by: ["relayer"] },
    commit: { by: ["relayer"] },
  }),
  ...service("", "comet:rpc/core/consensus.go", {
    validators: { by: ["relayer"], note: "Pages of at most 100, with the `total`." },
    consensus_params: { by: ["relayer"] },
  }),
  ...service("", "comet:rpc/core/mempool.go", {
    broadcast_tx_sync: {
      by: ["sdk", "relayer"],
      note: "The application's no is a `code`, the mempool's an error.",
    },
  }),
  ...service("", "comet:rpc/core/events.go", {
    subscribe: { by: ["sdk", "relayer"], note: "On the WebSocket, five for each client." },
  }),

  ...service("/store/", "sdk:store/rootmulti/store.go", {
    "ibc/key": { by: ["relayer"], note: "An absent key is an empty value, with a proof of its absence." },
  }),
  ...service("/cosmos.base.tendermint.v1beta1.Service/", "sdk:client/grpc/cmtservice/service.go", {
    GetNodeInfo: { by: ["sdk", "cli"], rest: ["/cosmos/base/tendermint/v1beta1/node_info"] },
    GetLatestBlock: { by: ["sdk"], rest: ["/cosmos/base/tendermint/v1beta1/blocks/latest"] },
  }),
  ...service("/cosmos.tx.v1beta1.Service/", "sdk:x/auth/tx/service.go", {
    Simulate: {
      by: ["sdk", "relayer"],
      rest: ["/cosmos/tx/v1beta1/simulate"],
      note: "A failure has the transaction's text, and not its code.",
    },
  }),
  ...service("/cosmos.auth.v1beta1.Query/", "sdk:x/auth/keeper/grpc_query.go", {
    Account: { by: ["sdk", "relayer"], rest: ["/cosmos/auth/v1beta1/accounts/*"] },
    Bech32Prefix: { by: ["cli"], rest: ["/cosmos/auth/v1beta1/bech32"] },
    ModuleAccounts: { by: ["sdk"], rest: ["/cosmos/auth/v1beta1/module_accounts"], note: "Not paged." },
    Params: { by: ["relayer"] },
  }),
  ...service("/cosmos.bank.v1beta1.Query/", "sdk:x/bank/keeper/grpc_query.go", {
    AllBalances: {
      by: ["sdk"],
      rest: ["/cosmos/bank/v1beta1/balances/*"],
      note: `${PAGED} A new account has none.`,
    },
    Balance: { by: ["relayer"], note: "A new account has 0." },
    SupplyOf: {
      by: ["sdk"],
      rest: ["/cosmos/bank/v1beta1/supply/by_denom"],
      note: "An unknown denom has 0.",
    },
    DenomOwners: { by: ["sdk"], rest: ["/cosmos/bank/v1beta1/denom_owners/*"], note: PAGED },
    DenomOwnersByQuery: { by: ["sdk"], rest: ["/cosmos/bank/v1beta1/denom_owners_by_query"], note: PAGED },
  }),
  ...service("/cosmos.staking.v1beta1.Query/", "sdk:x/staking/keeper/grpc_query.go", {
    Validators: { by: ["sdk"], rest: ["/cosmos/staking/v1beta1/validators"], note: PAGED },
    ValidatorDelegations: {
      by: ["sdk"],
      rest: ["/cosmos/staking/v1beta1/validators/*/delegations"],
      note: PAGED,
    },
    Params: { by: ["relayer"], through: "ts-relayer" },
  }),
  ...service("/cosmos.feegrant.v1beta1.Query/", "sdk:x/feegrant/keeper/grpc_query.go", {
    Allowance: { by: ["relayer"] },
  }),

  ...service("/ibc.core.client.v1.Query/", "ibc:modules/core/02-client/keeper/grpc_query.go", {
    ClientState: { by: ["relayer"] },
    ConsensusState: { by: ["cli", "relayer"] },
    ClientStatus: { by: ["sdk"], rest: ["/ibc/core/client/v1/client_status/*"] },
  }),
  ...service("/ibc.core.connection.v1.Query/", "ibc:modules/core/03-connection/keeper/grpc_query.go", {
    Connection: { by: ["relayer"] },
  }),
  ...service("/ibc.core.channel.v1.Query/", "ibc:modules/core/04-channel/keeper/grpc_query.go", {
    Channel: { by: ["sdk", "cli", "relayer"], rest: [CHANNEL] },
    ChannelClientState: { by: ["sdk", "cli"], rest: [`${CHANNEL}/client_state`] },
    PacketCommitments: { by: ["relayer"], note: `${PAGED} Sequences are in the order of their text.` },
    PacketAcknowledgements: { by: ["relayer"], note: "Not paged when it is given sequences." },
    UnreceivedPackets: { by: ["relayer"] },
    UnreceivedAcks: { by: ["relayer"] },
    NextSequenceSend: { by: ["relayer"] },
  }),
  ...service("/ibc.applications.transfer.v1.Query/", "ibc:modules/apps/transfer/keeper/grpc_query.go", {
    DenomTrace: { by: ["sdk"], rest: ["/ibc/apps/transfer/v1/denom_traces/*"] },
  }),

  ...service("/osmosis.txfees.v1beta1.Query/", "osmosis:x/txfees/keeper/grpc_query.go", {
    GetEipBaseFee: { by: ["sdk", "relayer"], rest: ["/osmosis/txfees/v1beta1/cur_eip_base_fee"] },
  }),
  ...service("/osmosis.superfluid.Query/", "osmosis:x/superfluid/keeper/grpc_query.go", {
    AllIntermediaryAccounts: {
      by: ["sdk"],
      rest: ["/osmosis/superfluid/v1beta1/all_intermediary_accounts"],
      note: "Later pages repeat the first, so all are asked for in one.",
    },
  }),

  ...service("/secret.registration.v1beta1.Query/", "secret:x/registration/internal/keeper/querier.go", {
    TxKey: { by: ["sdk", "cli", "relayer"], rest: ["/registration/v1beta1/tx-key"] },
  }),
  ...service("/secret.compute.v1beta1.Query/", "secret:x/compute/internal/keeper/querier.go", {
    QuerySecretContract: { by: ["sdk"], rest: ["/compute/v1beta1/query/*"] },
    Codes: { by: ["sdk"], rest: ["/compute/v1beta1/codes"], note: "Not paged." },
    CodeHashByCodeId: { by: ["sdk"], rest: ["/compute/v1beta1/code_hash/by_code_id/*"] },
    CodeHashByContractAddress: {
      by: ["sdk", "relayer"],
      rest: ["/compute/v1beta1/code_hash/by_contract_address/*"],
    },
    ContractInfo: { by: ["sdk"], rest: ["/compute/v1beta1/info/*"] },
    ContractsByCodeId: {
      by: ["sdk"],
      rest: ["/compute/v1beta1/contracts/*"],
      note: "Not paged, and the node reads every contract of the chain.",
    },
    AddressByLabel: {
      by: ["sdk"],
      rest: ["/compute/v1beta1/contract_address/*"],
      note: "A label with a slash matches no route.",
    },
  }),
];
