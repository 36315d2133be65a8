export interface SealgateErrorOptions {
  /** What the user can do about it, as a full sentence. */
  readonly advice?: string;
  /** What the wallet, node or contract said. */
  readonly details?: string;
  readonly cause?: unknown;
}

/** The base of every error that the SDK throws. Switch on `code`, or use `instanceof`. */
export class SealgateError extends Error {
  override name = "SealgateError";
  readonly code: string = "error";
  /** The cause in one sentence, fit to show to a user. */
  readonly shortMessage: string;
  readonly advice: string | undefined;
  readonly details: string | undefined;

  constructor(shortMessage: string, { advice, details, cause }: SealgateErrorOptions = {}) {
    const summary = advice ? `${shortMessage} ${advice}` : shortMessage;
    const addsDetails = details && !shortMessage.includes(`"${details}"`);
    super(
      addsDetails ? `${summary}\nDetails: ${details}` : summary,
      cause === undefined ? undefined : { cause },
    );
    this.shortMessage = shortMessage;
    this.advice = advice;
    this.details = details;
  }
}

/** An argument, file or saved value is not what it must be. Nothing was sent. */
export class InvalidInputError extends SealgateError {
  override name = "InvalidInputError";
  override readonly code = "invalid_input";
}

/** The request is larger than the gateway or the chain takes. Nothing was sent. */
export class LimitError extends SealgateError {
  override name = "LimitError";
  override readonly code = "limit";
  readonly limit: number;
  readonly actual: number;

  constructor(subject: string, actual: number, limit: number, unit: string) {
    super(`${subject}: ${actual} ${unit}, but the limit is ${limit}.`, { advice: "Make it smaller." });
    this.limit = limit;
    this.actual = actual;
  }
}

/** The user said no in the wallet. Nothing was sent. */
export class DeclinedError extends SealgateError {
  override name = "DeclinedError";
  override readonly code = "declined";

  constructor(cause?: unknown) {
    super("The request was declined in the wallet.", {
      advice: "Nothing was sent. Try again and approve it.",
      cause,
    });
  }
}

/** The wallet failed, or answered with something other than what was asked. */
export class WalletError extends SealgateError {
  override name = "WalletError";
  override readonly code = "wallet";
}

/** The paying account cannot cover the amount and the fee. */
export class UnfundedError extends SealgateError {
  override name = "UnfundedError";
  override readonly code = "unfunded";
  readonly address: string;

  constructor(address: string, chainId: string, details?: string) {
    super(`${address} has too few funds on ${chainId}.`, {
      advice: "Send tokens to it and try again.",
      details,
    });
    this.address = address;
  }
}

/** An endpoint, wallet, ticket or session belongs to another chain or deployment. */
export class WrongChainError extends SealgateError {
  override name = "WrongChainError";
  override readonly code = "wrong_chain";
  readonly expected: string;
  readonly actual: string;

  constructor(subject: string, expected: string, actual: string) {
    super(`${subject} is for ${actual}, not ${expected}.`, {
      advice: "Check the network file and the chain selected in the wallet.",
    });
    this.expected = expected;
    this.actual = actual;
  }
}

/** A request, query or session ran out before it could be used. */
export class ExpiredError extends SealgateError {
  override name = "ExpiredError";
  override readonly code = "expired";

  constructor(subject: string, details?: string) {
    super(`${subject} has expired.`, { advice: "Sign a new one.", details });
  }
}

/** The gateway's key is not the pinned one, and no chain of endorsements leads to it. */
export class StaleKeyError extends SealgateError {
  override name = "StaleKeyError";
  override readonly code = "stale_key";

  constructor(details: string) {
    super("The network file's encryption key does not vouch for the gateway's current key.", {
      advice: "Nothing was sealed. Get a fresh network file from a source you trust, or try another node.",
      details,
    });
  }
}

/** Secret no longer takes the transaction key that the network file pins as `secret.ioKey`. */
export class TransactionKeyError extends SealgateError {
  override name = "TransactionKeyError";
  override readonly code = "transaction_key";
  readonly pinned: string;
  /** On the node's word alone. */
  readonly current: string;

  constructor(chainId: string, pinned: string, current: string) {
    super(`The node says that ${chainId} has replaced the transaction key which the network file pins.`, {
      advice:
        "Nothing was paid. Get a fresh network file, or check and pin the new key with `sealgate repin`.",
      details: `pinned ${pinned}, now ${current}`,
    });
    this.pinned = pinned;
    this.current = current;
  }
}

const CHANNEL_FAULTS = {
  missing: "does not exist",
  closed: "is closed",
  paused: "is being opened or upgraded",
  expired: "is stopped, because its light client has expired",
  frozen: "is stopped, because its light client is frozen",
} as const;

