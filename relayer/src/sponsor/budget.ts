import { type ChainConfig, type Config, parseCoin } from "../config/schema.ts";
import type { Metrics } from "../metrics.ts";
import type { Store } from "../queue/store.ts";
import { DailyBudget } from "../tx/daily-budget.ts";

export class Budget extends DailyBudget {
  /** What one envelope costs at the configured price. */
  readonly usualFee: number;

  constructor(store: Store, sponsor: Config["sponsor"], chain: ChainConfig, metrics: Metrics) {
    const { amount, denom } = parseCoin(sponsor.daily_budget ?? "");
    super(store, `sponsor/${sponsor.gateway}`, amount, (left) => metrics.budgetLeft.set({ denom }, left));
    this.usualFee = Math.ceil(sponsor.gas_limit * parseCoin(chain.gas_price).amount);
  }
}
