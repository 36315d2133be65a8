import type { Gateway } from "../gateway/gateway.ts";
import type { RequestOptions } from "../gateway/send.ts";
import type { Outcome } from "../tracking/outcome.ts";

/** A gateway that takes only the messages of one contract. */
export interface ExtensionClient<Action, PublicQuery, PrivateQuery> {
  send<Data = null>(action: Action, options?: RequestOptions<Data, Action>): Promise<Outcome<Data>>;
  query<Answer>(query: PublicQuery): Promise<Answer>;
  privateQuery<Answer>(query: PrivateQuery): Promise<Answer>;
}

/** The starting point of a typed client, with the types generated from the contract's schema. */
export function extensionClient<
  Action extends object,
  PublicQuery extends object = never,
  PrivateQuery extends object = never,
>(gateway: Gateway): ExtensionClient<Action, PublicQuery, PrivateQuery> {
  return {
    send: (action, options) => gateway.send(action, options),
    query: (query) => gateway.query(query),
    privateQuery: (query) => gateway.privateQuery(query),
  };
}
