// The paged lists that a snapshot reads, whichever way a node is asked for them.

export interface Holding {
  readonly address: string;
  readonly amount: bigint;
}

export interface Validator {
  readonly address: string;
  readonly bonded: boolean;
  readonly tokens: bigint | undefined;
}

export interface Items {
  readonly validators: Validator;
  /** Of the validator in `subject`. */
  readonly delegations: Holding;
  /** Of the denom in `subject`. */
  readonly holders: Holding;
  readonly modules: string;
  readonly superfluid: string;
}

export type ListName = keyof Items;

export interface PageRequest {
  readonly subject: string;
  /** 0 for the latest. */
  readonly height: number;
  readonly limit: number;
  /** Base64. */
  readonly key: string | undefined;
  readonly signal: AbortSignal | undefined;
}

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | undefined;
}

export interface Answer<Item> extends Page<Item> {
  /** The height that the node says it answered from. */
  readonly height: number | undefined;
}

export interface ListReader {
  /** The node's origin, for messages. */
  readonly url: string;
  /** `undefined` if the node has no such query. A failure is an `UnreachableError` with the node's text. */
  page<Name extends ListName>(name: Name, request: PageRequest): Promise<Answer<Items[Name]> | undefined>;
}
