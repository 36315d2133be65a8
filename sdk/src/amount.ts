// Amounts are decimal text and big integers throughout: no floating point.
import { InvalidInputError } from "./errors.ts";
import { MAX_AMOUNT } from "./limits.ts";
import { checkDenom, knownSymbols, type TokenList, tokenByDenom, tokenBySymbol, unitOf } from "./tokens.ts";

export interface Coin {
  /** `uosmo`, `uscrt`, the denom in the network's `tokens`, or else the trace on the source chain: its `ibc/…` hash if that is too long. */
  readonly denom: string;
  /** In base units. */
  readonly amount: bigint;
}

/** A coin, or text such as `1000uosmo` or `1.5 OSMO`. */
export type Amount = string | Coin;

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
  if (amount === undefined && !tokenByDenom(denom, network)) {
    throw new InvalidInputError(
      `${subject} has a fraction, but ${unit} is no known symbol, and a denom is counted in whole units.`,
      {
        advice: knownSymbols(network),
      },
    );
  }
  if (amount === undefined) {
    const most = decimals === 0 ? `${denom} is counted in whole units` : `${unit} has ${decimals} decimals`;
    throw new InvalidInputError(`${subject} is too fine: ${most}.`);
  }
  return checkCoin({ denom, amount });
}

/** Exact, and readable again by `parseAmount`. */
export function formatAmount({ denom, amount }: Coin, network: TokenList): string {
  const token = tokenByDenom(denom, network);
  // Of two tokens with one symbol, only the first can be read back by it.
  if (!token || tokenBySymbol(token.symbol, network)?.denom !== token.denom) return `${amount} ${denom}`;
  const digits = (amount < 0n ? -amount : amount).toString().padStart(token.decimals + 1, "0");
  const point = digits.length - token.decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${amount < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`} ${token.symbol}`;
}

export function toCoin(amount: Amount, network: TokenList): Coin {
  return typeof amount === "string"
    ? parseAmount(amount, network)
    : checkCoin({ ...amount, denom: tokenByDenom(amount.denom, network)?.denom ?? amount.denom });
}

export function toPositiveCoin(amount: Amount, network: TokenList): Coin {
  const coin = toCoin(amount, network);
  if (coin.amount === 0n) throw new InvalidInputError("The amount must be more than zero.");
  return coin;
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
