import { setMaxListeners } from "node:events";
import type { Logger } from "pino";
import type { EndpointAddress } from "../config/endpoints.ts";
import type { ChainConfig } from "../config/schema.ts";
import { messageOf, RelayerError } from "../errors.ts";
import type { Metrics } from "../metrics.ts";
import { backoff, pause } from "../wait.ts";
import { Endpoint, NodeError, StaleAnswer, Throttled, TimedOut, TransportError } from "./endpoint.ts";
import { type Status, statusSchema } from "./wire.ts";

const LAG_BLOCKS = 2;
/** One URL can stand for several nodes, so a single old `status` does not condemn it. */
const LAG_PROBES = 4;
/** A batch needs all its proofs at one height, so under a rate limit starting again would never end. */
const THROTTLED_MS = 60_000;

const NOT_THERE_YET = /must be less than or equal to the current blockchain height|height in the future/;
/** A node says these both of a height that it has yet to execute and of one that it has pruned. */
const NOT_THERE = /could not find results for height|proof is unexpectedly empty|failed to load state/;
const RECENT_BLOCKS = 100;
const NOT_THERE_MS = 2000;

export interface CallOptions {
  /** Sees every failed try but those of a node that is behind; returning true ends the call with that error. */
  readonly giveUp?: (error: unknown) => boolean;
  /** The answer can be slow by its nature, so a timeout is not held against the endpoint. */
  readonly heavy?: boolean;
}

type Params = Readonly<Record<string, unknown>>;

/** A chain's endpoints as one: each call goes to the best, and to the others when that fails. */
export class Rpc {
  readonly endpoints: readonly Endpoint[];
  /** The newest block that any endpoint has named. */
  tip = 0;
  private readonly closing = new AbortController();

  constructor(
    private readonly config: ChainConfig,
    addresses: readonly EndpointAddress[],
    private readonly log: Logger,
    private readonly metrics: Metrics,
  ) {
    const limits = { timeoutMs: config.rpc_timeout_seconds * 1000, responseBytes: config.max_response_bytes };
    this.endpoints = addresses.map((address) => new Endpoint(address, limits));
    setMaxListeners(0, this.closing.signal);
  }

  /** Usable endpoints: the healthy first, otherwise in the configured order. */
  ranked(): Endpoint[] {
    const usable = this.endpoints.filter(({ verified }) => verified);
    return usable.sort((a, b) => Number(Boolean(a.problem)) - Number(Boolean(b.problem)));
  }

  /**
   * `read` decodes the result, and throws to have the next endpoint asked. Once all have been asked,
   * those whose failure may pass are asked again, so that a caller seldom has to repeat other calls.
   */
  async call<T>(
    method: string,
    params: Params,
    read: (result: unknown) => T,
    options: CallOptions = {},
  ): Promise<T> {
    const startedAt = Date.now();
    let candidates = this.ranked();
    let failure: unknown;
    for (let round = 0; candidates.length > 0; round++) {
      const again: Endpoint[] = [];
      for (const endpoint of candidates) {
        let patienceMs = THROTTLED_MS;
        if (endpoint.pausedMs === 0) {
          try {
            return read(await endpoint.call(method, params));
          } catch (error) {
            const lagMs = this.patienceWithLag(endpoint, error, Number(params.height ?? 0));
            if (lagMs === undefined && options.giveUp?.(error)) throw error;
            // A node's own refusal says more than another's silence.
            if (!(failure instanceof NodeError)) failure = error;
            patienceMs = lagMs ?? this.takeFailure(endpoint, error, round, options);
          }
        }
        if (Date.now() + endpoint.pausedMs < startedAt + patienceMs && !endpoint.closed) again.push(endpoint);
      }
      candidates = again;
      if (again.length === 0) break;
      const waitMs = Math.max(backoff(round, 1000), Math.min(...again.map(({ pausedMs }) => pausedMs)));
      await pause(waitMs, this.closing.signal);
    }
    throw failure ?? new TransportError(this.describeOutage());
  }

  /** Asks one endpoint how it is. `knownHeight` was seen before asking, so slow answers are no lag. */
  async probe(endpoint: Endpoint, knownHeight: number): Promise<Status | undefined> {
    if (endpoint.pausedMs > 0) return undefined;
    try {
      for (let probes = endpoint.problem ? LAG_PROBES : 1; ; probes++) {
        const status = statusSchema.parse(await endpoint.call("status", {}));
        const { network } = status.node_info;
        endpoint.verified = network === this.config.id;
        if (!endpoint.verified)
          throw new RelayerError(`${endpoint.name} serves ${network}, not ${this.config.id}`);
        const lag = knownHeight - status.sync_info.latest_block_height;
        const behind = status.sync_info.catching_up || lag > LAG_BLOCKS;
        if (behind && probes < LAG_PROBES) continue;
        this.judge(endpoint, behind ? `${endpoint.name} is behind the chain` : undefined);
        return status;
      }
    } catch (error) {
      this.judge(endpoint, messageOf(error));
      return undefined;
    }
  }

  describeOutage(): string {
    const reasons = this.endpoints.map(({ name, problem }) => problem ?? `${name} has not answered yet`);
    return `no endpoint of ${this.config.id} is usable (${reasons.join("; ")})`;
  }

  close(): void {
    this.closing.abort();
    for (const endpoint of this.endpoints) endpoint.close();
  }

  /** For how long to ask again if the node is behind; undefined if the error is of another kind. */
  private patienceWithLag(endpoint: Endpoint, error: unknown, height: number): number | undefined {
    const text = error instanceof NodeError ? error.message : "";
    const surely = error instanceof StaleAnswer || NOT_THERE_YET.test(text);
    if (!surely && !(NOT_THERE.test(text) && height > this.tip - RECENT_BLOCKS)) return undefined;
    if (endpoint.problem && this.ranked().some(({ problem }) => !problem)) return 0;
    return surely ? endpoint.limits.timeoutMs : NOT_THERE_MS;
  }

  /** Records a failure, and says for how long after the call's start the endpoint may be asked again. */
  private takeFailure(endpoint: Endpoint, error: unknown, round: number, { heavy }: CallOptions): number {
    if (!(error instanceof TransportError)) return 0;
    this.metrics.rpcErrors.inc({ chain: this.config.id, endpoint: endpoint.name });
    // A kept-alive socket can close at any time, so an endpoint that was healthy gets a second try.
    const secondTry = !endpoint.problem && round === 0 && !(error instanceof TimedOut);
    if (!(heavy && error instanceof TimedOut)) this.judge(endpoint, error.message);
    return secondTry || error instanceof Throttled ? THROTTLED_MS : 0;
  }

  private judge(endpoint: Endpoint, problem: string | undefined): void {
    if (endpoint.closed) return;
    if (problem && !endpoint.problem) this.log.warn({ problem }, "endpoint is unhealthy");
    if (!problem && endpoint.problem) this.log.info({ endpoint: endpoint.name }, "endpoint has recovered");
    endpoint.problem = problem;
    this.metrics.endpointUp.set({ chain: this.config.id, endpoint: endpoint.name }, problem ? 0 : 1);
  }
}
