import { type ChainConfig, type Config, parseCoin } from "../config/schema.ts";
import type { Metrics } from "../metrics.ts";
import type { Store } from "../queue/store.ts";

const DAY_MS = 86_400_000;

/** The day's spending, shared by all replicas. A fee is counted before it is paid, whatever comes of it. */
export class Budget {
  /** What one envelope costs at the configured price. */
  readonly usualFee: number;
  private readonly limit: { amount: number; denom: string };

  constructor(
    private readonly store: Store,
    private readonly sponsor: Config["sponsor"],
    chain: ChainConfig,
    private readonly metrics: Metrics,
  ) {
    this.limit = parseCoin(sponsor.daily_budget ?? "");
    this.usualFee = Math.ceil(sponsor.gas_limit * parseCoin(chain.gas_price).amount);
  }

  get secondsToReset(): number {
    return Math.ceil((DAY_MS - (Date.now() % DAY_MS)) / 1000);
  }

  /** False, with nothing counted, if today's budget cannot bear it. */
  async reserve(amount: number): Promise<boolean> {
    const affordable = (await this.add(amount)) <= this.limit.amount;
    if (!affordable) await this.release(amount);
    return affordable;
  }

  /** Gives back what was just reserved and will not be paid. */
  async release(amount: number): Promise<void> {
    await this.add(-amount);
  }

  private async add(amount: number): Promise<number> {
    const name = `sponsor/${this.sponsor.gateway}/${new Date().toISOString().slice(0, 10)}`;
    const spent = await this.store.count(name, amount, (2 * DAY_MS) / 1000);
    this.metrics.budgetLeft.set({ denom: this.limit.denom }, Math.max(0, this.limit.amount - spent));
    return spent;
  }
}
