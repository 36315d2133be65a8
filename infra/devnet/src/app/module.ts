import type { Context, Message } from "./context.ts";

/** A generated protobuf type, from cosmjs-types or from secretjs. */
export interface Codec<T> {
  encode(message: T): { finish(): Uint8Array };
  decode(bytes: Uint8Array): T;
}

export type JsonObject = Record<string, unknown>;

export interface MessageDefinition<T = unknown, R = unknown> {
  readonly typeUrl: string;
  readonly codec: Codec<T>;
  /** The response's type URL is `typeUrl` + "Response". */
  readonly response: Codec<R>;
  /** Bech32 addresses or their bytes. */
  signers(message: T): readonly (string | Uint8Array)[];
  /** Stateless checks, run before the ante handler. `prefix` is the chain's bech32 prefix. */
  validateBasic?(message: T, prefix: string): void;
  /** Absent: the message cannot be signed in amino mode. Keys are sorted and escaped by the caller. */
  amino?(message: T, prefix: string): { type: string; value: JsonObject };
  /** The REST form, without `@type`. Default: `protoJson(message)`. */
  json?(message: T, prefix: string): JsonObject;
  handle(ctx: Context, message: T): R;
}

/** Serves `abci_query`, gRPC and, with `rest`, a GET route. Throw `QueryError` or `ChainError`. */
export interface QueryDefinition<Q = unknown, R = unknown> {
  /** Such as `/cosmos.bank.v1beta1.Query/Balance`. */
  readonly path: string;
  readonly request: Codec<Q> & { fromJSON(json: unknown): Q };
  readonly response: Pick<Codec<R>, "encode"> & Partial<Codec<R>>;
  /**
   * Patterns such as `/cosmos/bank/v1beta1/balances/{address}`; `{denom=**}` spans slashes, and
   * `POST ` in front takes a JSON body. Path and URL
   * parameters reach `request.fromJSON` under both their snake_case and camelCase names.
   */
  readonly rest?: string | readonly string[];
  /** The REST answer. Default: `protoJson(response)`. */
  json?(response: R): JsonObject;
  handle(ctx: Context, request: Q): R;
  /** Only for a query that enters the enclave: throws what a node without one answers. */
  refuseWithoutSgx?(ctx: Context, request: Q): never;
}

export interface Module {
  /** Also the `module` attribute of `message` events, unless the handler emits its own. */
  readonly name: string;
  /** The names it passes to `ctx.store`. */
  readonly stores: readonly string[];
  readonly messages?: readonly MessageDefinition[];
  readonly queries?: readonly QueryDefinition[];
  genesis?(ctx: Context): void;
  beginBlock?(ctx: Context): void;
  endBlock?(ctx: Context): void;
  /** Runs last in the ante handler, in every mode. Unless it throws, its writes stay in that mode's state. */
  ante?(ctx: Context, messages: readonly Message[]): void;
}

/** Infers the message's types. */
export function defineMessage<T, R>(definition: MessageDefinition<T, R>): MessageDefinition {
  return definition;
}

/** Infers the query's types. */
export function defineQuery<Q, R>(definition: QueryDefinition<Q, R>): QueryDefinition {
  return definition;
}
