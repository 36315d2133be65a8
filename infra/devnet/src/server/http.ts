import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerResponse,
  STATUS_CODES,
} from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { ConnectionCut, Faults, InjectedError } from "./faults.ts";

export const LOOPBACK = "127.0.0.1";
/** The default of both CometBFT's RPC and the SDK's REST server. */
export const MAX_BODY_BYTES = 1_000_000;
const MAX_HEADER_BYTES = 1 << 20;
/** Longer than clients keep an idle connection, so that the server never closes one as it is reused. */
const KEEP_ALIVE_MS = 300_000;

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "GET, POST, OPTIONS",
  "access-control-allow-headers": "*",
  "access-control-expose-headers": "*",
  "access-control-max-age": "600",
};

export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingMessage["headers"];
  /** `undefined` if it was larger than `MAX_BODY_BYTES`. */
  readonly body: string | undefined;
}

export interface HttpAnswer {
  readonly status: number;
  readonly json: unknown;
  readonly headers?: Record<string, string>;
}

export type HttpHandler = (request: HttpRequest) => HttpAnswer | Promise<HttpAnswer>;

export interface Listener {
  readonly url: string;
  close(): Promise<void>;
}

/** A JSON server on loopback with open CORS, subject to the faults of the transport. */
export async function serveJson(
  port: number,
  handle: HttpHandler,
  faults = new Faults(),
): Promise<Listener & { server: Server }> {
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_BYTES, keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => {
      respond(request, response, handle, faults).catch((error: unknown) => {
        if (error instanceof ConnectionCut) response.destroy();
        else if (error instanceof InjectedError)
          answerAsProxy(response, error.httpStatus ?? 500, error.retryAfter);
        else answerAsProxy(response, 500);
      });
    },
  );
  const sockets = new Set<Socket>();
  const dropAll = (): void => {
    for (const socket of sockets) socket.destroy();
  };
  server.on("connection", (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
    faults.meter(socket);
    if (faults.current.dead) socket.resetAndDestroy();
  });
  faults.on("drop", dropAll);
  await once(server.listen(port, LOOPBACK), "listening");
  return {
    server,
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        dropAll();
      }),
  };
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  handle: HttpHandler,
  faults: Faults,
): Promise<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The rest of a large body is read and dropped, so that the client gets to see the answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (request.method === "OPTIONS") return void response.writeHead(204, CORS).end();
  if (size > (faults.current.maxBodyBytes ?? size)) return answerAsProxy(response, 413);
  await faults.delay();
  const { status, json, headers } = await handle({
    method: request.method ?? "GET",
    url: new URL(`http://${LOOPBACK}${request.url?.replace(/^\/+/, "/")}`),
    headers: request.headers,
    body: size > MAX_BODY_BYTES ? undefined : Buffer.concat(chunks).toString(),
  });
  const body = Buffer.from(JSON.stringify(json) ?? "");
  response.writeHead(status, {
    ...CORS,
    ...headers,
    "content-type": "application/json",
    "content-length": body.length,
  });
  response.end(body);
}

function answerAsProxy(response: ServerResponse, status: number, retryAfter?: number): void {
  const wait = retryAfter === undefined ? {} : { "retry-after": String(retryAfter) };
  response.writeHead(status, { ...CORS, ...wait, "content-type": "text/html" });
  response.end(`<html><body><h1>${status} ${STATUS_CODES[status]}</h1></body></html>`);
}
