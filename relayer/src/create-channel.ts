import { withNetwork } from "./chain/network.ts";
import { type GivenConfig, withDefaults } from "./config/defaults.ts";
import { ConfigError } from "./errors.ts";
import type { OpenedEnd } from "./ibc/handshake.ts";
import type { RunOptions } from "./log.ts";
import { loadKeys } from "./tx/key.ts";
import { Sender } from "./tx/sender.ts";

export interface ChannelOptions extends RunOptions {
  /** Ids of two chains in the configuration. The handshake starts on `a`. */
  readonly a: string;
  readonly b: string;
  /** For both new clients. Default: two thirds of each chain's unbonding period. */
  readonly trustingPeriodSeconds?: number;
}

/** Opens an ICS-20 channel on new clients and a new connection. */
export function createChannel(
  config: GivenConfig,
  options: ChannelOptions,
): Promise<{ a: OpenedEnd; b: OpenedEnd }> {
  return withNetwork(withDefaults(config), options, async (network) => {
    if (options.a === options.b) throw new ConfigError("a channel needs two different chains");
    const connect = async (id: string): Promise<Sender> => {
      const chain = network.chain(id);
      const sender = new Sender(chain, await loadKeys(chain.config, options.env));
      await sender.prepare();
      return sender;
    };
    const [a, b] = await Promise.all([connect(options.a), connect(options.b)]);
    const { openChannel } = await import("./ibc/handshake.ts");
    return openChannel(a, b, options.trustingPeriodSeconds);
  });
}
