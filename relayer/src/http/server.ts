import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Logger } from "pino";
import type { Config } from "../config/schema.ts";
import { ConfigError, messageOf } from "../errors.ts";

export interface Request {
  readonly raw: IncomingMessage;
  /** The pattern's groups. */
  readonly params: readonly string[];
  readonly query: URLSearchParams;
  /** Aborts when the client has gone. */
  readonly signal: AbortSignal;
}

export interface Reply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Text and streams are sent as they are, anything else as JSON. */
  readonly body: unknown;
}

export interface HttpRoute {
  readonly method: "GET" | "POST";
  readonly pattern: RegExp;
  /** Whether web pages of any origin may call it. */
  readonly cors?: boolean;
  handle(request: Request): Promise<Reply> | Reply;
}

export interface HttpServer {
  readonly url: string;
  readonly routes: HttpRoute[];
  close(): Promise<void>;
}

/** A refusal that the client is told as `{"error":{"code","message"}}`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "GET, POST",
  "access-control-allow-headers": "content-type",
  "access-control-expose-headers": "retry-after",
  "access-control-max-age": "86400",
};

/** Requests are never logged: a sponsor's clients must leave no trace. */
export async function serve(
  { host, port }: Pick<Config["http"], "host" | "port">,
  log: Logger,
  requestTimeout = 15_000,
): Promise<HttpServer> {
  const routes: HttpRoute[] = [];
  const server = createServer({ requestTimeout, headersTimeout: 10_000 }, (request, response) => {
    answer(routes, request, response, log).catch(() => response.destroy());
  });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new ConfigError(`http.port: cannot listen on ${host}:${port}: ${messageOf(error)}`);
  });
  const bound = server.address() as AddressInfo;
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[bound.address] ?? bound.address;
  return {
    url: `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${bound.port}`,
    routes,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

async function answer(
  routes: HttpRoute[],
  raw: IncomingMessage,
  response: ServerResponse,
  log: Logger,
): Promise<void> {
  const [path = "", search] = (raw.url ?? "").split("?");
  const matching = routes.filter(({ pattern }) => pattern.test(path));
  const cors = matching.some((route) => route.cors) ? CORS : {};
  if (raw.method === "OPTIONS") return void response.writeHead(204, cors).end();
  const gone = new AbortController();
  response.on("close", () => gone.abort());
  let reply: Reply;
  try {
    const route = matching.find(({ method }) => method === (raw.method === "HEAD" ? "GET" : raw.method));
    if (matching.length === 0) throw new HttpError(404, "not_found", "there is no such route");
    if (!route) throw new HttpError(405, "method_not_allowed", `use ${matching[0]?.method}`);
    const params = route.pattern.exec(path)?.slice(1) ?? [];
    reply = await route.handle({ raw, params, query: new URLSearchParams(search), signal: gone.signal });
  } catch (error) {
    if (!(error instanceof HttpError)) log.warn({ error: messageOf(error) }, "cannot answer a request");
    const { status, code, message, headers } =
      error instanceof HttpError
        ? error
        : new HttpError(503, "unavailable", "the server cannot answer just now");
    reply = { status, headers, body: { error: { code, message } } };
  }
  const headers = {
    "content-type": "application/json",
    "cache-control": "no-store",
    ...cors,
    ...reply.headers,
  };
  response.writeHead(reply.status ?? 200, headers);
  if (reply.body instanceof Readable) return pipeline(reply.body, response);
  response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
}

export async function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const body = await readBody(request, maxBytes);
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new HttpError(400, "malformed", "the body is not JSON");
  }
}

export function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const parts: Buffer[] = [];
    let size = 0;
    request.on("error", () => reject(new HttpError(400, "malformed", "the body was cut short")));
    request.on("data", (part: Buffer) => {
      size += part.length;
      if (size <= maxBytes) parts.push(part);
      else
        reject(
          new HttpError(413, "too_large", `the body is over ${maxBytes} bytes`, { connection: "close" }),
        );
    });
    request.on("end", () => resolve(Buffer.concat(parts)));
  });
}
