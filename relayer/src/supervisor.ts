import { setMaxListeners } from "node:events";
import type { Worker } from "bullmq";
import type { Chain } from "./chain/chain.ts";
import type { Network } from "./chain/network.ts";
import { parseCoin } from "./config/schema.ts";
import { RelayerError } from "./errors.ts";
import type { Store } from "./queue/store.ts";
import type { Services } from "./services.ts";
import { startSubmitter } from "./sponsor/submitter.ts";
import { DailyBudget } from "./tx/daily-budget.ts";
import type { Key } from "./tx/key.ts";
import { type Fence, Sender } from "./tx/sender.ts";
import { pause, within } from "./wait.ts";
import { Link } from "./worker/link.ts";

const BALANCE_MS = 30_000;

/** All that a replica does while it holds the lease. Nothing of it outlives the lease. */
export class Supervisor {
  readonly links: readonly Link[];
  private readonly ending = new AbortController();
  private readonly senders = new Map<string, Sender>();
  private readonly consumers: Worker[] = [];
  private readonly running: Promise<unknown>;
  private over = false;

  constructor(network: Network, store: Store, keys: ReadonlyMap<string, readonly Key[]>, fence: Fence) {
    const { config, log, chain } = network;
    const { signal } = this.ending;
    setMaxListeners(0, signal);
    const ownFence: Fence = async () => {
      // The replica may hold the lease again by the time a slow call of this supervisor gets here.
      if (this.over) throw new RelayerError("this turn with the keys has ended");
      await fence();
    };
    const sender = (id: string): Sender => {
      const found =
        this.senders.get(id) ??
        new Sender(chain(id), keys.get(id) ?? [], ownFence, dailyLimit(chain(id), store));
      this.senders.set(id, found);
      return found;
    };
    const services: Services = { config, log, store, chain, sender };
    this.links = config.paths.map((path) => new Link(path, services, signal));
    this.running = Promise.all(this.links.map((link) => link.run(this.consumers)));
    if (config.sponsor.enabled) this.consumers.push(startSubmitter(services, signal));
    for (const id of keys.keys()) void watchBalances(sender(id), signal);
  }

  /** Takes no new work, and waits up to `drainMs` for transactions under way. The rest stays queued. */
  async end(drainMs: number): Promise<void> {
    this.ending.abort();
    const drained = Promise.allSettled([this.running, ...this.consumers.map((worker) => worker.close())]);
    await within(drainMs, drained);
    this.over = true;
    for (const sender of this.senders.values()) sender.abandon();
    await within(2000, drained);
  }
}

function dailyLimit({ id, config, metrics }: Chain, store: Store): DailyBudget | undefined {
  if (!config.daily_fee_limit) return undefined;
  const { amount, denom } = parseCoin(config.daily_fee_limit);
  return new DailyBudget(store, `fees/${id}`, amount, (left) =>
    metrics.feesLeft.set({ chain: id, denom }, left),
  );
}

async function watchBalances({ chain, accounts }: Sender, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    if (chain.heads.latest.height > 0) await Promise.allSettled(accounts.map((account) => account.balance()));
    await pause(chain.heads.latest.height > 0 ? BALANCE_MS : 500, signal);
  }
}
