/** An error that the chain reports with a codespace and a code. Its text reads `detail: description`. */
export class ChainError extends Error {
  constructor(
    readonly codespace: string,
    readonly code: number,
    message: string,
    /** As a gRPC status words it: the same parts, innermost first. */
    readonly statusText = message,
  ) {
    super(message);
  }

  /** The same error with `context: ` in front, as Go's wrapping gives. */
  wrap(context: string): ChainError {
    return new ChainError(
      this.codespace,
      this.code,
      `${context}: ${this.message}`,
      `${this.statusText}: ${context}`,
    );
  }
}

/** Go panics here, so this is no ChainError: code that recovers from errors must let it pass. */
export class OutOfGas extends Error {
  constructor(readonly location: string) {
    super(`out of gas in location: ${location}`);
  }
}

export interface ErrorKind {
  (detail?: string): ChainError;
  is(error: unknown): error is ChainError;
}

export function defineError(codespace: string, code: number, description: string): ErrorKind {
  const make = (detail?: string): ChainError => {
    const root = new ChainError(codespace, code, description);
    return detail === undefined ? root : root.wrap(detail);
  };
  const is = (error: unknown): error is ChainError =>
    error instanceof ChainError && error.codespace === codespace && error.code === code;
  return Object.assign(make, { is });
}

export const sdkErrors = {
  txDecode: defineError("sdk", 2, "tx parse error"),
  unauthorized: defineError("sdk", 4, "unauthorized"),
  insufficientFunds: defineError("sdk", 5, "insufficient funds"),
  unknownRequest: defineError("sdk", 6, "unknown request"),
  invalidAddress: defineError("sdk", 7, "invalid address"),
  invalidPubKey: defineError("sdk", 8, "invalid pubkey"),
  unknownAddress: defineError("sdk", 9, "unknown address"),
  invalidCoins: defineError("sdk", 10, "invalid coins"),
  outOfGas: defineError("sdk", 11, "out of gas"),
  memoTooLarge: defineError("sdk", 12, "memo too large"),
  insufficientFee: defineError("sdk", 13, "insufficient fee"),
  tooManySignatures: defineError("sdk", 14, "maximum number of signatures exceeded"),
  noSignatures: defineError("sdk", 15, "no signatures supplied"),
  invalidRequest: defineError("sdk", 18, "invalid request"),
  keyNotFound: defineError("sdk", 22, "key not found"),
  invalidHeight: defineError("sdk", 26, "invalid height"),
  invalidType: defineError("sdk", 29, "invalid type"),
  txTimeoutHeight: defineError("sdk", 30, "tx timeout height"),
  unknownExtensionOptions: defineError("sdk", 31, "unknown extension options"),
  wrongSequence: defineError("sdk", 32, "incorrect account sequence"),
  notSupported: defineError("sdk", 37, "feature not supported"),
  notFound: defineError("sdk", 38, "not found"),
  invalidGasLimit: defineError("sdk", 41, "invalid gas limit"),
  panic: defineError("undefined", 111222, "panic"),
} as const;

export const GRPC_CODES = {
  Unknown: 2,
  InvalidArgument: 3,
  NotFound: 5,
  FailedPrecondition: 9,
  Unimplemented: 12,
  Internal: 13,
  Unavailable: 14,
} as const;

/** A query failure with a gRPC status, which REST and `abci_query` translate as the SDK does. */
export class QueryError extends Error {
  constructor(
    readonly status: keyof typeof GRPC_CODES,
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
