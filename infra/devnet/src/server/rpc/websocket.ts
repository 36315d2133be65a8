import type { Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import { type Condition, parseQuery } from "../../consensus/query.ts";
import { MAX_BODY_BYTES } from "../http.ts";
import type { Queries } from "../queries.ts";
import { type Notice, noticesOf } from "./events.ts";
import { type Method, type Methods, method } from "./methods.ts";
import { RpcError } from "./params.ts";
import { answerCall, failure, parseRequests, type RpcId, type RpcRequest } from "./protocol.ts";

const MAX_CLIENTS = 100;
const MAX_SUBSCRIPTIONS = 5;
const MAX_BUFFERED_EVENTS = 200;

interface Subscription {
  readonly id: RpcId;
  readonly conditions: readonly Condition[];
  /** Events that the socket has not taken yet. */
  buffered: number;
}

type Subscriptions = Map<string, Subscription>;

/** Serves `/websocket`. Returns a function that ends the publishing. */
export function serveWebSocket(server: Server, queries: Queries, methods: Methods): () => void {
  const { view } = queries;
  const clients = new Map<WebSocket, Subscriptions>();

  const subscribe = (own: Subscriptions, id: RpcId, query: string): object => {
    if (own.size === 0 && [...clients.values()].filter(({ size }) => size > 0).length >= MAX_CLIENTS) {
      throw new Error(`max_subscription_clients ${MAX_CLIENTS} reached`);
    }
    if (own.size >= MAX_SUBSCRIPTIONS)
      throw new Error(`max_subscriptions_per_client ${MAX_SUBSCRIPTIONS} reached`);
    if (own.has(query)) throw new Error("already subscribed");
    own.set(query, { id, conditions: parseQuery(query), buffered: 0 });
    return {};
  };

  const methodFor = (own: Subscriptions, { method: name, id }: RpcRequest): Method | undefined => {
    if (name === "subscribe")
      return method("query", (params) => subscribe(own, id ?? null, params.text("query")));
    if (name === "unsubscribe") return method("query", (params) => unsubscribe(own, [params.text("query")]));
    if (name === "unsubscribe_all") return method("", () => unsubscribe(own, [...own.keys()]));
    return methods.get(name);
  };

  const receive = async (socket: WebSocket, own: Subscriptions, text: string): Promise<void> => {
    await view.faults.delay();
    let request: RpcRequest | undefined;
    try {
      if (text.trimStart().startsWith("["))
        throw new RpcError(-32700, "error unmarshaling request: a WebSocket takes no batches");
      [request] = parseRequests(text);
    } catch (error) {
      socket.send(JSON.stringify(failure(null, error)));
    }
    if (request?.id != null)
      socket.send(JSON.stringify(await answerCall(queries, methodFor(own, request), request)));
  };

  const sockets = new WebSocketServer({ noServer: true, path: "/websocket", maxPayload: MAX_BODY_BYTES });
  server.on("upgrade", (request, connection, head) => {
    sockets.handleUpgrade(request, connection, head, (socket) => {
      const own: Subscriptions = new Map();
      clients.set(socket, own);
      socket.on("close", () => clients.delete(socket));
      socket.on("error", () => socket.terminate());
      socket.on("message", (data) => receive(socket, own, data.toString()).catch(() => socket.terminate()));
    });
  });

  let published = view.height;
  const announce = (): void => {
    // An endpoint that stops lagging publishes the blocks that it catches up on.
    const from = Math.max(published + 1, view.lowest);
    published = Math.max(published, view.executedHeight);
    if (clients.size === 0 || view.faults.current.silentWebSocket) return;
    const notices: Notice[][] = [];
    for (let height = from; height <= published; height++) notices.push(noticesOf(view, view.block(height)));
    const send = (): void => {
      for (const [socket, own] of clients) publish(socket, own, notices.flat());
    };
    if (view.faults.current.latencyMs) void view.faults.delay().then(send);
    else send();
  };
  return view.node.onBlock(() => {
    announce();
    const { executionMs } = view.faults.current;
    // A timer can fire a millisecond early.
    if (executionMs) setTimeout(announce, executionMs + 2).unref();
  });
}

function unsubscribe(own: Subscriptions, queries: readonly string[]): object {
  if (queries.filter((query) => own.delete(query)).length === 0) throw new Error("subscription not found");
  return {};
}

function publish(socket: WebSocket, own: Subscriptions, notices: readonly Notice[]): void {
  for (const [query, subscription] of own) {
    const { id, conditions } = subscription;
    if (subscription.buffered > MAX_BUFFERED_EVENTS) {
      own.delete(query);
      const reason = "subscription was canceled (reason: client is not pulling messages fast enough)";
      socket.send(JSON.stringify(failure(id, new RpcError(-32000, reason))));
      continue;
    }
    for (const notice of notices.filter((candidate) => candidate.meets(conditions))) {
      subscription.buffered++;
      const result = `{"query":${JSON.stringify(query)},${notice.members()}}`;
      socket.send(
        `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${result}}`,
        () => subscription.buffered--,
      );
    }
  }
}
