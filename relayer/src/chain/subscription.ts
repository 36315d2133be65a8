import WebSocket from "ws";
import { z } from "zod";
import { parseJson } from "../json.ts";
import type { Endpoint } from "./endpoint.ts";
import { eventHeightSchema, type Head, headerEventSchema } from "./wire.ts";

const HEADERS = "tm.event='NewBlockHeader'";

const messageSchema = z.object({
  id: z.coerce.number().catch(Number.NaN),
  result: z.unknown().optional(),
  error: z.unknown().optional(),
});

export interface Subscriber {
  onHead(head: Head): void;
  /** A block has an event that matches one of the filters. */
  onMatch(height: number): void;
  /** The socket has become live, or has closed. */
  onChange(): void;
}

/** One WebSocket: new headers, and up to four event filters, which is all that CometBFT allows a client. */
export class Subscription {
  /** The newest height it has delivered. */
  height: number;
  /** The first block whose matching events are sure to be announced. */
  filteringFrom = Number.POSITIVE_INFINITY;
  /** Whether the node has ever answered on it. */
  established = false;
  private readonly socket: WebSocket;
  /** Ids of the filters that the node has yet to accept. */
  private readonly unconfirmed: Set<number>;

  constructor(
    readonly endpoint: Endpoint,
    filters: readonly string[],
    startHeight: number,
    private readonly subscriber: Subscriber,
  ) {
    this.height = startHeight;
    this.unconfirmed = new Set(filters.map((_, index) => index + 2));
    const url = new URL(endpoint.address.url.replace(/^http/i, "ws"));
    // HTTP ignores a fragment, but the WebSocket client throws on one.
    url.hash = "";
    url.pathname = `${url.pathname.replace(/\/$/, "")}/websocket`;
    this.socket = new WebSocket(url, {
      headers: endpoint.address.headers,
      handshakeTimeout: 5000,
      perMessageDeflate: false,
      maxPayload: endpoint.limits.responseBytes,
    });
    this.socket.on("open", () => {
      for (const [index, query] of [HEADERS, ...filters].entries()) {
        this.socket.send(
          JSON.stringify({ jsonrpc: "2.0", id: index + 1, method: "subscribe", params: { query } }),
        );
      }
    });
    this.socket.on("message", (data) => this.receive(String(data)));
    this.socket.on("error", () => undefined).on("close", () => this.established && subscriber.onChange());
  }

  get live(): boolean {
    return this.established && this.socket.readyState === WebSocket.OPEN;
  }

  get closed(): boolean {
    return this.socket.readyState >= WebSocket.CLOSING;
  }

  close(): void {
    this.socket.terminate();
  }

  private receive(text: string): void {
    const message = messageSchema.safeParse(parseJson(text)).data;
    // A filter that is refused stays unconfirmed, so every block is read, and the headers still come.
    if (message?.error && this.unconfirmed.has(message.id)) return;
    // Any other error is how a node says that it has cancelled a subscription.
    if (!message || message.error) {
      this.close();
      return;
    }
    this.unconfirmed.delete(message.id);
    const head = headerEventSchema.safeParse(message.result).data?.data.value.header;
    const matched = head ? undefined : eventHeightSchema.safeParse(message.result).data;
    if (matched) this.subscriber.onMatch(matched);
    if (head) {
      this.height = Math.max(this.height, head.height);
      if (this.unconfirmed.size === 0) this.filteringFrom = Math.min(this.filteringFrom, head.height + 1);
      this.subscriber.onHead(head);
    }
    if (this.established) return;
    this.established = true;
    this.subscriber.onChange();
  }
}
