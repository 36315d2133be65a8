import { SealgateError } from "../errors.ts";

interface Executed<Data> {
  readonly status: "executed";
  readonly data: Data;
  /** Somebody else carried the envelope to the gateway first. Coins sent with this copy are refunded. */
  readonly deliveredByOther: boolean;
}

/** The gateway knew the signer and said no. That is final, and attached coins are in the private balance. */
interface Refused {
  readonly status: "refused";
  readonly code: string;
  readonly message: string;
  readonly deliveredByOther: boolean;
  /** The SDK saw that the balance falls short. Nothing was signed or sent, and no coins moved. */
  readonly unsent?: true;
}

/** This delivery failed before the gateway accepted the signature, so nothing was consumed. */
interface Rejected {
  readonly status: "rejected";
  readonly code: string;
  readonly message: string;
  /** Whether coins came back. False when none left, or when the wait ended before the refund. */
  readonly refunded: boolean;
  /** Until then, anybody who has a sound copy of the envelope can still deliver it. */
  readonly deliverableUntil: Date;
}

/** The request expired undelivered, and can never take effect. */
interface TimedOut {
  readonly status: "timed_out";
  readonly refunded: boolean;
}

export type Ending<Data = unknown> = Executed<Data> | Refused | Rejected | TimedOut;
export type Outcome<Data = unknown> = Ending<Data> & { readonly requestId: string };

/** The outcome in plain words. */
export function describeOutcome(outcome: Outcome): string {
  switch (outcome.status) {
    case "executed":
      return outcome.deliveredByOther ? "Executed. Somebody else delivered it first." : "Executed.";
    case "refused":
      return `Refused: ${sentence(outcome.message)}`;
    case "rejected": {
      const until = outcome.deliverableUntil.toISOString();
      const warning =
        outcome.code === "expired" ? "" : ` Anybody with a copy can still deliver it until ${until}.`;
      return `Rejected${outcome.refunded ? " and refunded" : ""}: ${sentence(outcome.message)}${warning}`;
    }
    case "timed_out":
      return `Timed out${outcome.refunded ? " and refunded" : ""}. It can no longer take effect.`;
  }
}

export class NotExecutedError extends SealgateError {
  override name = "NotExecutedError";
  override readonly code = "not_executed";
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    super(describeOutcome(outcome));
    this.outcome = outcome;
  }
}

/** The data of an executed request. Any other outcome is thrown as a `NotExecutedError`. */
export function expectExecuted<Data>(outcome: Outcome<Data>): Data {
  if (outcome.status === "executed") return outcome.data;
  throw new NotExecutedError(outcome);
}

function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}
