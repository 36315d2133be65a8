import { setMaxListeners } from "node:events";
import type { Logger } from "pino";
import { resolveEndpoints } from "../config/endpoints.ts";
import type { ChainConfig } from "../config/schema.ts";
import type { RunOptions } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import { Blocks } from "./blocks.ts";
import { NodeError, StaleAnswer } from "./endpoint.ts";
import { Heads } from "./heads.ts";
import { Rpc } from "./rpc.ts";
import { abciQuerySchema, type Verdict } from "./wire.ts";

/** The application refused a query. */
export class QueryError extends NodeError {
  constructor(readonly verdict: Verdict) {
    super(verdict.log);
  }
}

export interface QueryOptions {
  /** Default: the newest state, from a node that has the newest block we know of. */
  readonly height?: number;
  /** Take the first refusal as final, instead of asking the other endpoints. */
  readonly once?: boolean;
}

/** Read access to one chain. It follows the chain from construction until `close`. */
export class Chain {
  readonly id: string;
  readonly log: Logger;
  readonly rpc: Rpc;
  readonly heads: Heads;
  readonly blocks: Blocks;
  private readonly closing = new AbortController();

  constructor(
    readonly config: ChainConfig,
    log: Logger,
    readonly metrics: Metrics,
    env?: RunOptions["env"],
  ) {
    this.id = config.id;
    this.log = log.child({ chain: config.id });
    this.rpc = new Rpc(config, resolveEndpoints(config, env), this.log, metrics);
    this.heads = new Heads(config, this.rpc, this.log, metrics);
    this.blocks = new Blocks(this.rpc, this.heads, this.log);
    setMaxListeners(0, this.closing.signal);
    this.heads.follow(this.closing.signal);
    void this.blocks.follow(this.closing.signal);
  }

  /** Resolves once an endpoint has answered, or says why none has. */
  connected(): Promise<void> {
    return this.heads.reach(1, this.config.rpc_timeout_seconds * 1000);
  }

  query(
    path: string,
    data: Uint8Array,
    { height = 0, once = false }: QueryOptions = {},
  ): Promise<Uint8Array> {
    const oldestAllowed = height === 0 ? this.heads.latest.height : 0;
    const params = { path, data: Buffer.from(data).toString("hex"), height: String(height), prove: false };
    const read = (result: unknown): Uint8Array => {
      const { response } = abciQuerySchema.parse(result);
      // Stale state would have us pay for packets that were delivered already, and its refusals mean nothing.
      if (response.height > 0 && response.height < oldestAllowed) {
        throw new StaleAnswer(`${this.id} answered from block ${response.height}, not ${oldestAllowed}`);
      }
      if (response.code !== 0) throw new QueryError(response);
      return response.value;
    };
    return this.rpc.call("abci_query", params, read, {
      giveUp: (error) => once && error instanceof QueryError,
    });
  }

  /** The transport for the query clients that cosmjs-types generates. */
  readonly request = (service: string, method: string, data: Uint8Array): Promise<Uint8Array> =>
    this.query(`/${service}/${method}`, data);

  close(): void {
    this.closing.abort();
    this.rpc.close();
  }
}
