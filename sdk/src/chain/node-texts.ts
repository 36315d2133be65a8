// Every text of a node that the SDK acts on. Secret words a query's error in two ways, through ABCI or
// through gRPC. infra/conformance/src/requests has the real answers and their sources, and replays them.

export const NODE_TEXTS = {
  // What is absent. The HTTP status does not tell: Secret answers 400 or 500, and any proxy can answer 404.
  noAccount: /account \S+ not found/,
  noTrace: /denomination trace not found/,
  noChannel: /channel not found/,
  noContract: /\bnot found: unknown request$|codespace compute code 9: not found/,
  noLabel: /unknown address/,
  noCode: /failed to get code info for code id/,
  noTransaction: /tx \(\w+\) not found/,
  noSuchQuery: /unknown query path/,
  prunedHeight: /failed to load state at height|version does not exist/,

  // Contract calls.
  contractError: /encrypted: ([A-Za-z0-9+/=]+)(?::|$)/,
  wrongCodeHash: /Enclave: failed to validate transaction/,
  wrongTransactionKey: /Enclave: failed to decrypt data/,
  noEnclave: /not supported on non-SGX node/,

  // Transactions.
  alreadyInMempool: /tx already exists in cache/,
  tooLarge: /too large|HTTP 413/i,
  wrongSequence: /account sequence mismatch, expected (\d+), got (\d+)/,
  insufficientFunds: /insufficient funds/,
  channelNotOpen: /channel is not OPEN/,
  clientNotActive: /cannot send packet using client \S+ with status (\w+)/,
  rateLimited: /rate limit exceeded/,
} as const;
