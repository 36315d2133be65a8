/** https://github.com/osmosis-labs/osmosis/tree/main/x/txfees */
import { BinaryWriter } from "cosmjs-types/binary";
import { feeFor, formatDecimal, ONE, parseDecimal } from "../app/decimal.ts";
import {
  type Coin,
  type Context,
  defineError,
  defineQuery,
  formatCoins,
  type Module,
  moduleAddress,
  sdkErrors,
} from "../app/index.ts";
import { FEE_COLLECTOR } from "./auth.ts";
import type { FeePolicy } from "./fees.ts";

const MINIMUM = parseDecimal("0.03");
const MAXIMUM = parseDecimal("10");
const STRICT_RECHECK_ABOVE = parseDecimal("0.1");
const TARGET_GAS = 187_500_000n;
const RESET_INTERVAL = 30_000;
const MAX_GAS_PER_TX = 60_000_000;
const SIMULATED_PAYER = moduleAddress("txfees");

const tooManyFeeCoins = defineError("txfees", 2, "too many fee coins. only accepts fees in one denom");
const invalidFeeToken = defineError("txfees", 3, "invalid fee token");

/** Osmosis's base fee. As on a real node, it lives in memory and not in the state. */
export class FeeMarket implements FeePolicy {
  private price = MINIMUM;
  private heldBlocks = 0;
  private gasWanted = 0n;

  readonly module: Module = {
    name: "txfees",
    stores: [],
    genesis: (ctx) => ctx.bank.mint(ctx, SIMULATED_PAYER, [{ denom: ctx.host.denom, amount: "1000" }]),
    endBlock: (ctx) => this.adjust(ctx.height),
    queries: [
      defineQuery<object, bigint>({
        path: "/osmosis.txfees.v1beta1.Query/GetEipBaseFee",
        rest: "/osmosis/txfees/v1beta1/cur_eip_base_fee",
        request: { encode: () => BinaryWriter.create(), decode: () => ({}), fromJSON: () => ({}) },
        response: { encode: (price) => BinaryWriter.create().tag(1, 2).string(String(price)) },
        json: (price) => ({ base_fee: formatDecimal(price) }),
        handle: () => this.price,
      }),
    ],
  };

  get baseFee(): string {
    return formatDecimal(this.price);
  }

  set(price: string, holdBlocks: number): void {
    const value = parseDecimal(price);
    if (value < MINIMUM || value > MAXIMUM)
      throw new RangeError(`the base fee lies between 0.03 and 10, got ${price}`);
    this.price = value;
    this.heldBlocks = holdBlocks;
  }

  check(ctx: Context, fee: readonly Coin[], gasLimit: number): void {
    if (ctx.mode === "simulate") return;
    if (ctx.mode === "deliver") this.gasWanted += BigInt(gasLimit);
    else if (gasLimit > MAX_GAS_PER_TX) {
      throw sdkErrors.outOfGas(`Too much gas wanted: ${gasLimit}, maximum is ${MAX_GAS_PER_TX}`);
    }
    const [coin] = fee;
    if (fee.length > 1) throw tooManyFeeCoins();
    if (!coin) throw sdkErrors.insufficientFee("Expected 1 fee denom attached, got 0");
    if (coin.denom !== ctx.host.denom) throw invalidFeeToken(coin.denom);
    const required = feeFor(gasLimit, this.priceIn(ctx));
    if (BigInt(coin.amount) < required) {
      const got = formatCoins(fee);
      throw sdkErrors.insufficientFee(
        `insufficient fees; got: ${got} which converts to ${got}. required: ${required}${coin.denom}`,
      );
    }
  }

  simulatePayment(ctx: Context): void {
    ctx.bank.send(ctx, SIMULATED_PAYER, FEE_COLLECTOR, [{ denom: ctx.host.denom, amount: "1" }]);
  }

  private priceIn({ mode }: Context): bigint {
    if (mode === "deliver") return MINIMUM;
    if (mode === "check") return this.price;
    return clamp((this.price * 10n) / (this.price > STRICT_RECHECK_ABOVE ? 23n : 30n));
  }

  private adjust(height: number): void {
    const factor = ONE + ((this.gasWanted - TARGET_GAS) * ONE) / TARGET_GAS / 10n;
    this.gasWanted = 0n;
    if (this.heldBlocks > 0) this.heldBlocks--;
    else this.price = height % RESET_INTERVAL === 0 ? MINIMUM : clamp((this.price * factor) / ONE);
  }
}

function clamp(price: bigint): bigint {
  if (price < MINIMUM) return MINIMUM;
  return price > MAXIMUM ? MAXIMUM : price;
}
