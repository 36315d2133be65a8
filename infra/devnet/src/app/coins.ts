import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import { sdkErrors } from "./errors.ts";

export type { Coin };

export function isValidDenom(denom: string): boolean {
  return /^[a-zA-Z][a-zA-Z0-9/:._-]{2,127}$/.test(denom);
}

/** An amount of at most 256 bits, or `undefined`. */
export function parseAmount(amount: string): bigint | undefined {
  if (!/^\d{1,78}$/.test(amount)) return undefined;
  const value = BigInt(amount);
  return value < 2n ** 256n ? value : undefined;
}

/** Positive amounts and valid denoms, sorted and without repeats. Throws `sdk`/10. */
export function validateCoins(coins: readonly Coin[]): void {
  let previous = "";
  for (const { denom, amount } of coins) {
    if (!isValidDenom(denom) || !parseAmount(amount) || denom <= previous) {
      throw sdkErrors.invalidCoins(formatCoins(coins));
    }
    previous = denom;
  }
}

export function formatCoins(coins: readonly Coin[]): string {
  return coins.map(({ amount, denom }) => `${amount}${denom}`).join(",");
}

/** Reads a list such as `5uion,1000uosmo`. */
export function parseCoins(text: string): Coin[] {
  return text.split(",").map((coin) => {
    const [, amount, denom] = /^(\d+)(\S+)$/.exec(coin.trim()) ?? [];
    if (!amount || !denom) throw sdkErrors.invalidCoins(text);
    return { denom, amount };
  });
}
