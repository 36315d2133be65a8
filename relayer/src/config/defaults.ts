import { type ChainConfig, type Config, chainSchema, relaySchema } from "./schema.ts";

type Lacking<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;

/** A configuration as a program hands it over. One written for an earlier release lacks the later settings. */
export interface GivenConfig extends Omit<Config, "relay" | "chains"> {
  relay: Lacking<Config["relay"], "max_wait_seconds" | "misbehaviour">;
  chains: Lacking<ChainConfig, "max_response_bytes" | "max_clock_drift_seconds">[];
}

export function withDefaults(config: GivenConfig): Config {
  const later = chainSchema.pick({ max_response_bytes: true, max_clock_drift_seconds: true }).parse({});
  return {
    ...config,
    relay: { ...relaySchema.parse({}), ...config.relay },
    chains: config.chains.map((chain) => ({ ...later, ...chain })),
  };
}
