// Amounts are decimal text and big integers throughout: no floating point.
import { InvalidInputError } from "./errors.ts";
import { MAX_AMOUNT } from "./limits.ts";
import { DENOM, type Network, type Token } from "./network.ts";

export interface Coin {
  /** `uosmo`, `uscrt`, or the token's trace on the source chain: its `ibc/…` hash if that is too long. */
  readonly denom: string;
  /** In base units. */
  readonly amount: bigint;
}

/** A coin, or text such as `1000uosmo` or `1.5 OSMO`. */
export type Amount = string | Coin;

type TokenList = Pick<Network, "tokens">;

const WELL_KNOWN: readonly Token[] = [
  { symbol: "OSMO", denom: "uosmo", decimals: 6 },
  { symbol: "SCRT", denom: "uscrt", decimals: 6 },
];
export const WHOLE_DENOM = new RegExp(`^${DENOM.source}$`);
const MAX_TEXT_LENGTH = 256;

export function parseAmount(text: string, network: TokenList): Coin {
  const parts = text.length <= MAX_TEXT_LENGTH && /^(\d+(?:\.\d+)?|\.\d+)\s*([a-zA-Z]\S*)$/.exec(text.trim());
  const [, number, unit] = parts || [];
  const subject = JSON.stringify(text.slice(0, 60));
  // "1e6uosmo" would otherwise be read as 1 of the token "e6uosmo".
  if (number === undefined || unit === undefined || /^e[+-]?\d/i.test(unit)) {
    throw new InvalidInputError(`${subject} is not an amount.`, {
      advice: "Write digits and a unit, such as 1000uosmo or 1.5OSMO, with no sign, comma or exponent.",
    });
  }
  const { denom, decimals } = unitOf(unit, network);
  const amount = scaleDecimal(number, decimals);
  if (amount === undefined) {
    const most = decimals === 0 ? `${denom} is counted in whole units` : `${unit} has ${decimals} decimals`;
    throw new InvalidInputError(`${subject} is too fine: ${most}.`);
  }
  return checkCoin({ denom, amount });
}

/** Exact, and readable again by `parseAmount`. */
export function formatAmount({ denom, amount }: Coin, network: TokenList): string {
  const token = tokensOf(network).find((known) => known.denom === denom);
  if (!token) return `${amount} ${denom}`;
  const digits = (amount < 0n ? -amount : amount).toString().padStart(token.decimals + 1, "0");
  const point = digits.length - token.decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${amount < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`} ${token.symbol}`;
}

export function toCoin(amount: Amount, network: TokenList): Coin {
  return typeof amount === "string" ? parseAmount(amount, network) : checkCoin(amount);
}

export function toPositiveCoin(amount: Amount, network: TokenList): Coin {
  const coin = toCoin(amount, network);
  if (coin.amount === 0n) throw new InvalidInputError("The amount must be more than zero.");
  return coin;
}

/** The denom that a symbol or denom stands for, and how many decimals a number written with it has. */
export function unitOf(unit: string, network: TokenList): Pick<Token, "denom" | "decimals"> {
  const tokens = tokensOf(network);
  const named = (name: string): boolean => name.toLowerCase() === unit.toLowerCase();
  const byDenom = tokens.find((token) => named(token.denom));
  if (byDenom) return { denom: byDenom.denom, decimals: 0 };
  return tokens.find((token) => named(token.symbol)) ?? { denom: checkDenom(unit), decimals: 0 };
}

export function tokensOf(network: TokenList): readonly Token[] {
  return [...(network.tokens ?? []), ...WELL_KNOWN];
}

/** `number` times 10^decimals, or undefined when that is not whole. */
export function scaleDecimal(number: string, decimals: number): bigint | undefined {
  const [whole = "", fraction = ""] = number.split(".");
  const significant = fraction.replace(/0+$/, "");
  return significant.length > decimals ? undefined : BigInt(whole + significant.padEnd(decimals, "0"));
}

function checkCoin(coin: Coin): Coin {
  if (typeof coin.amount !== "bigint" || coin.amount < 0n || coin.amount > MAX_AMOUNT) {
    throw new InvalidInputError(`The amount must be a bigint from 0 to 2^128 - 1, not ${coin.amount}.`);
  }
  return { denom: checkDenom(coin.denom), amount: coin.amount };
}

function checkDenom(denom: string): string {
  if (WHOLE_DENOM.test(denom)) return denom;
  throw new InvalidInputError(`${JSON.stringify(denom.slice(0, 60))} is neither a known symbol nor a denom.`);
}
