import { destination, type Logger, pino, stdTimeFunctions } from "pino";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export interface RunOptions {
  /** Where `mnemonic_env` and `redis_url_env` are looked up. Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Overrides the configuration's `log_level`. */
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  readonly logger?: Logger;
}

/** One JSON object a line on standard error, which leaves standard output to a command's result. */
export function loggerFor(configuredLevel: string, options: RunOptions): Logger {
  return (
    options.logger ??
    pino(
      {
        level: options.logLevel ?? configuredLevel,
        base: null,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      },
      destination({ dest: 2, sync: true }),
    )
  );
}
