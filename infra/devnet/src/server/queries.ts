import type { ProofOp } from "cosmjs-types/tendermint/crypto/proof";
import {
  ChainError,
  type Context,
  encode,
  messageOf,
  type QueryDefinition,
  QueryError,
  sdkErrors,
} from "../app/index.ts";
import { rawKey } from "../app/store.ts";
import { ConnectionCut, InjectedError } from "./faults.ts";
import { nodeService } from "./node-service.ts";
import { txService } from "./tx-service.ts";
import type { NodeView } from "./view.ts";

export const HEIGHT_HEADER = "x-cosmos-block-height";

export interface AbciAnswer {
  readonly height: number;
  readonly key?: Uint8Array;
  readonly value?: Uint8Array | undefined;
  readonly proof?: ProofOp[];
  readonly error?: ChainError;
}

/** The queries of one endpoint, shared by `abci_query`, gRPC and REST. */
export class Queries {
  readonly definitions: ReadonlyMap<string, QueryDefinition>;

  constructor(readonly view: NodeView) {
    const all = [...view.node.app.registry.queries.values(), ...txService(view), ...nodeService(view)];
    this.definitions = new Map(all.map((query) => [query.path, query]));
  }

  /** The height that a `x-cosmos-block-height` header asks for. */
  heightFrom(header: unknown): number {
    if (header !== undefined && !/^\d{1,15}$/.test(String(header))) {
      throw new QueryError("InvalidArgument", `invalid height header "${HEIGHT_HEADER}": ${String(header)}`);
    }
    return Number(header ?? 0) || this.view.executedHeight;
  }

  run(query: QueryDefinition, request: unknown, height: number): unknown {
    return this.handle(query, this.view.queryContext(height), request);
  }

  /** For REST, which on Secret goes through ABCI unless `grpc.concurrency` is set. Osmosis always uses gRPC. */
  runForRest(query: QueryDefinition, request: unknown, height: number): unknown {
    const { node, faults } = this.view;
    const alwaysAbci = /tendermint|\/Simulate$/.test(query.path);
    const overAbci = node.profile.name === "secret" && (alwaysAbci || !faults.current.grpcConcurrency);
    if (!overAbci || query.path.endsWith("/BroadcastTx")) return this.run(query, request, height);
    try {
      return this.runOverAbci(query, request, height);
    } catch (error) {
      throw error instanceof ChainError ? statusOfAbci(error) : error;
    }
  }

  runEncoded(query: QueryDefinition, bytes: Uint8Array, height: number): Uint8Array {
    const request = readRequest(() => query.request.decode(new Uint8Array(bytes)));
    return encode(query.response, this.run(query, request, height));
  }

  abci(path: string, data: Uint8Array, requestedHeight: number, prove: boolean): AbciAnswer {
    const height = requestedHeight || this.view.executedHeight;
    try {
      if (height < 0)
        throw sdkErrors.invalidRequest("cannot query with height < 0; please provide a valid height");
      if (prove && height <= 1) {
        throw sdkErrors.invalidRequest(
          "cannot query with proof when height <= 1; please provide a valid height",
        );
      }
      const store = /^\/?store\/([^/]+)\/key$/.exec(path)?.[1];
      if (store) return this.readStore(store, data, height, prove);
      const query = this.definitions.get(path);
      if (!query) throw sdkErrors.unknownRequest("unknown query path");
      if (path.endsWith("/BroadcastTx")) throw sdkErrors.invalidRequest("can't route a broadcast tx message");
      const request = readRequest(() => query.request.decode(new Uint8Array(data)));
      return { height, value: encode(query.response, this.runOverAbci(query, request, height)) };
    } catch (error) {
      return { height, error: error instanceof ChainError ? error : abciError(error) };
    }
  }

  /** baseapp passes on an error about the height, and wraps one of the handler's. */
  private runOverAbci(query: QueryDefinition, request: unknown, height: number): unknown {
    const ctx = this.view.queryContext(height);
    try {
      return this.handle(query, ctx, request);
    } catch (error) {
      throw abciError(error);
    }
  }

  private handle(query: QueryDefinition, ctx: Context, request: unknown): unknown {
    if (this.view.faults.current.withoutSgx) query.refuseWithoutSgx?.(ctx, request);
    return query.handle(ctx, request);
  }

  private readStore(name: string, key: Uint8Array, height: number, prove: boolean): AbciAnswer {
    if (!this.view.node.states.get(this.view.node.height)?.has(name))
      throw sdkErrors.unknownRequest(`no such store: ${name}`);
    if (key.length === 0) throw new ChainError("store", 4, "query cannot be zero length: tx parse error");
    const state = this.view.state(height);
    // Without a proof, a real node too gives an empty value for a height that it lacks.
    const value = state?.store(name).get(rawKey(key));
    if (!prove) return { height, key, value };
    const proof = state?.prove(name, rawKey(key));
    if (!proof)
      throw sdkErrors.invalidRequest("proof is unexpectedly empty; ensure height has not been pruned");
    return { height, key, value, proof };
  }
}

export function readRequest<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new QueryError("InvalidArgument", messageOf(error));
  }
}

/** Any failure as a gRPC status. */
export function statusOf(error: unknown): QueryError {
  if (error instanceof QueryError) return error;
  if (error instanceof ChainError) {
    return new QueryError("Unknown", `codespace ${error.codespace} code ${error.code}: ${error.statusText}`);
  }
  const unavailable = error instanceof ConnectionCut || error instanceof InjectedError;
  return new QueryError(unavailable ? "Unavailable" : "Unknown", messageOf(error));
}

function abciError(error: unknown): ChainError {
  if (error instanceof ChainError) return sdkErrors.unknownRequest(error.message);
  if (!(error instanceof QueryError)) return sdkErrors.invalidRequest(messageOf(error));
  const text = `rpc error: code = ${error.status} desc = ${error.message}`;
  if (error.status === "NotFound") return sdkErrors.keyNotFound(text);
  const invalid = error.status === "InvalidArgument" || error.status === "FailedPrecondition";
  return invalid ? sdkErrors.invalidRequest(text) : sdkErrors.unknownRequest(text);
}

function statusOfAbci({ code, message }: ChainError): QueryError {
  if (code === sdkErrors.invalidRequest().code) return new QueryError("InvalidArgument", message);
  return new QueryError(code === sdkErrors.keyNotFound().code ? "NotFound" : "Unknown", message);
}
