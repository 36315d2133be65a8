import { ChainError, defineQuery, type QueryDefinition, QueryError } from "../app/index.ts";
import { type IdentifierKind, identifierProblem } from "./host.ts";
import { ibcJson } from "./rest-json.ts";

/** gRPC queries carry no proof: those come from `abci_query` on the store. */
export const NO_PROOF = new Uint8Array();

type Definition<Q, R> = Omit<QueryDefinition<Q, R>, "path" | "rest"> & { readonly rest?: string };

/** Defines the queries of one service. A keeper's error always means that something was not found. */
export function queryService(
  service: string,
  restBase: string,
): <Q, R>(method: string, definition: Definition<Q, R>) => QueryDefinition {
  return (method, { rest, handle, ...codecs }) =>
    defineQuery({
      json: ibcJson,
      ...codecs,
      path: `/${service}.Query/${method}`,
      rest: rest && `${restBase}/${rest}`,
      handle(ctx, request) {
        try {
          return handle(ctx, request);
        } catch (error) {
          throw error instanceof ChainError ? new QueryError("NotFound", error.message) : error;
        }
      },
    });
}

/** An identifier from a request. */
export function checked(kind: IdentifierKind, id: string): string {
  const problem = identifierProblem(kind, id);
  if (problem) throw new QueryError("InvalidArgument", `${problem}: invalid identifier`);
  return id;
}
