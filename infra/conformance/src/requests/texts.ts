// The other real texts and codes that a client acts on: those of transactions, and those that the simulator is not asked for here.

import type { FailureKind } from "../../../../relayer/src/tx/failures.ts";
import type { NODE_TEXTS } from "../../../../sdk/src/chain/node-texts.ts";
import type { Source } from "./sources.ts";

export interface RealText {
  readonly text: string;
  /** `codespace/code`, where a transaction's result has one. */
  readonly code?: string;
  /** What the SDK takes it for. */
  readonly means?: keyof typeof NODE_TEXTS;
  /** What the relayer takes it for. */
  readonly kind?: FailureKind;
  readonly source: Source;
}

const ANTE = "sdk:x/auth/ante";
const OSMOSIS_FEES = "osmosis:x/txfees/keeper/feedecorator.go";
const CHANNEL = "ibc:modules/core/04-channel";
const IN_MESSAGE = "failed to execute message; message index: 0";

export const TEXTS: readonly RealText[] = [
  // The mempool.
  {
    text: "tx already exists in cache",
    means: "alreadyInMempool",
    kind: "known",
    source: "comet:mempool/errors.go",
  },
  { text: "tx already in mempool", code: "sdk/19", kind: "known", source: "sdk:types/errors/errors.go" },
  {
    text: "Tx too large. Max size is 1048576, but got 1048577",
    means: "tooLarge",
    kind: "too_large",
    source: "comet:mempool/errors.go",
  },
  {
    text: "tx too large",
    code: "sdk/21",
    means: "tooLarge",
    kind: "too_large",
    source: "sdk:types/errors/errors.go",
  },
  {
    text: "error reading request body: http: request body too large",
    means: "tooLarge",
    kind: "too_large",
    source: "comet:rpc/jsonrpc/server/http_server.go",
  },
  {
    text: "gas wanted 7000000 is greater than max gas 6000000",
    kind: "too_large",
    source: "comet:mempool/mempool.go",
  },
  {
    text: "mempool is full: number of txs 5000 (max: 5000), total txs bytes 1 (max: 2)",
    kind: "mempool_full",
    source: "comet:mempool/errors.go",
  },
  { text: "mempool is full", code: "sdk/20", kind: "mempool_full", source: "sdk:types/errors/errors.go" },
  {
    text: "mempool is still rechecking after a new committed block, so it is considered as full",
    kind: "mempool_full",
    source: "comet:mempool/errors.go",
  },
  {
    text: "pool reached max tx capacity",
    code: "undefined/1",
    kind: "mempool_full",
    source: "sdk:types/mempool/mempool.go",
  },

  // Before any message runs.
  {
    text: "tx gas limit 7000000 exceeds block max gas 6000000: invalid gas limit",
    code: "sdk/41",
    kind: "too_large",
    source: `${ANTE}/setup.go`,
  },
  {
    text: "Too much gas wanted: 70000000, maximum is 60000000: out of gas",
    code: "sdk/11",
    kind: "too_large",
    source: OSMOSIS_FEES,
  },
  {
    text: "block height: 9, timeout height: 8: tx timeout height",
    code: "sdk/30",
    kind: "stale",
    source: `${ANTE}/basic.go`,
  },
  {
    text: "account sequence mismatch, expected 5, got 4: incorrect account sequence",
    code: "sdk/32",
    means: "wrongSequence",
    kind: "sequence",
    source: `${ANTE}/sigverify.go`,
  },
  {
    text: "signature verification failed; please verify account number (1), sequence (2) and chain-id (c): unauthorized",
    code: "sdk/4",
    kind: "account",
    source: `${ANTE}/sigverify.go`,
  },
  {
    text: "insufficient fees; got: 1uscrt required: 2uscrt: insufficient fee",
    code: "sdk/13",
    kind: "low_fee",
    source: `${ANTE}/validator_tx_fee.go`,
  },
  {
    text: "insufficient fees; got: 1uosmo which converts to 1uosmo. required: 2uosmo: insufficient fee",
    code: "sdk/13",
    kind: "low_fee",
    source: OSMOSIS_FEES,
  },
  {
    text: "spendable balance 1uosmo is smaller than 2uosmo: insufficient funds",
    code: "sdk/5",
    means: "insufficientFunds",
    kind: "account",
    source: "sdk:x/bank/keeper/send.go",
  },
  {
    text: "fee payer address: a does not exist: unknown address",
    code: "sdk/9",
    kind: "account",
    source: `${ANTE}/fee.go`,
  },
  {
    text: "fee grants are not enabled: invalid request",
    code: "sdk/18",
    kind: "account",
    source: `${ANTE}/fee.go`,
  },
  {
    text: "fee grants is not enabled: invalid request",
    code: "sdk/18",
    kind: "account",
    source: OSMOSIS_FEES,
  },
  {
    text: "a does not allow to pay fees for b: fee-grant not found: not found",
    code: "sdk/38",
    kind: "account",
    source: `${ANTE}/fee.go`,
  },
  {
    text: "a not allowed to pay fees from b: fee-grant not found: not found",
    code: "sdk/38",
    kind: "account",
    source: OSMOSIS_FEES,
  },
  { text: "fee limit exceeded", code: "feegrant/2", kind: "account", source: "sdk:x/feegrant/errors.go" },
  { text: "fee allowance expired", code: "feegrant/3", kind: "account", source: "sdk:x/feegrant/errors.go" },
  {
    text: "packet messages are redundant",
    code: "channel/22",
    kind: "redundant",
    source: `${CHANNEL}/types/errors.go`,
  },

  // Messages.
  {
    text: "out of gas in location: wasm contract; gasWanted: 1, gasUsed: 2: out of gas",
    code: "sdk/11",
    kind: "out_of_gas",
    source: "sdk:baseapp/recovery.go",
  },
  {
    text: "recovered: a runtime error\nstack:\n: panic",
    code: "undefined/111222",
    kind: "other",
    source: "sdk:baseapp/recovery.go",
  },
  {
    text: `${IN_MESSAGE}: timeout not reached`,
    code: "channel/39",
    kind: "timing",
    source: `${CHANNEL}/types/errors.go`,
  },
  {
    text: `${IN_MESSAGE}: timeout elapsed`,
    code: "channel/40",
    kind: "timing",
    source: `${CHANNEL}/types/errors.go`,
  },
  {
    text: "packet timeout has not been reached for height or timestamp",
    kind: "timing",
    source: "olderIbc:modules/core/04-channel/keeper/timeout.go",
  },
  {
    text: `${IN_MESSAGE}: consensus state not found`,
    code: "client/7",
    kind: "client",
    source: "ibc:modules/core/02-client/types/errors.go",
  },
  {
    text: `${IN_MESSAGE}: client state height < proof height (1 < 2), please ensure the client has been updated: invalid height`,
    code: "ibc/9",
    kind: "client",
    source: "ibc:modules/light-clients/07-tendermint/client_state.go",
  },
  {
    text: `${IN_MESSAGE}: cannot send packet using client (07-tendermint-2) with status Expired: client state is not active`,
    code: "client/29",
    means: "clientNotActive",
    kind: "client",
    source: `${CHANNEL}/keeper/packet.go`,
  },
  {
    text: `${IN_MESSAGE}: channel is not OPEN (got STATE_CLOSED): invalid channel state`,
    code: "channel/5",
    means: "channelNotOpen",
    source: `${CHANNEL}/keeper/packet.go`,
  },
  {
    text: `${IN_MESSAGE}: rate limit SendPacket failed to authorize transfer: rate limit exceeded`,
    means: "rateLimited",
    source: "osmosis:x/ibc-rate-limit/ics4_wrapper.go",
  },

  // Contracts.
  {
    text: `${IN_MESSAGE}: encrypted: QUJD+/8=: execute contract failed`,
    code: "compute/3",
    means: "contractError",
    source: "secret:go-cosmwasm/types/stderror.go",
  },
  {
    text: "encrypted: QUJD+/8=: query contract failed: unknown request",
    means: "contractError",
    source: "secret:go-cosmwasm/types/stderror.go",
  },
  {
    text: "codespace compute code 4: query contract failed: encrypted: QUJD+/8=",
    means: "contractError",
    source: "secret:go-cosmwasm/types/stderror.go",
  },
  {
    text: "Execution error: Enclave: failed to validate transaction: query contract failed",
    means: "wrongCodeHash",
    source: "secret:cosmwasm/enclaves/ffi-types/src/types.rs",
  },

  // A node that lacks something.
  { text: "could not find results for height #9", source: "comet:state/errors.go" },
  { text: "could not find validator set for height #9", source: "comet:state/errors.go" },
  {
    text: "tx search is not supported via the postgres event sink",
    source: "comet:state/indexer/sink/psql/psql.go",
  },
];
