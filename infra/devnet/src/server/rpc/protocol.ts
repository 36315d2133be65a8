import { z } from "zod";
import { type JsonObject, messageOf } from "../../app/index.ts";
import { ConnectionCut, InjectedError } from "../faults.ts";
import type { HttpAnswer, HttpHandler } from "../http.ts";
import type { Queries } from "../queries.ts";
import type { Method, Methods } from "./methods.ts";
import { Params, RpcError } from "./params.ts";

const MAX_BATCH = 10;
const URL_CALL_ID = -1;

const requestSchema = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  method: z.string().default(""),
  params: z.union([z.array(z.unknown()), z.record(z.string(), z.unknown())]).nullish(),
});

export type RpcRequest = z.infer<typeof requestSchema>;
export type RpcId = string | number | null;

export function failure(id: RpcId, error: unknown): JsonObject {
  return {
    jsonrpc: "2.0",
    id,
    error: error instanceof RpcError ? error : new RpcError(-32603, messageOf(error)),
  };
}

export function parseRequests(text: string): RpcRequest[] {
  try {
    return [JSON.parse(text)].flat().map((request) => requestSchema.parse(request));
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new RpcError(-32700, `error unmarshaling request: ${reason}`);
  }
}

/** Answers one call. It throws only the faults that act on the connection. */
export async function answerCall(
  queries: Queries,
  found: Method | undefined,
  request: RpcRequest,
  source: "json" | "http" = "json",
): Promise<JsonObject> {
  const id = request.id ?? null;
  try {
    if (!found) throw new RpcError(-32601);
    const params = new Params(named(found, request.params ?? {}), source);
    const path = request.method === "abci_query" ? params.text("path") : "";
    queries.view.faults.admit(request.method, ...(queries.definitions.has(path) ? [path] : []));
    return { jsonrpc: "2.0", id, result: await found.call(params) };
  } catch (error) {
    if (error instanceof ConnectionCut || (error instanceof InjectedError && error.httpStatus)) throw error;
    return failure(id, error);
  }
}

export function rpcHandler(queries: Queries, methods: Methods): HttpHandler {
  const byUrl = async (url: URL): Promise<HttpAnswer> => {
    const request = {
      id: URL_CALL_ID,
      method: url.pathname.slice(1),
      params: Object.fromEntries(url.searchParams),
    };
    const found = methods.get(request.method);
    const json = await answerCall(queries, found, request, "http");
    if (!found) return { status: 404, json };
    return { status: json.error ? 500 : 200, json };
  };

  return async ({ url, body }) => {
    if (body === undefined) {
      return {
        status: 400,
        json: failure(null, new RpcError(-32600, "error reading request body: http: request body too large")),
      };
    }
    if (url.pathname !== "/") return byUrl(url);
    if (body === "") return { status: 200, json: { methods: [...methods.keys()] } };
    let requests: RpcRequest[];
    try {
      requests = parseRequests(body);
    } catch (error) {
      return { status: 500, json: failure(null, error) };
    }
    if (requests.length > MAX_BATCH) {
      const reason = `batch request exceeds maximum (${MAX_BATCH}) allowed number of requests`;
      return { status: 400, json: failure(null, new RpcError(-32600, reason)) };
    }
    const answers: JsonObject[] = [];
    for (const request of requests) {
      // A call without an id is a notification, which CometBFT ignores.
      if (request.id != null) answers.push(await answerCall(queries, methods.get(request.method), request));
    }
    // CometBFT unwraps a batch of one.
    return { status: 200, json: answers.length > 1 ? answers : answers[0] };
  };
}

function named({ params: names }: Method, values: unknown[] | JsonObject): JsonObject {
  if (!Array.isArray(values)) return values;
  if (values.length > 0 && values.length !== names.length) {
    const reason = `expected ${names.length} parameters (${names.join(" ")}), got ${values.length}`;
    throw new RpcError(-32602, `error converting json params to arguments: ${reason}`);
  }
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}
