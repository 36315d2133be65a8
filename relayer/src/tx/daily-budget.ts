import type { Store } from "../queue/store.ts";

const DAY_MS = 86_400_000;

/** A UTC day's spending, shared by all replicas. A fee is counted before it is paid, whatever comes of it. */
export class DailyBudget {
  constructor(
    private readonly store: Store,
    private readonly name: string,
    private readonly limit: number,
    private readonly report: (left: number) => void,
  ) {}

  get secondsToReset(): number {
    return Math.ceil((DAY_MS - (Date.now() % DAY_MS)) / 1000);
  }

  /** False, with nothing counted, if today's budget cannot bear it. */
  async reserve(amount: number): Promise<boolean> {
    const affordable = (await this.add(amount)) <= this.limit;
    if (!affordable) await this.release(amount);
    return affordable;
  }

  /** Gives back what was just reserved and will not be paid. */
  async release(amount: number): Promise<void> {
    await this.add(-amount);
  }

  private async add(amount: number): Promise<number> {
    const name = `${this.name}/${new Date().toISOString().slice(0, 10)}`;
    const spent = await this.store.count(name, amount, (2 * DAY_MS) / 1000);
    this.report(Math.max(0, this.limit - spent));
    return spent;
  }
}
