import type { Logger } from "pino";
import type { Config } from "../config/schema.ts";
import { ConfigError } from "../errors.ts";
import { loggerFor, type RunOptions } from "../log.ts";
import { Metrics } from "../metrics.ts";
import { Chain } from "./chain.ts";

/** The configured chains. Each is connected on first use, and followed until `close`. */
export class Network {
  readonly log: Logger;
  readonly metrics = new Metrics();
  private readonly chains = new Map<string, Chain>();

  constructor(
    readonly config: Config,
    private readonly options: RunOptions,
  ) {
    this.log = loggerFor(config.log_level, options);
  }

  readonly chain = (id: string): Chain => {
    const config = this.config.chains.find((chain) => chain.id === id);
    if (!config) {
      throw new ConfigError(
        `"${id}" is not among the chains (${this.config.chains.map((c) => c.id).join(", ")})`,
      );
    }
    const chain = this.chains.get(id) ?? new Chain(config, this.log, this.metrics, this.options.env);
    this.chains.set(id, chain);
    return chain;
  };

  close(): void {
    for (const chain of this.chains.values()) chain.close();
  }
}

export async function withNetwork<T>(
  config: Config,
  options: RunOptions,
  use: (network: Network) => Promise<T>,
): Promise<T> {
  const network = new Network(config, options);
  try {
    return await use(network);
  } finally {
    network.close();
  }
}
