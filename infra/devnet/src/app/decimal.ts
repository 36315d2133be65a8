/** The SDK's decimals: integers scaled by 10^18. */
export const ONE = 10n ** 18n;

export function parseDecimal(text: string): bigint {
  const [, whole, fraction = ""] = /^(\d+)(?:\.(\d{1,18}))?$/.exec(text) ?? [];
  if (whole === undefined) throw new RangeError(`expected a decimal such as 0.03, got "${text}"`);
  return BigInt(whole + fraction.padEnd(18, "0"));
}

export function formatDecimal(value: bigint): string {
  return `${value / ONE}.${String(value % ONE).padStart(18, "0")}`;
}

/** `gas * price`, rounded up. */
export function feeFor(gas: number, price: bigint): bigint {
  return (BigInt(gas) * price + ONE - 1n) / ONE;
}