/** Nothing can cross between the two chains. Nothing was sent. */
export class ChannelError extends SealgateError {
  override name = "ChannelError";
  override readonly code = "channel";
  /** Where the fault lies. */
  readonly chainId: string;
  readonly reason: keyof typeof CHANNEL_FAULTS;

  constructor({ chainId, channel }: { chainId: string; channel: string }, reason: ChannelError["reason"]) {
    super(`The IBC channel ${channel} on ${chainId} ${CHANNEL_FAULTS[reason]}.`, {
      advice:
        reason === "missing"
          ? "Check the network file."
          : "No coins can cross it. Requests still go through the sponsor or a Secret transaction. Gateways after release 0.1.0 also pay out to addresses on Secret.",
    });
    this.chainId = chainId;
    this.reason = reason;
  }
}

/** The gateway runs a release that lacks the feature. Nothing was sent. */
export class OutdatedGatewayError extends SealgateError {
  override name = "OutdatedGatewayError";
  override readonly code = "outdated_gateway";

  constructor(feature: string) {
    super(`This gateway runs release 0.1.0, which does not support ${feature}.`, {
      advice: "Use a newer gateway, or ask its operator to migrate it.",
    });
  }
}

/** A node's account of a proposal is not the one that a ballot should be bound to. Nothing was signed. */
export class RulesError extends SealgateError {
  override name = "RulesError";
  override readonly code = "rules";

  constructor(fault: string) {
    super(fault, { advice: "Read the proposal again, from another node." });
  }
}

const TELLER_ADVICE = {
  behind: "Try again when it has caught up.",
  disagreement: "One of them does not show the real chain. Find out which before you sign.",
  signed_other: "One of the two is not the real chain's, and signing both could expose a ballot.",
} as const;

/** A teller will not vouch for this tally. Nothing was signed. */
export class TellerError extends SealgateError {
  override name = "TellerError";
  override readonly code = "teller";
  readonly reason: keyof typeof TELLER_ADVICE;

  constructor(reason: TellerError["reason"], fault: string) {
    super(fault, { advice: TELLER_ADVICE[reason] });
    this.reason = reason;
  }
}

/** An endpoint did not answer, or answered with something unusable. */
export class UnreachableError extends SealgateError {
  override name = "UnreachableError";
  override readonly code = "unreachable";
  readonly url: string;

  /** `known` explains a fault that is not one of the connection. */
  constructor(url: string, cause?: unknown, known?: { readonly fault: string; readonly advice: string }) {
    super(`${url} ${known?.fault ?? "did not answer as expected"}.`, {
      advice: known?.advice ?? "Check the connection and the endpoints in the network file, then try again.",
      details: cause === undefined ? undefined : messageOf(cause),
      cause,
    });
    this.url = url;
  }
}

/** The contract answered a query with an error. */
export class QueryError extends SealgateError {
  override name = "QueryError";
  override readonly code = "query";
  /** The contract's own code, such as `unknown_proposal`, when it gave one. */
  readonly reason: string | undefined;

  constructor(text: string) {
    super(`The gateway refused the query: ${text}`);
    this.reason = leadingCode(text);
  }
}

/** A chain refused a transaction or failed it. */
export class TransactionError extends SealgateError {
  override name = "TransactionError";
  override readonly code = "transaction";
}

interface SponsorRefusal {
  readonly details?: string;
  readonly retryAfterSeconds?: number;
  readonly seen?: boolean;
}

/** The sponsor would not carry the envelope. */
export class SponsorError extends SealgateError {
  override name = "SponsorError";
  override readonly code = "sponsor";
  /** `sponsor_disabled`, `rate_limited`, `budget_exhausted`, `too_large`, `malformed` or `unavailable`. */
  readonly reason: string;
  readonly retryAfterSeconds: number | undefined;

  /** `seen`: the sponsor was shown the envelope before it said no. */
  constructor(reason: string, { details, retryAfterSeconds, seen }: SponsorRefusal = {}) {
    const when = retryAfterSeconds === undefined ? "later" : `in ${retryAfterSeconds} s`;
    const warning = seen
      ? " The sponsor could still deliver this one, so let it expire before you repeat a payment."
      : "";
    super(`The sponsor did not take the request (${reason.replaceAll("_", " ")}).`, {
      advice: `Try again ${when}, or send it over IBC.${warning}`,
      details,
    });
    this.reason = reason;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** The text of anything thrown. Wallets and secretjs throw plain objects and strings too. */
export function messageOf(thrown: unknown): string {
  if (typeof thrown !== "object" || thrown === null) return String(thrown);
  const message = "message" in thrown ? String(thrown.message) : "no message";
  return thrown instanceof Error && thrown.cause instanceof Error && !(thrown instanceof SealgateError)
    ? `${message} (${thrown.cause.message})`
    : message;
}

/** The contract starts its error texts with a code: `expired: ...`. */
export function leadingCode(text: string): string | undefined {
  return /^([a-z][a-z0-9_]*)(?::|$)/.exec(text)?.[1];
}
