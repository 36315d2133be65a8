import type { Gateway } from "@sealgate/sdk";
import type { Logger } from "pino";
import type { DataFolder } from "../data-folder.ts";
import type { Metrics } from "../metrics.ts";
import type { Settings } from "../settings.ts";

/** What a chore works with. */
export interface Desk {
  /** Signs and pays as the clerk, whose account is `gateway.address`. */
  readonly gateway: Gateway;
  readonly folder: DataFolder;
  readonly settings: Settings;
  readonly metrics: Metrics;
  readonly log: Logger;
}

/** Work that is repeated. Two rounds of one chore never overlap, and a round may be cut off at any point. */
export interface Chore {
  /** Its name in logs, metrics and `/readyz`. */
  readonly name: string;
  /** Does all that is due. The signal fires when the clerk stops. */
  round(signal: AbortSignal): Promise<void>;
}

/** Gives nothing when the settings leave the chore no work. */
export type ChoreFactory = (desk: Desk) => Chore | undefined;
