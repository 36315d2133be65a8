import { LRUCache } from "lru-cache";
import { sum } from "../collections.ts";
import type { ChainConfig } from "../config/schema.ts";
import type { TransitMessage } from "./transit-message.ts";

/** What Secret's simulation adds for each hook or callback, in place of running the contract. */
const SIMULATED_HOOK_GAS = 300_000;
/** For the fee payment and signature, which simulation leaves out. */
const TX_HEADROOM = { secret: 10_000, osmosis: 40_000, cosmos: 30_000 };
/** One call can cost more than its class usually does. Over a batch this evens out. */
const HOOK_HEADROOM = 30_000;
const FIRST_GUESS_PER_MESSAGE = 110_000;
const LEAST_PER_MESSAGE = 10_000;
/** Larger batches are always simulated: they are not urgent, and failing one is dear. */
const MAX_UNSIMULATED = 8;

export type Load = Pick<
  TransitMessage,
  "step" | "gasClass" | "hook" | "unpredictable" | "hookGas" | "failedTxs"
>;

export interface GasPlan {
  readonly expected: number;
  readonly limit: number;
  /** Gas apart from contract calls, if it was simulated. */
  readonly base?: number;
}

/** Gas on one chain: simulation gives the cost of IBC itself, and results give the cost of hooks. */
export class GasModel {
  private readonly hooks = new LRUCache<string, number>({ max: 1000 });
  private readonly perMessage = new LRUCache<string, number>({ max: 1000 });
  /** Gas used by small transactions, by their make-up. A known one goes out without a simulation. */
  private readonly shapes = new LRUCache<string, number>({ max: 1000 });

  constructor(
    private readonly config: Pick<ChainConfig, "kind" | "gas_margin" | "hook_gas" | "max_hook_gas">,
  ) {}

  /** A message's share of the gas limit, for filling a batch. */
  share(load: Load): number {
    const base = this.perMessage.get(load.gasClass) ?? FIRST_GUESS_PER_MESSAGE;
    return (base + this.hookGas(load)) * this.config.gas_margin;
  }

  async plan(batch: readonly Load[], update: boolean, simulate: () => Promise<number>): Promise<GasPlan> {
    const hooks = batch.filter(({ hook }) => hook);
    const headroom = (expected: number): number => {
      const least = TX_HEADROOM[this.config.kind];
      // A large batch's margin has room for it.
      const covered = batch.length > MAX_UNSIMULATED && expected * (this.config.gas_margin - 1) >= 2 * least;
      return covered ? 0 : least;
    };
    const withLimit = (expected: number): GasPlan => ({
      expected,
      limit:
        Math.ceil(expected * this.config.gas_margin) +
        headroom(expected) +
        (hooks.length > 0 ? HOOK_HEADROOM : 0),
    });
    const known = this.shapes.get(shapeOf(batch, update) ?? "");
    if (known) return withLimit(known);

    const simulated = await simulate();
    const base = Math.max(simulated - hooks.length * SIMULATED_HOOK_GAS, batch.length * LEAST_PER_MESSAGE);
    // In a small batch the client update would be taken for the cost of the messages.
    if (batch.length > MAX_UNSIMULATED || batch.some(({ unpredictable }) => unpredictable)) {
      for (const { gasClass } of batch) this.perMessage.set(gasClass, base / batch.length);
    }
    return { ...withLimit(base + sum(batch.map((load) => this.hookGas(load)))), base };
  }

  /** `completed` are the messages that were not refused. All the gas is put down to them, which errs high. */
  learn(
    batch: readonly Load[],
    completed: readonly Load[],
    update: boolean,
    plan: GasPlan,
    used: number,
  ): void {
    const shape = shapeOf(batch, update);
    if (shape && completed.length === batch.length)
      this.shapes.set(shape, follow(this.shapes.get(shape), used, 0.05));
    const hooks = completed.filter(({ hook }) => hook);
    if (plan.base === undefined || hooks.length === 0 || completed.length < 0.75 * batch.length) return;
    const ratio = Math.max(0, used - plan.base) / sum(hooks.map((load) => this.hookGas(load)));
    const byClass = new Map(hooks.map((load) => [load.gasClass, this.hookGas(load) * ratio]));
    for (const [gasClass, observed] of byClass) {
      const learned = follow(this.hooks.get(gasClass), Math.max(observed, LEAST_PER_MESSAGE), 0.5);
      this.hooks.set(gasClass, Math.min(learned, this.config.max_hook_gas));
    }
  }

  /** Raises a message's allowance after its transaction ran out of gas. False if it is at the cap. */
  raise(load: Load): boolean {
    const current = this.hookGas(load);
    if (current >= this.config.max_hook_gas) return false;
    // Where simulation ran the contract and still fell short, a smaller supplement is the first step.
    const least = load.hook ? this.config.hook_gas : this.config.hook_gas / 4;
    load.hookGas = Math.min(Math.max(2 * current, least), this.config.max_hook_gas);
    return true;
  }

  private hookGas({ hook, hookGas, gasClass }: Load): number {
    return hookGas ?? (hook ? (this.hooks.get(gasClass) ?? this.config.hook_gas) : 0);
  }
}

/** Rises at once and falls gradually, since too little gas costs more than too much. */
function follow(previous: number | undefined, observed: number, fall: number): number {
  return previous === undefined || observed > previous ? observed : previous - fall * (previous - observed);
}

function shapeOf(batch: readonly Load[], update: boolean): string | undefined {
  const routine = ({ unpredictable, failedTxs, hookGas }: Load): boolean =>
    !unpredictable && !failedTxs && !hookGas;
  if (batch.length > MAX_UNSIMULATED || !batch.every(routine)) return undefined;
  return [update, ...batch.map(({ gasClass }) => gasClass).sort()].join();
}
