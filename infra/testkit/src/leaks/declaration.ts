// What a contract's author tells the leak test. docs/leak-test.md explains it.
import type { Signer } from "@sealgate/sdk/seal";
import type { Account, Coin } from "../accounts.ts";
import type { TestGateway } from "../gateway.ts";
import type { Random } from "./random.ts";

/** Each sees all that the one before it sees. */
export const OBSERVERS = ["public", "node", "host"] as const;
export type Observer = (typeof OBSERVERS)[number];

export type Fields = Readonly<Record<string, unknown>>;

/** A field whose value the test draws, and changes between its two worlds. */
export interface Secret {
  /** The strongest observer that must not learn it. */
  readonly hiddenFrom: Observer | ((fields: Fields) => Observer);
  /** Absent for an account, which the test picks from its own people. */
  draw?(random: Random, fields: Fields): unknown;
  /** What requests are padded to, as with the SDK's `padAs`. Default: no padding. */
  readonly longest?: unknown;
}

/** One call in one world. */
export interface Scene {
  readonly gateway: TestGateway;
  readonly signer: Signer;
  readonly random: Random;
  /** One of the items: within a trial mostly the same one, so that calls meet. */
  pick<Item>(items: readonly Item[]): Item;
  /** The request id and the data of the last executed call of that name. An observer knows none. */
  earlier(name: string): { readonly id: string; readonly data: unknown } | undefined;
  /** The id of the grant that the signer's session key acts under. */
  readonly grantId: string;
}

interface Call {
  /** The fields that are not secret. Default: none. */
  readonly fields?: Fields | ((scene: Scene) => Fields | Promise<Fields>);
  /** Coins that travel with it. */
  funds?(scene: Scene): readonly Coin[];
  /** Who must sign it, if not just anybody. */
  readonly by?: readonly Signer[];
  /** Calls that must come first. */
  readonly needs?: readonly string[];
  /** How long after the setup it can be made, in milliseconds. */
  readonly after?: number;
  /** Fields at their longest that depend on the signer, such as a weight. */
  padAs?(fields: Fields): Fields;
  /** Why the signer of this action is not a secret. */
  readonly publicSigner?: string;
  /** What it makes public on purpose. Worlds in which that differs are not compared any further. */
  publishes?(gateway: TestGateway, fields: Fields): unknown;
  /** Refusals that follow from a secret, and so must look like success to the public when the request is sealed. */
  readonly hidesRefusals?: readonly string[];
  /** It can move coins to someone else, and so decide whether their next request is refused. */
  readonly pays?: boolean;
  /** Fields of its answer that are hashes of something secret. Only their lengths are compared. */
  readonly opaque?: readonly string[];
  /** Why a node may learn from this private query. */
  readonly showsToNode?: string;
}

export type Declaration = Call &
  (
    | { readonly secrets: Readonly<Record<string, Secret>>; readonly noSecrets?: never }
    | { readonly noSecrets: string; readonly secrets?: never }
  );

export interface Cast {
  readonly gateway: TestGateway;
  /** Those whose secrets are at stake: three rich, one with 1,000 uosmo, and two who are new. */
  readonly people: readonly Signer[];
  /** Rich too. It sees its own answers, so nothing secret may be paid or shown to it. */
  readonly observer: Signer;
  /** Sets things up, and does nothing else. */
  readonly organiser: Account;
}

/**
 * Sets the stage for messages that belong together, and declares them by name, in the order in which
 * they are used. A message may have more declarations, named as in `vote/approval`.
 */
export type Topic = (cast: Cast) => Readonly<Record<string, Declaration>>;

/** Whether two verdicts on a sealed request must look the same from outside. */
export function mustLookAlike(
  { hidesRefusals = [] }: Declaration,
  codes: readonly [string, string],
): boolean {
  return codes[0] === codes[1] || codes.every((code) => code === "executed" || hidesRefusals.includes(code));
}

export function seesAtMost(observer: Observer, other: Observer): boolean {
  return OBSERVERS.indexOf(observer) <= OBSERVERS.indexOf(other);
}
