import { GRPC_CODES, type JsonObject, protoJson, type QueryDefinition, QueryError } from "../app/index.ts";
import { ConnectionCut, InjectedError } from "./faults.ts";
import type { HttpHandler, HttpRequest } from "./http.ts";
import { HEIGHT_HEADER, type Queries, readRequest, statusOf } from "./queries.ts";

const HTTP_STATUS: Record<QueryError["status"], number> = {
  Unknown: 500,
  InvalidArgument: 400,
  NotFound: 404,
  FailedPrecondition: 400,
  Unimplemented: 501,
  Internal: 500,
  Unavailable: 503,
};

interface Route {
  readonly method: string;
  readonly pattern: RegExp;
  readonly query: QueryDefinition;
}

/** The SDK's gRPC gateway. */
export function restHandler(queries: Queries): HttpHandler {
  const routes = [...queries.definitions.values()].flatMap((query) =>
    [query.rest ?? []].flat().map((rest) => routeOf(rest, query)),
  );
  return (request) => {
    try {
      const pathname = pathOf(request);
      const route = routes.find(({ method, pattern }) => method === request.method && pattern.test(pathname));
      if (!route) throw new QueryError("Unimplemented", "Not Implemented");
      const { query } = route;
      queries.view.faults.admit(query.path);
      const height = queries.heightFrom(request.headers[HEIGHT_HEADER]);
      const message = readRequest(() => query.request.fromJSON(fieldsOf(route, request)));
      const response = queries.runForRest(query, message, height);
      const headers = { [`grpc-metadata-${HEIGHT_HEADER}`]: String(height) };
      return { status: 200, json: query.json?.(response) ?? protoJson(response), headers };
    } catch (error) {
      if (error instanceof ConnectionCut || (error instanceof InjectedError && error.httpStatus)) throw error;
      const { status, message } = statusOf(error);
      return { status: HTTP_STATUS[status], json: { code: GRPC_CODES[status], message, details: [] } };
    }
  };
}

function routeOf(rest: string, query: QueryDefinition): Route {
  const source = rest
    .replace(/^POST /, "")
    .replace(
      /\{(\w+)(=\*\*)?\}/g,
      (_, name: string, deep?: string) => `(?<${name}>${deep ? ".+" : "[^/]+"})`,
    );
  return { method: rest.startsWith("POST ") ? "POST" : "GET", pattern: new RegExp(`^${source}$`), query };
}

/** Go decodes the path before it is routed, so an escaped slash divides it too. */
function pathOf({ url }: HttpRequest): string {
  return readRequest(() => decodeURIComponent(url.pathname));
}

function fieldsOf({ method, pattern, query }: Route, request: HttpRequest): JsonObject {
  const { url, body } = request;
  const fields: JsonObject = Object.create(null);
  if (method === "POST") {
    if (body === undefined) throw new Error("http: request body too large");
    for (const [name, value] of Object.entries(JSON.parse(body))) assign(fields, [name], value);
    return fields;
  }
  const defaults: JsonObject = { ...(query.request.fromJSON({}) as object) };
  const read = (name: string, values: string[]): unknown => {
    const blank = defaults[name] ?? defaults[camelCase(name)];
    if (Array.isArray(blank)) return values;
    const value = values.at(-1) ?? "";
    // Both base64 alphabets are allowed.
    if (blank instanceof Uint8Array || name === "pagination.key")
      return value.replaceAll("-", "+").replaceAll("_", "/");
    return value === "false" && typeof blank !== "string" ? false : value;
  };
  for (const name of url.searchParams.keys())
    assign(fields, name.split("."), read(name, url.searchParams.getAll(name)));
  for (const [name, text] of Object.entries(pattern.exec(pathOf(request))?.groups ?? {})) {
    const repeated = Array.isArray(defaults[name] ?? defaults[camelCase(name)]);
    assign(fields, [name], read(name, repeated ? text.split(",") : [text]));
  }
  return fields;
}

/** cosmjs-types reads camelCase names and secretjs reads snake_case ones, so both are set. */
function assign(target: JsonObject, [name = "", ...rest]: string[], value: unknown): void {
  let stored = value;
  if (rest.length > 0) {
    const nested: JsonObject = Object.assign(Object.create(null), target[name]);
    assign(nested, rest, value);
    stored = nested;
  }
  target[name] = stored;
  target[camelCase(name)] = stored;
}

function camelCase(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
