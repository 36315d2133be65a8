import * as z from "zod/mini";
import { type Coin, scaleDecimal } from "../amount.ts";
import { InvalidInputError, TransactionError } from "../errors.ts";
import { type ChainInfo, GAS_PRICE } from "../network.ts";
import { matching } from "../parse.ts";
import { restGet } from "./rest.ts";

/** `amount` is the price of one gas, times 10^18. */
export type GasPrice = Coin;

const DECIMALS = 18;
const SCALE = 10n ** BigInt(DECIMALS);
// The base fee can rise while a person reads the wallet's prompt.
const MARGIN_PERCENT = 125n;
const DEFAULT_CAP_FACTOR = 20n;

const baseFeeAnswer = z.object({ base_fee: matching(/^\d+(\.\d{1,18})?$/, "a decimal") });

export function parseGasPrice(text: string): GasPrice {
  const [, number, denom] = GAS_PRICE.exec(text) ?? [];
  const amount = number === undefined ? undefined : scaleDecimal(number, DECIMALS);
  if (amount !== undefined && denom !== undefined) return { denom, amount };
  throw new InvalidInputError(`${JSON.stringify(text)} is not a gas price such as 0.03uosmo.`);
}

export function feeFor(gas: number, price: GasPrice): Coin {
  return { denom: price.denom, amount: (BigInt(gas) * price.amount + SCALE - 1n) / SCALE };
}

/** The configured price, raised to follow Osmosis's base fee on chains that have that query. */
export async function currentGasPrice(chain: ChainInfo, maxGasPrice?: string): Promise<GasPrice> {
  const configured = parseGasPrice(chain.gasPrice);
  const { denom } = configured;
  const cap = maxGasPrice
    ? parseGasPrice(maxGasPrice)
    : { denom, amount: configured.amount * DEFAULT_CAP_FACTOR };
  if (cap.denom !== denom) throw new InvalidInputError(`maxGasPrice must be in ${denom}, not ${cap.denom}.`);
  // The base fee is quoted in the chain's own token.
  const answer =
    denom === chain.denom
      ? await restGet(chain, "/osmosis/txfees/v1beta1/cur_eip_base_fee", baseFeeAnswer).catch(() => undefined)
      : undefined;
  const baseFee = scaleDecimal(answer?.base_fee ?? "0", DECIMALS) ?? 0n;
  if (baseFee > cap.amount) {
    throw new TransactionError(
      `Gas on ${chain.chainId} costs ${answer?.base_fee}${denom}, which is over the cap.`,
      {
        advice: "Nothing was sent. Wait for the fee to fall, or raise maxGasPrice.",
      },
    );
  }
  const followed = (baseFee * MARGIN_PERCENT) / 100n;
  const wanted = followed > configured.amount ? followed : configured.amount;
  return { denom, amount: wanted < cap.amount ? wanted : cap.amount };
}
