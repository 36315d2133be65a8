import type { LOG_LEVELS } from "../log.ts";

/** Every command's options. Each command declares the ones it takes. */
export interface Flags {
  readonly config: string;
  readonly json?: boolean;
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  readonly chain?: string;
  readonly channel?: string;
  readonly sequence?: number;
  readonly client?: string;
  readonly height?: number;
  readonly a?: string;
  readonly b?: string;
  readonly trustingPeriod?: number;
}
