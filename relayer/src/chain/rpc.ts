import type { Logger } from "pino";
import type { ChainConfig } from "../config/schema.ts";
import { messageOf, RelayerError } from "../errors.ts";
import type { Metrics } from "../metrics.ts";
import { backoff, pause } from "../wait.ts";
import { Endpoint, NodeError, Throttled, TransportError } from "./endpoint.ts";
import { type Status, statusSchema } from "./wire.ts";

const LAG_BLOCKS = 2;
/** A batch needs all its proofs at one height, so under a rate limit starting again would never end. */
const THROTTLED_MS = 30_000;

export interface CallOptions {
  /** Sees every failed try; returning true ends the call with that error. */
  readonly giveUp?: (error: unknown) => boolean;
}

/** A chain's endpoints as one: each call goes to the best, and to the others when that fails. */
export class Rpc {
  readonly endpoints: readonly Endpoint[];

  constructor(
    private readonly config: ChainConfig,
    private readonly log: Logger,
    private readonly metrics: Metrics,
  ) {
    this.endpoints = config.rpc.map((url) => new Endpoint(url, config.rpc_timeout_seconds * 1000));
  }

  /** Usable endpoints: the healthy first, otherwise in the configured order. */
  ranked(): Endpoint[] {
    const usable = this.endpoints.filter(({ verified }) => verified);
    return usable.sort((a, b) => Number(Boolean(a.problem)) - Number(Boolean(b.problem)));
  }

  /** `read` decodes the result, and throws to have the next endpoint asked. */
  async call<T>(
    method: string,
    params: unknown,
    read: (result: unknown) => T,
    options: CallOptions = {},
  ): Promise<T> {
    const ranked = this.ranked();
    const attempts = [...ranked];
    const patientUntil = Date.now() + THROTTLED_MS;
    let failure: unknown;
    for (const [index, endpoint] of attempts.entries()) {
      if (index >= ranked.length) await pause(backoff(index - ranked.length, 2000));
      try {
        return read(await endpoint.call(method, params));
      } catch (error) {
        if (options.giveUp?.(error)) throw error;
        // A node's own refusal says more than another's silence.
        if (!(failure instanceof NodeError)) failure = error;
        if (!(error instanceof TransportError)) continue;
        this.metrics.rpcErrors.inc({ chain: this.config.id, endpoint: endpoint.name });
        // A kept-alive socket can close at any time, so an endpoint that was healthy gets a second try.
        const secondTry = !endpoint.problem && index < ranked.length;
        if (secondTry || (error instanceof Throttled && Date.now() < patientUntil)) attempts.push(endpoint);
        this.judge(endpoint, error.message);
      }
    }
    throw failure ?? new RelayerError(this.describeOutage());
  }

  /** Asks one endpoint how it is. `knownHeight` was seen before asking, so slow answers are no lag. */
  async probe(endpoint: Endpoint, knownHeight: number): Promise<Status | undefined> {
    try {
      const status = statusSchema.parse(await endpoint.call("status", {}));
      const { network } = status.node_info;
      endpoint.verified = network === this.config.id;
      if (!endpoint.verified) throw new Error(`${endpoint.name} serves ${network}, not ${this.config.id}`);
      const lag = knownHeight - status.sync_info.latest_block_height;
      const behind = status.sync_info.catching_up || lag > LAG_BLOCKS;
      this.judge(endpoint, behind ? `${endpoint.name} is behind the chain` : undefined);
      return status;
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
    for (const endpoint of this.endpoints) endpoint.close();
  }

  private judge(endpoint: Endpoint, problem: string | undefined): void {
    if (endpoint.closed) return;
    if (problem && !endpoint.problem) this.log.warn({ problem }, "endpoint is unhealthy");
    if (!problem && endpoint.problem) this.log.info({ endpoint: endpoint.name }, "endpoint has recovered");
    endpoint.problem = problem;
    this.metrics.endpointUp.set({ chain: this.config.id, endpoint: endpoint.name }, problem ? 0 : 1);
  }
}
