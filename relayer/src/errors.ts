/** A failure whose message is written for the operator. */
export class RelayerError extends Error {
  override name = "RelayerError";
}

/** A fault in the configuration or a key file: trying again cannot mend it. */
export class ConfigError extends RelayerError {
  override name = "ConfigError";
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join("; ");
  return error instanceof Error ? error.message : String(error);
}
