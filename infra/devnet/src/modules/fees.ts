import { feeFor, parseDecimal } from "../app/decimal.ts";
import { type Coin, type Context, formatCoins, sdkErrors } from "../app/index.ts";

export interface FeePolicy {
  /** Throws unless the fee is enough in the context's mode. */
  check(ctx: Context, fee: readonly Coin[], gasLimit: number): void;
  /** Charges a simulation that has no fee the gas of paying one. */
  simulatePayment?(ctx: Context): void;
}

/** The stock SDK's rule: a node's minimum price guards its mempool, and nothing else. */
export function minimumGasPrice(price: string): FeePolicy {
  const minimum = parseDecimal(price);
  return {
    check(ctx, fee, gasLimit) {
      if (ctx.mode !== "check" && ctx.mode !== "recheck") return;
      const required = feeFor(gasLimit, minimum);
      if (fee.some(({ denom, amount }) => denom === ctx.host.denom && BigInt(amount) >= required)) return;
      throw sdkErrors.insufficientFee(
        `insufficient fees; got: ${formatCoins(fee)} required: ${required}${ctx.host.denom}`,
      );
    },
  };
}
