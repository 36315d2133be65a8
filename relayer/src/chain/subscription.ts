import WebSocket from "ws";
import { z } from "zod";
import type { Endpoint } from "./endpoint.ts";
import { type Head, headerEventSchema } from "./wire.ts";

const messageSchema = z.object({ result: z.unknown().optional(), error: z.unknown().optional() });

/** New block headers from one endpoint. They are small, so a busy block cannot overflow the node's buffer. */
export class HeaderSubscription {
  /** The newest height it has delivered. */
  height: number;
  private readonly socket: WebSocket;
  private subscribed = false;

  constructor(
    readonly endpoint: Endpoint,
    startHeight: number,
    onHead: (head: Head) => void,
    onChange: () => void,
  ) {
    this.height = startHeight;
    const url = new URL(endpoint.url.replace(/^http/i, "ws"));
    // HTTP ignores a fragment, but the WebSocket client throws on one.
    url.hash = "";
    url.pathname = `${url.pathname.replace(/\/$/, "")}/websocket`;
    const socket = new WebSocket(url, { handshakeTimeout: 5000, perMessageDeflate: false });
    this.socket = socket;
    socket.on("open", () => {
      const params = { query: "tm.event='NewBlockHeader'" };
      socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params }));
    });
    socket.on("message", (data) => {
      const message = parseMessage(String(data));
      // An error is how a node says that it has cancelled the subscription.
      if (!message || message.error) return this.close();
      const head = headerEventSchema.safeParse(message.result).data?.data.value.header;
      if (head) {
        this.height = Math.max(this.height, head.height);
        onHead(head);
      }
      if (this.subscribed) return;
      this.subscribed = true;
      onChange();
    });
    socket.on("error", () => undefined).on("close", () => this.subscribed && onChange());
  }

  get live(): boolean {
    return this.subscribed && this.socket.readyState === WebSocket.OPEN;
  }

  get closed(): boolean {
    return this.socket.readyState >= WebSocket.CLOSING;
  }

  close(): void {
    this.socket.terminate();
  }
}

function parseMessage(text: string): z.output<typeof messageSchema> | undefined {
  try {
    return messageSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
