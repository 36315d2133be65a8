export interface Socket {
  send(message: object): void;
  close(): void;
}

export interface SocketHandlers {
  onOpen(socket: Socket): void;
  onMessage(text: string): void;
  /** Called once, when the socket ends or fails to open, unless `close` ended it. */
  onClose(): void;
}

/** The WebSocket of a CometBFT RPC endpoint. */
export function openSocket(rpc: string, handlers: SocketHandlers): Socket {
  let raw: (WebSocket & { terminate?(): void }) | undefined;
  let closed = false;
  const socket: Socket = {
    send: (message) => raw?.send(JSON.stringify(message)),
    close() {
      closed = true;
      // Node's client would wait half a minute for a dead peer's goodbye, and keep the process alive.
      if (raw?.terminate) raw.terminate();
      else raw?.close();
    },
  };
  const end = (): void => {
    if (closed) return;
    socket.close();
    handlers.onClose();
  };

  webSocketClass()
    .then((WebSocketClass) => {
      if (closed) return;
      const url = new URL(rpc.replace(/^http/i, "ws"));
      url.pathname = `${url.pathname.replace(/\/+$/, "")}/websocket`;
      raw = new WebSocketClass(url.href);
      raw.onopen = () => closed || handlers.onOpen(socket);
      raw.onmessage = (event) => closed || handlers.onMessage(String(event.data));
      raw.onerror = end;
      raw.onclose = end;
    })
    .catch(end);
  return socket;
}

/** Node 20 has no WebSocket of its own. In a browser bundle `ws` is an empty stub, never loaded. */
async function webSocketClass(): Promise<typeof WebSocket> {
  return globalThis.WebSocket ?? ((await import("ws")).default as unknown as typeof WebSocket);
}
