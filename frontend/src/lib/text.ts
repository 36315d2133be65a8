export function messageOf(error: unknown): string {
  // Wallets reject with plain objects as well as with errors.
  const hasMessage = typeof error === "object" && error !== null && "message" in error;
  return sentence(String(hasMessage ? error.message : error));
}

export function sentence(text: string): string {
  const trimmed = text.trim();
  return capitalise(/[.!?]$/.test(trimmed) ? trimmed : `${trimmed}.`);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Both ends of an address or hash. */
export function shorten(text: string, keep = 8): string {
  return text.length <= keep * 2 + 1 ? text : `${text.slice(0, keep)}…${text.slice(-keep)}`;
}

export function formatCount(value: number | bigint): string {
  return value.toLocaleString("en-US");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A percentage to one decimal. Weights may be far beyond what a float holds. */
export function percentOf(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 2000n + whole) / (whole * 2n)) / 10;
}
