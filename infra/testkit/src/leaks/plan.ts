// A trial as plain data, so that it can be played twice, and made shorter.
import type { TransferOutcome } from "@sealgate/devnet/harness";
import type { Signer } from "@sealgate/sdk/seal";
import type { Coin } from "../accounts.ts";
import type { Message } from "./stage.ts";
import type { Pair } from "./view.ts";

/** The field name that stands for the secret of who signed. */
export const SIGNER = "signer";

export interface Call {
  readonly message: Message;
  /** All of its fields follow from it. */
  readonly seed: string;
  readonly signers: Pair<Signer>;
  /** Whom its secret accounts name. */
  readonly named: Pair<Signer>;
  /** The field that takes its first value in one world, and its second in the other. */
  readonly differs?: { readonly field: string; readonly values: Pair<0 | 1> };
}

/** The first two carry an envelope. The others are encrypted Secret transactions of the signer's own. */
export type Route = "ibc" | "sponsor" | "direct" | "signed";

/** How the observer writes a call of its own. Escapes make a message dear to parse. */
export type Style = "plain" | "escaped" | "sealed";

/**
 * What the observer puts in a transaction. It carries the latest request, delivered or not: an
 * envelope by either route, or a copy of a Secret transaction's ciphertext as its own.
 */
export type Move =
  | { readonly kind: "call"; readonly call: Call; readonly padding: number; readonly style: Style }
  | {
      readonly kind: "carry";
      readonly route: Route;
      readonly funds: readonly Coin[];
      readonly padding: number;
    };

export interface Probe {
  readonly seed: string;
  readonly moves: readonly Move[];
}

export interface Request {
  readonly kind: "request";
  readonly seed: string;
  readonly call: Call;
  readonly route: Route;
  readonly bySession: boolean;
  /** It brings coins of its own, so that a new account can pay too. */
  readonly prepaid: boolean;
  /** Made while the envelope is on its way. */
  readonly probes: readonly Probe[];
}

export type Step =
  | Request
  | { readonly kind: "migrate" }
  | { readonly kind: "wait"; readonly after: number }
  | { readonly kind: "read"; readonly call: Call; readonly bySession?: boolean }
  | { readonly kind: "probe"; readonly probe: Probe }
  | { readonly kind: "settle"; readonly outcome: TransferOutcome }
  | HostSession;

/** Runs on a private chain of the host's, which starts from a past state. */
export interface HostSession {
  readonly kind: "host";
  readonly seed: string;
  /** The topic whose setup it goes back into. Otherwise it starts among the requests. */
  readonly rewinds?: number;
  readonly lies: "never" | "sometimes" | "often";
  readonly runs: readonly HostRun[];
}

export interface HostRun {
  readonly seed: string;
  /** A call of its own, a request that holds the secret, or any request. */
  readonly call: Call | "secret" | "any";
  /** At the time that suits the call, or else at any. */
  readonly inTurn: boolean;
}

export interface Plan {
  readonly seed: string;
  /** The secret is which of two strangers it was, so that a node may see no more than a pseudonym. */
  readonly strangers: boolean;
  readonly steps: readonly Step[];
}
