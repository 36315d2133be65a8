import { EventEmitter, once } from "node:events";
import type { Logger } from "pino";
import type { ChainConfig } from "../config/schema.ts";
import { RelayerError } from "../errors.ts";
import type { Metrics } from "../metrics.ts";
import { Notifier } from "../wait.ts";
import type { Endpoint } from "./endpoint.ts";
import type { Rpc } from "./rpc.ts";
import { type Subscriber, Subscription } from "./subscription.ts";
import type { Head } from "./wire.ts";

/** How often an endpoint is asked for its status: while headers arrive, and when something is amiss. */
const PROBE_MS = { calm: 5000, alert: 2000 };
const TICK_MS = 1000;
const RECONNECT_MS = { first: 1000, longest: 30_000 };
/** Each watched channel takes a socket. With more channels than this, every block is read instead. */
const MAX_SOCKETS = 8;

/**
 * Follows the tip of a chain by WebSocket. Polling is the watchdog, and the fallback.
 * `match` names a block that may hold a watched event.
 */
export class Heads extends EventEmitter<{ head: [Head]; match: [number] }> {
  /** Height 0 until an endpoint has answered. */
  latest: Head = { height: 0, time: 0n };
  private seenAt = 0;
  private readonly intervals: number[] = [];
  private readonly filters = new Map<string, readonly string[]>();
  private readonly notifiers: Notifier[] = [];
  private subscriptions: Subscription[] = [];
  private pushedAt = 0;
  private reconnect = { at: 0, pauseMs: RECONNECT_MS.first };

  constructor(
    private readonly config: ChainConfig,
    private readonly rpc: Rpc,
    private readonly log: Logger,
    private readonly metrics: Metrics,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** The median of recent blocks, which a halt or a jump of the clock does not move. */
  get blockTimeMs(): number {
    return this.intervals.toSorted((a, b) => a - b)[(this.intervals.length - 1) >> 1] ?? 1000;
  }

  /** Why the chain cannot be relayed on just now, if it cannot. */
  get problem(): string | undefined {
    if (!this.rpc.ranked().some(({ problem }) => !problem)) return this.rpc.describeOutage();
    const silence = Date.now() - this.seenAt;
    if (silence < Math.max(30_000, 10 * this.blockTimeMs)) return undefined;
    return `${this.config.id} has made no block for ${Math.round(silence / 1000)} s`;
  }

  follow(signal: AbortSignal): void {
    for (const endpoint of this.rpc.endpoints) void this.keepProbing(endpoint, signal);
    signal.addEventListener("abort", () => this.unsubscribe());
  }

  /** Has `match` announce the blocks with an event that meets one of up to four queries. */
  watch(name: string, queries: readonly string[]): void {
    if (this.filters.has(name)) return;
    this.filters.set(name, queries);
    this.unsubscribe();
    this.reconnect.at = 0;
    this.subscriber.onChange();
  }

  /** Whether a watched event in this block is sure to be announced, so that it need not be read otherwise. */
  filtersCover(height: number): boolean {
    const covered = this.live && this.subscriptions.every(({ filteringFrom }) => filteringFrom <= height);
    return covered && this.filters.size <= MAX_SOCKETS;
  }

  /** Resolves once the chain has a block at `height`. */
  async reach(height: number, timeoutMs = 120_000): Promise<void> {
    const signal = AbortSignal.timeout(timeoutMs);
    while (this.latest.height < height) {
      await once(this, "head", { signal }).catch(() => {
        throw new RelayerError(this.problem ?? `${this.config.id} has not reached block ${height}`);
      });
    }
  }

  private get live(): boolean {
    return this.subscriptions.length > 0 && this.subscriptions.every(({ live }) => live);
  }

  private async keepProbing(endpoint: Endpoint, signal: AbortSignal): Promise<void> {
    const notifier = new Notifier(signal);
    this.notifiers.push(notifier);
    while (!signal.aborted) {
      const knownHeight = this.latest.height;
      const status = (await this.rpc.probe(endpoint, knownHeight))?.sync_info;
      if (signal.aborted) return;
      if (status) this.advance({ height: status.latest_block_height, time: status.latest_block_time });
      this.keepSubscribed(knownHeight);
      const probedAt = Date.now();
      const leftMs = (): number => probedAt + this.probeIntervalMs(endpoint) - Date.now();
      while (leftMs() > 0 && !signal.aborted) if (await notifier.wait(Math.min(leftMs(), TICK_MS))) break;
    }
  }

  private probeIntervalMs(endpoint: Endpoint): number {
    if (!this.live)
      return (this.rpc.ranked()[0] ?? endpoint) === endpoint ? this.config.poll_ms : PROBE_MS.alert;
    const quiet = Date.now() - this.pushedAt > Math.max(TICK_MS, 2 * this.blockTimeMs);
    return quiet || endpoint.problem ? PROBE_MS.alert : PROBE_MS.calm;
  }

  private keepSubscribed(knownHeight: number): void {
    const best = this.rpc.ranked()[0];
    this.metrics.websocket.set({ chain: this.config.id }, this.live ? 1 : 0);
    if (!this.config.websocket || !best) return;
    // A whole round ago polling saw a block that a socket has still not announced.
    const silent = this.subscriptions.find(({ live, height }) => live && height < knownHeight);
    const sound = this.subscriptions.every(({ closed, endpoint }) => !closed && endpoint === best);
    if (this.subscriptions.length > 0 && sound && !silent) return;
    if (silent) this.log.warn({ endpoint: silent.endpoint.name }, "WebSocket fell silent; subscribing again");
    this.unsubscribe();
    if (Date.now() < this.reconnect.at || best.pausedMs > 0) return;
    // Many public endpoints have no WebSocket, and are then asked less and less often.
    const { pauseMs } = this.reconnect;
    this.reconnect = { at: Date.now() + pauseMs, pauseMs: Math.min(2 * pauseMs, RECONNECT_MS.longest) };
    const groups =
      this.filters.size > 0 && this.filters.size <= MAX_SOCKETS ? [...this.filters.values()] : [[]];
    this.subscriptions = groups.map(
      (filters) => new Subscription(best, filters, this.latest.height + 1, this.subscriber),
    );
  }

  private unsubscribe(): void {
    for (const subscription of this.subscriptions.splice(0)) {
      subscription.close();
      if (subscription.established) this.reconnect.pauseMs = RECONNECT_MS.first;
      // Events follow their header, so those of its last blocks may not have come.
      const from = Math.max(subscription.filteringFrom, subscription.height - 1);
      for (let height = from; height <= this.latest.height; height++) this.emit("match", height);
    }
  }

  private readonly subscriber: Subscriber = {
    onHead: (head) => {
      this.pushedAt = Date.now();
      this.advance(head);
    },
    onMatch: (height) => void this.emit("match", height),
    onChange: () => {
      for (const notifier of this.notifiers) notifier.notify();
    },
  };

  private advance(head: Head): void {
    const blocks = head.height - this.latest.height;
    if (blocks <= 0) return;
    if (this.latest.height > 0) this.intervals.push(Number(head.time - this.latest.time) / 1e6 / blocks);
    if (this.intervals.length > 9) this.intervals.shift();
    this.latest = head;
    this.rpc.tip = head.height;
    this.seenAt = Date.now();
    this.metrics.height.set({ chain: this.config.id }, head.height);
    this.emit("head", head);
  }
}
