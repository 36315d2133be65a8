import { SealgateError, type SealgateErrorOptions } from "../../errors.ts";

type Reason = "future" | "pruned" | "other_height" | "unsupported" | "bad_pages" | "empty" | "too_many";

/** The node cannot give the state that was asked for, or that state makes no electorate. */
export class SnapshotError extends SealgateError {
  override name = "SnapshotError";
  override readonly code = "snapshot";
  readonly reason: Reason;
  /** With `too_many`: the least `minWeight` that fits. */
  readonly leastWeight: bigint | undefined;

  constructor(
    reason: Reason,
    message: string,
    options: SealgateErrorOptions & { leastWeight?: bigint } = {},
  ) {
    super(message, options);
    this.reason = reason;
    this.leastWeight = options.leastWeight;
  }
}
