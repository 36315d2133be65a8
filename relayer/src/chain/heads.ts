import { EventEmitter, once } from "node:events";
import type { Logger } from "pino";
import type { ChainConfig } from "../config/schema.ts";
import { RelayerError } from "../errors.ts";
import type { Metrics } from "../metrics.ts";
import { Notifier } from "../wait.ts";
import type { Endpoint } from "./endpoint.ts";
import type { Rpc } from "./rpc.ts";
import { HeaderSubscription } from "./subscription.ts";
import type { Head } from "./wire.ts";

const PROBE_MS = 2000;
const RECONNECT_MS = 1000;

/** Follows the tip of a chain by WebSocket. Polling is the watchdog, and the fallback. */
export class Heads extends EventEmitter<{ head: [Head] }> {
  /** Height 0 until an endpoint has answered. */
  latest: Head = { height: 0, time: 0n };
  private seenAt = 0;
  private readonly intervals: number[] = [];
  private subscription: HeaderSubscription | undefined;
  private subscribedAt = 0;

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
    const notifiers = this.rpc.endpoints.map((endpoint) => {
      const notifier = new Notifier(signal);
      void this.watch(endpoint, notifier, signal);
      return notifier;
    });
    this.wake = () => {
      for (const notifier of notifiers) notifier.notify();
    };
    signal.addEventListener("abort", () => this.subscription?.close());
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

  private wake = (): void => undefined;

  private async watch(endpoint: Endpoint, notifier: Notifier, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const knownHeight = this.latest.height;
      const status = await this.rpc.probe(endpoint, knownHeight);
      if (signal.aborted) return;
      if (status)
        this.advance({
          height: status.sync_info.latest_block_height,
          time: status.sync_info.latest_block_time,
        });
      this.keepSubscribed(knownHeight);
      const polling = !this.subscription?.live && (this.rpc.ranked()[0] ?? endpoint) === endpoint;
      await notifier.wait(polling ? this.config.poll_ms : PROBE_MS);
    }
  }

  private keepSubscribed(knownHeight: number): void {
    const best = this.rpc.ranked()[0];
    const current = this.subscription;
    this.metrics.websocket.set({ chain: this.config.id }, current?.live ? 1 : 0);
    if (!this.config.websocket || !best) return;
    // A whole round ago polling saw a block that the socket has still not announced.
    const silent = current?.live && current.height < knownHeight;
    if (current && !current.closed && !silent && current.endpoint === best) return;
    if (silent)
      this.log.warn({ endpoint: current.endpoint.name }, "WebSocket fell silent; subscribing again");
    current?.close();
    if (Date.now() - this.subscribedAt < RECONNECT_MS) return;
    this.subscribedAt = Date.now();
    this.subscription = new HeaderSubscription(best, this.latest.height + 1, this.advance, this.wake);
  }

  private readonly advance = (head: Head): void => {
    const blocks = head.height - this.latest.height;
    if (blocks <= 0) return;
    if (this.latest.height > 0) this.intervals.push(Number(head.time - this.latest.time) / 1e6 / blocks);
    if (this.intervals.length > 9) this.intervals.shift();
    this.latest = head;
    this.seenAt = Date.now();
    this.metrics.height.set({ chain: this.config.id }, head.height);
    this.emit("head", head);
  };
}
