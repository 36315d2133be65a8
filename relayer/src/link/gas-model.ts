import { LRUCache } from "lru-cache";
import { sum } from "../collections.ts";
import type { ChainConfig } from "../config/schema.ts";
import type { TransitMessage } from "./transit-message.ts";

/** What Secret's simulation adds for each hook or callback, in place of running the contract. */
const SIMULATED_HOOK_GAS = 300_000;
/** Osmosis's simulation skips what follows an acknowledgement: 2,100 gas, or 97,000 to refund past its rate limiter. */
const SKIPPED_GAS = { success: 2500, refund: 110_000 };
/** For what can change between an estimate and its block, such as a receiver's account not existing. */
const TX_HEADROOM = { secret: 10_000, osmosis: 40_000, cosmos: 30_000 };
/** Acknowledgements that move no coin hardly vary. This allows for pruning an expired consensus state. */
const STEADY_HEADROOM = 10_000;
/** One call can cost more than its class ever has. Over a batch this evens out. */
const HOOK_HEADROOM = 30_000;
const FIRST_GUESS_PER_MESSAGE = 110_000;
const LEAST_PER_MESSAGE = 10_000;
/** Larger batches are always simulated: they are not urgent, and failing one is dear. */
const MAX_UNSIMULATED = 8;
/** A costly kind of call is provided for this long after it was last seen. */
const PEAK_MS = 86_400_000;

export type Load = Pick<
  TransitMessage,
  "step" | "gasClass" | "hook" | "skippedRefund" | "unpredictable" | "hookGas" | "failedTxs"
>;

export interface GasPlan {
  readonly expected: number;
  readonly limit: number;
  /** The charge for the messages' bytes. It is exact, and needs no margin. */
  readonly sizeGas: number;
  /** Gas apart from what simulation hides. */
  readonly base: number;
  readonly simulated: boolean;
}

/** Gas on one chain: simulation gives the cost of IBC itself, and results give what simulation hides. */
export class GasModel {
  /** Hidden gas of one message, by class: of late, and at its highest. */
  private readonly usual = new LRUCache<string, number>({ max: 1000 });
  private readonly peak = new LRUCache<string, number>({ max: 1000, ttl: PEAK_MS });
  private readonly perMessage = new LRUCache<string, number>({ max: 1000 });
  /** Base gas of small transactions apart from bytes, by their make-up. A known one is not simulated. */
  private readonly shapes = new LRUCache<string, number>({ max: 1000 });

  constructor(
    private readonly config: Pick<ChainConfig, "kind" | "gas_margin" | "hook_gas" | "max_hook_gas">,
  ) {}

  /** A message's share of the gas limit, for filling a batch. */
  share(load: Load): number {
    const { gas_margin } = this.config;
    return (
      (this.perMessage.get(load.gasClass) ?? FIRST_GUESS_PER_MESSAGE * gas_margin) +
      this.hiddenGas(load) * gas_margin
    );
  }

  async plan(
    batch: readonly Load[],
    update: boolean,
    simulate: () => Promise<number>,
    sizeGas = 0,
  ): Promise<GasPlan> {
    const { kind, gas_margin } = this.config;
    const known = this.shapes.get(shapeOf(batch, update) ?? "");
    if (known !== undefined)
      return this.withLimit(batch, { sizeGas, base: sizeGas + known, simulated: false });

    const hooks = batch.filter(({ hook }) => hook).length;
    const skipped = kind === "osmosis" ? batch.filter(({ step }) => step === "ack").length : 0;
    const corrected = (await simulate()) - hooks * SIMULATED_HOOK_GAS + skipped * SKIPPED_GAS.success;
    const base = Math.max(corrected, sizeGas, batch.length * LEAST_PER_MESSAGE);
    // In a small batch the client update would be taken for the cost of the messages.
    if (batch.length > MAX_UNSIMULATED || batch.some(({ unpredictable }) => unpredictable)) {
      const share = (sizeGas + (base - sizeGas) * gas_margin) / batch.length;
      for (const { gasClass } of batch) this.perMessage.set(gasClass, share);
    }
    return this.withLimit(batch, { sizeGas, base, simulated: true });
  }

