// One socket per endpoint, shared by everything that waits on it: a node allows each client five
// subscriptions. While the socket is down or silent, the chain's height is polled instead.
import { base64 } from "@scure/base";
import * as z from "zod/mini";
import { sha256Hex, tryParseJson } from "../bytes.ts";
import { decimal } from "../parse.ts";
import { endpointKey, type RpcEndpoint, status, type Tx, toTx, txResult } from "./rpc.ts";
import { openSocket, type Socket } from "./socket.ts";

export type Signal =
  | { readonly kind: "tx"; readonly topic: string; readonly tx: Tx }
  | { readonly kind: "block" }
  /** Events may have been missed: look at the chain's state. */
  | { readonly kind: "gap" };

type Listener = (signal: Signal) => void;

const BLOCKS = "tm.event='NewBlockHeader'";
const POLL_MS = 500;
const SILENCE_MS = 10_000;
const RECONNECT_MS = 3_000;

const message = z.object({
  id: z.number(),
  error: z.optional(z.unknown()),
  result: z.optional(z.object({ data: z.optional(z.object({ value: z.unknown() })) })),
});
const blockEvent = z.object({ header: z.object({ height: decimal }) });
const txEvent = z.object({ TxResult: z.object({ height: decimal, tx: z.base64(), result: txResult }) });

const feeds = new Map<string, Feed>();

/** Calls `listener` for new blocks and for transactions that match a topic, until the result is called. */
export function listen(chain: RpcEndpoint, topics: readonly string[], listener: Listener): () => void {
  const key = endpointKey(chain);
  const feed = feeds.get(key) ?? new Feed(chain, () => feeds.delete(key));
  feeds.set(key, feed);
  return feed.add(topics, listener);
}

class Feed {
  private readonly chain: RpcEndpoint;
  private readonly onEnd: () => void;
  private readonly listeners = new Set<Listener>();
  /** A topic's position is the id of its subscription. */
  private readonly topics = [BLOCKS];
  private readonly timer = setInterval(() => void this.tick(), POLL_MS);
  private linger: ReturnType<typeof setTimeout> | undefined;
  private socket: Socket | undefined;
  private open = false;
  private polling = false;
  private ended = false;
  private height = 0;
  private heardAt = 0;
  private connectedAt = 0;

  constructor(chain: RpcEndpoint, onEnd: () => void) {
    this.chain = chain;
    this.onEnd = onEnd;
    this.connect();
  }

  add(topics: readonly string[], listener: Listener): () => void {
    clearTimeout(this.linger);
    this.listeners.add(listener);
    for (const topic of topics) {
      if (this.topics.includes(topic)) continue;
      this.topics.push(topic);
      if (this.open) this.subscribe(topic);
    }
    return () => {
      // One wait usually follows another at once, and can keep the socket.
      if (this.listeners.delete(listener) && this.listeners.size === 0)
        this.linger = setTimeout(() => this.end());
    };
  }

  private end(): void {
    this.ended = true;
    clearInterval(this.timer);
    this.disconnect();
    this.onEnd();
  }

  private connect(): void {
    this.connectedAt = Date.now();
    this.socket = openSocket(this.chain.rpc, {
      onOpen: () => {
        this.open = true;
        this.heardAt = Date.now();
        for (const topic of this.topics) this.subscribe(topic);
      },
      onMessage: (text) => this.receive(text),
      onClose: () => this.disconnect(),
    });
  }

  private disconnect(): void {
    this.socket?.close();
    this.socket = undefined;
    this.open = false;
  }

  private subscribe(query: string): void {
    this.socket?.send({
      jsonrpc: "2.0",
      id: this.topics.indexOf(query),
      method: "subscribe",
      params: { query },
    });
  }

  private receive(text: string): void {
    const { data: parsed } = message.safeParse(tryParseJson(text));
    if (!parsed) return;
    // A refused or cancelled subscription leaves the socket open but useless.
    if (parsed.error) {
      this.disconnect();
      return;
    }
    const value = parsed.result?.data?.value;
    const block = blockEvent.safeParse(value).data;
    const tx = txEvent.safeParse(value).data?.TxResult;
    if (block) {
      this.heardAt = Date.now();
      this.height = Number(block.header.height);
      this.emit({ kind: "block" });
    } else if (tx) {
      const indexed = { hash: sha256Hex(base64.decode(tx.tx)), height: tx.height, tx_result: tx.result };
      this.emit({ kind: "tx", topic: this.topics[parsed.id] ?? "", tx: toTx(indexed) });
    } else {
      // A subscription has just begun, so what happened before it must be looked up.
      this.emit({ kind: "gap" });
    }
  }

  private async tick(): Promise<void> {
    if (!this.socket && Date.now() - this.connectedAt > RECONNECT_MS) this.connect();
    if (this.polling || (this.open && Date.now() - this.heardAt < SILENCE_MS)) return;
    this.polling = true;
    const height = await status(this.chain).then(
      (answer) => answer.height,
      () => undefined,
    );
    this.polling = false;
    if (this.ended) return;
    if (height === this.height) {
      // The chain is quiet, not the socket.
      if (this.open) this.heardAt = Date.now();
      return;
    }
    this.height = height ?? this.height;
    if (Date.now() - Math.max(this.heardAt, this.connectedAt) >= SILENCE_MS) this.disconnect();
    this.emit({ kind: "gap" });
  }

  private emit(signal: Signal): void {
    for (const listener of [...this.listeners]) listener(signal);
  }
}
