import type { TxFailure } from "../tx/failures.ts";
import type { GasModel } from "./gas-model.ts";
import type { TransitMessage } from "./transit-message.ts";

/** Enough to halve the largest batch down to one packet and raise its gas to the cap. */
const MAX_FAILED_TXS = 16;

/**
 * Decides what a failed transaction means for its messages. It adjusts those that will be tried again,
 * and returns those that are to blame. `culprit` is the message that the chain named, if any.
 */
export function assignBlame(
  failure: TxFailure,
  messages: readonly TransitMessage[],
  culprit: TransitMessage | undefined,
  gas: GasModel,
): TransitMessage[] {
  const { kind } = failure;
  const exhausted = (message: TransitMessage): boolean => ++message.failedTxs > MAX_FAILED_TXS;
  // The chain names only the first that fails. Were the rest kept together, each further one would cost a whole batch.
  if (culprit && (kind === "other" || kind === "timing"))
    for (const message of messages) halve(message, messages.length);
  if (kind === "other" && culprit) return [culprit];
  // These pass by themselves, unless a contract's error only sounds like them.
  if (kind === "timing" || kind === "client") return culprit && exhausted(culprit) ? [culprit] : [];
  if (kind !== "other" && kind !== "too_large" && kind !== "out_of_gas") return [];
  // Refunds all cost about the same, so if they are short of gas, halving them would only fail again.
  const refunds = messages.filter(({ skippedRefund, hookGas }) => skippedRefund && hookGas === undefined);
  if (kind === "out_of_gas" && refunds.filter((refund) => gas.raise(refund)).length > 0) return [];
  const halved = messages.length > 1;
  return messages.filter((message) => {
    halve(message, messages.length);
    const raised = kind === "out_of_gas" && (message.hook || !halved) && gas.raise(message);
    return exhausted(message) || !(halved || raised);
  });
}

export function halve(message: TransitMessage, batchSize: number): void {
  message.maxBatch = Math.min(message.maxBatch, Math.ceil(batchSize / 2));
}
