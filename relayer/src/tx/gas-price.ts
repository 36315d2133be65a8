import { DecProto } from "cosmjs-types/cosmos/base/v1beta1/coin";
import type { Chain } from "../chain/chain.ts";
import { parseCoin } from "../config/schema.ts";
import { messageOf, RelayerError } from "../errors.ts";

const BASE_FEE_QUERY = "/osmosis.txfees.v1beta1.Query/GetEipBaseFee";
/** The base fee can rise by several percent between our query and the node's check. */
const BASE_FEE_MARGIN = 1.1;
const DEMAND_MEMORY_MS = 60_000;

/** What to offer for gas: the configured price, or what the chain demands, up to the cap. */
export class GasPrice {
  readonly denom: string;
  readonly least: number;
  readonly cap: number;
  private demanded = { price: 0, until: 0 };

  constructor(private readonly chain: Chain) {
    const { gas_price, max_gas_price } = chain.config;
    ({ amount: this.least, denom: this.denom } = parseCoin(gas_price));
    this.cap = max_gas_price ? parseCoin(max_gas_price).amount : 20 * this.least;
  }

  async current(): Promise<number> {
    const baseFee = await this.baseFee();
    const demanded = !baseFee && Date.now() < this.demanded.until ? this.demanded.price : 0;
    const required = Math.max(baseFee, demanded);
    if (required > this.cap) {
      throw new RelayerError(
        `${this.chain.id} asks ${required}${this.denom} for gas, above max_gas_price (${this.cap}${this.denom})`,
      );
    }
    // A base fee that the configured price covers is at rest. Should it rise just now, the refusal is free.
    const market = baseFee > this.least ? baseFee * BASE_FEE_MARGIN : 0;
    const price = Math.min(this.cap, Math.max(this.least, demanded, market));
    this.chain.metrics.gasPrice.set({ chain: this.chain.id, denom: this.denom }, price);
    return price;
  }

  /** Takes the node's own minimum from a refusal. */
  learnFromRefusal(log: string, gasLimit: number): void {
    const coins = /required: (\S+?):?(\s|$)/.exec(log)?.[1]?.split(",").map(parseCoin) ?? [];
    const required = coins.find(({ denom }) => denom === this.denom);
    if (required) this.demanded = { price: required.amount / gasLimit, until: Date.now() + DEMAND_MEMORY_MS };
  }

  private async baseFee(): Promise<number> {
    if (this.chain.config.kind !== "osmosis") return 0;
    try {
      // The reply has the wire form of a DecProto: a decimal scaled by 10^18.
      return (
        Number(DecProto.decode(await this.chain.query(BASE_FEE_QUERY, new Uint8Array())).dec) / 1e18 || 0
      );
    } catch (error) {
      this.chain.log.debug({ error: messageOf(error) }, "no base fee; using the configured price");
      return 0;
    }
  }
}
