import { SealgateError } from "@sealgate/sdk";

/** A failure that the operator can mend. */
export class OperatorError extends SealgateError {
  override name = "OperatorError";
  override readonly code = "usage";
}
