import type { Progress } from "@sealgate/sdk";

/** A step in public terms only: the signed text stays out of the terminal's history. */
export function describeStep(progress: Progress, hashDigits = 64): string {
  const parts = [progress.step.padEnd(12)];
  if ("chainId" in progress && progress.chainId) parts.push(progress.chainId);
  if ("height" in progress && progress.height) parts.push(`block ${progress.height}`);
  if ("txHash" in progress && progress.txHash) parts.push(`tx ${progress.txHash.slice(0, hashDigits)}`);
  if (progress.step === "sealed") parts.push(`${progress.publicText.length} bytes`);
  return parts.join("  ").trimEnd();
}
