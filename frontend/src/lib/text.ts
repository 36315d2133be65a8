import { UnfundedError, UnreachableError } from "@sealgate/sdk";

export function messageOf(error: unknown): string {
  // The SDK's own advice here is for whoever edits the network file.
  if (error instanceof UnreachableError && URL.canParse(error.url)) {
    return `No usable answer came from ${new URL(error.url).host}. It may be down, or you may be offline.`;
  }
  if (error instanceof UnfundedError)
    return `${error.shortMessage} Send tokens to it, or see under “Compare” whether the sponsor can carry this.`;
  // Wallets reject with plain objects as well as with errors.
  const hasMessage = typeof error === "object" && error !== null && "message" in error;
  return sentence(String(hasMessage ? error.message : error));
}

export function sentence(text: string): string {
  // Only a plain word gets a capital: an address or a denom would change its meaning.
  const opened = text.trim().replace(/^[a-z]+(?=[ ,]|$)/, capitalise);
  return /[.!?]$/.test(opened) ? opened : `${opened}.`;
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

/** Separates the thousands of the number that a text starts with. */
export function groupDigits(text: string): string {
  return text.replace(/^\d+/, (digits) => formatCount(BigInt(digits)));
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A percentage to one decimal. Weights may be far beyond what a float holds. */
export function percentOf(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 2000n + whole) / (whole * 2n)) / 10;
}
