import { ChainError, defineError } from "../app/index.ts";

export const ibcErrors = {
  invalidSequence: defineError("ibc", 1, "invalid sequence"),
  unauthorized: defineError("ibc", 2, "unauthorized"),
  insufficientFunds: defineError("ibc", 3, "insufficient funds"),
  unknownRequest: defineError("ibc", 4, "unknown request"),
  invalidAddress: defineError("ibc", 5, "invalid address"),
  invalidCoins: defineError("ibc", 6, "invalid coins"),
  invalidRequest: defineError("ibc", 8, "invalid request"),
  invalidHeight: defineError("ibc", 9, "invalid height"),
  invalidVersion: defineError("ibc", 10, "invalid version"),
  invalidType: defineError("ibc", 12, "invalid type"),
  unpackAny: defineError("ibc", 14, "failed unpacking protobuf message from Any"),
  invalidId: defineError("host", 2, "invalid identifier"),
  capabilityNotFound: defineError("capability", 7, "capability not found"),
} as const;

export const clientErrors = {
  invalidClient: defineError("client", 3, "light client is invalid"),
  notFound: defineError("client", 4, "light client not found"),
  consensusStateNotFound: defineError("client", 7, "consensus state not found"),
  invalidConsensus: defineError("client", 8, "invalid consensus state"),
  invalidHeader: defineError("client", 12, "invalid client header"),
  invalidMisbehaviour: defineError("client", 13, "invalid light client misbehaviour"),
  notActive: defineError("client", 29, "client state is not active"),
} as const;

export const tendermintErrors = {
  invalidChainId: defineError("07-tendermint", 2, "invalid chain-id"),
  invalidTrustingPeriod: defineError("07-tendermint", 3, "invalid trusting period"),
  invalidUnbondingPeriod: defineError("07-tendermint", 4, "invalid unbonding period"),
  invalidHeaderHeight: defineError("07-tendermint", 5, "invalid header height"),
  invalidMaxClockDrift: defineError("07-tendermint", 7, "invalid max clock drift"),
  processedTimeNotFound: defineError("07-tendermint", 8, "processed time not found"),
  delayNotPassed: defineError("07-tendermint", 10, "packet-specified delay period has not been reached"),
  trustingPeriodExpired: defineError(
    "07-tendermint",
    11,
    "time since latest trusted state has passed the trusting period",
  ),
  invalidProofSpecs: defineError("07-tendermint", 13, "invalid proof specs"),
  invalidValidatorSet: defineError("07-tendermint", 14, "invalid validator set"),
} as const;

export const commitmentErrors = {
  invalidProof: defineError("commitment", 2, "invalid proof"),
  invalidMerkleProof: defineError("commitment", 4, "invalid merkle proof"),
} as const;

export const connectionErrors = {
  notFound: defineError("connection", 3, "connection not found"),
  pathsNotFound: defineError("connection", 4, "light client connection paths not found"),
  invalidState: defineError("connection", 6, "invalid connection state"),
  invalidCounterparty: defineError("connection", 7, "invalid counterparty connection"),
  invalidVersion: defineError("connection", 9, "invalid connection version"),
  negotiationFailed: defineError("connection", 10, "connection version negotiation failed"),
  invalidIdentifier: defineError("connection", 11, "invalid connection identifier"),
} as const;

export const channelErrors = {
  notFound: defineError("channel", 3, "channel not found"),
  invalidState: defineError("channel", 5, "invalid channel state"),
  invalidOrdering: defineError("channel", 6, "invalid channel ordering"),
  invalidCounterparty: defineError("channel", 7, "invalid counterparty channel"),
  sequenceSendNotFound: defineError("channel", 10, "sequence send not found"),
  invalidPacket: defineError("channel", 13, "invalid packet"),
  tooManyHops: defineError("channel", 15, "too many connection hops"),
  invalidAcknowledgement: defineError("channel", 16, "invalid acknowledgement"),
  acknowledgementExists: defineError("channel", 17, "acknowledgement for packet already exists"),
  invalidIdentifier: defineError("channel", 18, "invalid channel identifier"),
  redundant: defineError("channel", 22, "packet messages are redundant"),
  timeoutNotReached: defineError("channel", 39, "timeout not reached"),
  timeoutElapsed: defineError("channel", 40, "timeout elapsed"),
} as const;

export const transferErrors = {
  invalidDenom: defineError("transfer", 3, "invalid denomination for cross-chain transfer"),
  invalidVersion: defineError("transfer", 4, "invalid ICS20 version"),
  invalidAmount: defineError("transfer", 5, "invalid token amount"),
  traceNotFound: defineError("transfer", 6, "denomination trace not found"),
  invalidMemo: defineError("transfer", 11, "invalid memo"),
} as const;

/** An error that no module registered, such as CometBFT's: the chain reports `undefined`/1. */
export function plainError(message: string): ChainError {
  return new ChainError("undefined", 1, message);
}

/** Runs `action`, replacing a chain error by what `replace` makes of it. */
export function mapError<T>(replace: (error: ChainError) => ChainError, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ChainError ? replace(error) : error;
  }
}

/** Runs `action`, putting `context` in front of a chain error's text. */
export function within<T>(context: string, action: () => T): T {
  return mapError((error) => error.wrap(context), action);
}