  /** `completed` are the messages that were not refused. */
  learn(
    batch: readonly Load[],
    completed: readonly Load[],
    update: boolean,
    plan: GasPlan,
    used: number,
  ): void {
    const shape = completed.length === batch.length ? shapeOf(batch, update) : undefined;
    const hiding = batch.filter(hidesGas);
    if (shape && hiding.length > 0) this.shapes.set(shape, plan.base - plan.sizeGas);
    else if (shape) this.shapes.set(shape, follow(this.shapes.get(shape), used - plan.sizeGas, 0.05));
    const finished = completed.filter(hidesGas);
    if (finished.length === 0 || completed.length < 0.75 * batch.length) return;
    // Putting all the gas down to the calls that finished errs high, which only the short memory can afford.
    const estimate = (among: readonly Load[]): Map<string, number> => {
      const ratio = Math.max(0, used - plan.base) / sum(among.map((load) => this.hiddenGas(load)));
      const clamp = (gas: number): number =>
        Math.min(Math.max(gas, LEAST_PER_MESSAGE), this.config.max_hook_gas);
      return new Map(among.map((load) => [load.gasClass, clamp(this.hiddenGas(load) * ratio)]));
    };
    const [high, low] = [estimate(finished), estimate(hiding)];
    for (const [gasClass, gas] of high) this.usual.set(gasClass, follow(this.usual.get(gasClass), gas, 0.5));
    for (const [gasClass, gas] of low) {
      const peak = this.peak.get(gasClass) ?? 0;
      if (gas > 0.95 * peak) this.peak.set(gasClass, Math.max(gas, peak));
    }
  }

  /** Raises a message's allowance after its transaction ran out of gas. False if it is at the cap. */
  raise(load: Load): boolean {
    const { hook_gas, max_hook_gas } = this.config;
    const current = this.hiddenGas(load);
    if (current >= max_hook_gas) return false;
    // Where simulation ran the contract and still fell short, a smaller supplement is the first step.
    const least = hidesGas(load) ? hook_gas : hook_gas / 4;
    load.hookGas = Math.min(Math.max(2 * current, least), max_hook_gas);
    return true;
  }

  private withLimit(batch: readonly Load[], plan: Omit<GasPlan, "expected" | "limit">): GasPlan {
    const expected = plan.base + sum(batch.map((load) => this.hiddenGas(load)));
    const margin = (expected - plan.sizeGas) * (this.config.gas_margin - 1);
    const least = TX_HEADROOM[this.config.kind];
    const steady = !plan.simulated && batch.every(({ step, hook }) => step === "ack" && !hook);
    // A large batch's margin has room for the headroom.
    const covered = batch.length > MAX_UNSIMULATED && margin >= 2 * least;
    const spare = steady ? Math.max(margin, STEADY_HEADROOM) : margin + (covered ? 0 : least);
    const forHooks = batch.some(({ hook }) => hook) ? HOOK_HEADROOM : 0;
    return { ...plan, expected, limit: Math.round(expected + spare) + forHooks };
  }

  /**
   * Sealed calls of one size cannot be told apart, so each is given what the dearest has cost. One freak
   * must not set the price of all for a day, so that counts only up to `hook_gas`.
   */
  private hiddenGas(load: Load): number {
    if (load.hookGas !== undefined || !hidesGas(load)) return load.hookGas ?? 0;
    const { hook_gas } = this.config;
    const usual = this.usual.get(load.gasClass) ?? (load.hook ? hook_gas : SKIPPED_GAS.refund);
    return Math.max(usual, Math.min(this.peak.get(load.gasClass) ?? 0, hook_gas));
  }
}

function hidesGas({ hook, skippedRefund }: Load): boolean {
  return hook || skippedRefund === true;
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
