import { SealgateError } from "@sealgate/sdk";

/** A failure that the user can mend. */
export class CliError extends SealgateError {
  override name = "CliError";
  override readonly code = "usage";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
