import { on, once } from "node:events";
import { WebSocket } from "ws";
import { toBase64 } from "../app/index.ts";
import type { ChainNode } from "../consensus/node.ts";
import { createSecret } from "../nodes.ts";
import { type Closer, type Endpoint, openEndpoint } from "../server/endpoint.ts";
import { type RpcAnswer, rpc, signedSend } from "./clients.ts";

export interface Bench extends Endpoint {
  readonly node: ChainNode;
  call(method: string, params?: object): Promise<RpcAnswer>;
  broadcast(bytes?: Uint8Array): Promise<RpcAnswer>;
  socket(): Promise<Socket>;
  close(): Promise<void>;
}

export interface Socket {
  readonly raw: WebSocket;
  /** Sends a call and returns the next message, whatever it is. */
  call(method: string, params?: object, id?: string): Promise<unknown>;
  next(): Promise<unknown>;
}

/** One served chain that makes blocks only when told to. */
export async function openBench(): Promise<Bench> {
  const { node } = createSecret();
  const closers: Closer[] = [];
  const endpoint = await openEndpoint(node, {}, closers);
  return {
    ...endpoint,
    node,
    call: (method, params) => rpc(endpoint.rpc, method, params),
    broadcast: (bytes = signedSend(node)) => rpc(endpoint.rpc, "broadcast_tx_sync", { tx: toBase64(bytes) }),
    socket: () => openSocket(endpoint.rpc),
    close: async () => void (await Promise.all(closers.map((close) => close()))),
  };
}

async function openSocket(url: string): Promise<Socket> {
  const raw = new WebSocket(`${url.replace("http", "ws")}/websocket`);
  await once(raw, "open");
  const messages = on(raw, "message");
  const next = async (): Promise<unknown> => JSON.parse(String((await messages.next()).value[0]));
  const call = (method: string, params = {}, id = "call"): Promise<unknown> => {
    raw.send(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    return next();
  };
  return { raw, call, next };
}
