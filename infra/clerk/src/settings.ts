// Imports nothing, so that the command line can show the defaults without loading the daemon.

export interface Settings {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** The disk space that all lists together may take. */
  readonly quotaMb: number;
  /** For each client. All clients together get ten times as many. */
  readonly uploadsPerMinute: number;
  /** How many proxies of the operator's own add to `X-Forwarded-For`. */
  readonly trustedProxies: number;
  /** REST endpoints of other nodes, which must show the same tally before the clerk signs it as a teller. */
  readonly witnesses: readonly string[];
  /** The most that it pays for as a teller. */
  readonly certificatesPerHour: number;
  /** Those whose proposals it closes and enacts. Unset, it is all on the simulator and none elsewhere. */
  readonly spaces?: readonly string[] | "all";
  /** The pause between two rounds of a chore. */
  readonly pollMs: number;
  readonly logLevel: "debug" | "info" | "warn" | "error" | "silent";
}

export const DEFAULT_SETTINGS: Settings = {
  host: "127.0.0.1",
  port: 7700,
  quotaMb: 1000,
  uploadsPerMinute: 6,
  trustedProxies: 0,
  witnesses: [],
  certificatesPerHour: 120,
  pollMs: 10_000,
  logLevel: "info",
};
