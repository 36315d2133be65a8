import type { ChainNode } from "../consensus/node.ts";
import { Faults } from "./faults.ts";
import { serveGrpc } from "./grpc.ts";
import { type Listener, serveJson } from "./http.ts";
import { Queries } from "./queries.ts";
import { restHandler } from "./rest.ts";
import { rpcMethods } from "./rpc/methods.ts";
import { rpcHandler } from "./rpc/protocol.ts";
import { serveWebSocket } from "./rpc/websocket.ts";
import { NodeView } from "./view.ts";

/** Absent or 0: any free port. */
export interface Ports {
  readonly rpc?: number;
  readonly rest?: number;
  readonly grpc?: number;
}

/** What a client would take for one node of a chain. */
export interface Endpoint {
  /** CometBFT's RPC. Its WebSocket is at `/websocket`. */
  readonly rpc: string;
  readonly rest: string;
  readonly grpc: string;
  readonly faults: Faults;
}

export type Closer = () => void | Promise<void>;

/** Adds each server's closer to `closers` as it starts, so that a failure halfway leaks nothing. */
export async function openEndpoint(node: ChainNode, ports: Ports, closers: Closer[]): Promise<Endpoint> {
  const opened = async <T extends Listener>(opening: Promise<T>): Promise<T> => {
    const listener = await opening;
    closers.push(listener.close);
    return listener;
  };
  const faults = new Faults();
  const queries = new Queries(new NodeView(node, faults));
  const methods = rpcMethods(queries);
  const rpc = await opened(serveJson(ports.rpc ?? 0, rpcHandler(queries, methods), faults));
  closers.push(serveWebSocket(rpc.server, queries, methods));
  const rest = await opened(serveJson(ports.rest ?? 0, restHandler(queries), faults));
  const grpc = await opened(serveGrpc(ports.grpc ?? 0, queries));
  return { rpc: rpc.url, rest: rest.url, grpc: grpc.url, faults };
}
