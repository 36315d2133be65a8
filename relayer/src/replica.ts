import type { Network } from "./chain/network.ts";
import { messageOf } from "./errors.ts";
import type { RunOptions } from "./log.ts";
import { Lease } from "./queue/lease.ts";
import { type Store, StoreLost } from "./queue/store.ts";
import { Supervisor } from "./supervisor.ts";
import { type Key, loadKeys } from "./tx/key.ts";
import { deferred, pause } from "./wait.ts";

const CLAIM_MS = 500;
const DRAIN_MS = 15_000;

export type KeyRing = ReadonlyMap<string, readonly Key[]>;

export async function loadKeyRing({ config }: Network, env: RunOptions["env"]): Promise<KeyRing> {
  return new Map(
    await Promise.all(config.chains.map(async (chain) => [chain.id, await loadKeys(chain, env)] as const)),
  );
}

/** Works while it holds the lease, and stands by while another replica does. */
export class Replica {
  /** Resolves if the replica cannot go on. */
  readonly broken = deferred<Error>();
  private role: "starting" | "active" | "standby" = "starting";
  private supervisor: Supervisor | undefined;
  private storeProblem: string | undefined;
  private readonly lease: Lease;
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;

  constructor(
    private readonly network: Network,
    private readonly store: Store,
    private readonly keys: KeyRing,
  ) {
    const { paths, sponsor } = network.config;
    const names = [
      ...[...keys].flatMap(([chain, ofChain]) => ofChain.map(({ address }) => `key/${chain}/${address}`)),
      ...paths.flatMap(({ a, b }) => [a, b]).map((end) => `channel/${end.chain}/${end.port}/${end.channel}`),
      ...(sponsor.enabled ? [`sponsor/${sponsor.gateway}`] : []),
    ];
    this.lease = new Lease(store, names, () => this.clearSoon());
    this.running = this.run();
  }

  get status(): { role: Replica["role"]; problems: string[] } {
    const { config, chain } = this.network;
    const problems = [
      this.stopping.signal.aborted ? "the relayer is stopping" : undefined,
      this.storeProblem ?? (this.role === "starting" ? "the relayer is starting" : undefined),
      ...config.chains.map(({ id }) => chain(id).heads.problem),
      ...(this.supervisor?.links.flatMap((link) => link.problems) ?? []),
    ];
    return { role: this.role, problems: [...new Set(problems.filter((problem) => problem !== undefined))] };
  }

  /** Resolves when nothing is amiss, or on a stop. Throws what only a change of configuration can mend. */
  async ready(): Promise<void> {
    while (this.status.problems.length > 0 && !this.stopping.signal.aborted) {
      for (const { fault } of this.supervisor?.links ?? []) if (fault) throw fault;
      await pause(50, this.stopping.signal);
    }
  }

  /** Whether a packet is known to be outside its path's filter. */
  ignores(source: { chain: string; channel: string }, sequence: number): boolean {
    const workers = this.supervisor?.links.flatMap((link) => link.workers) ?? [];
    const worker = workers.find(({ end }) => end.chain.id === source.chain && end.channel === source.channel);
    return worker?.backlog.ignored.has(sequence) ?? false;
  }

  clearSoon(): void {
    for (const link of this.supervisor?.links ?? []) link.clearSoon();
  }

  /** Brings up to date the gauges that depend on the time. */
  report(): void {
    this.network.metrics.active.set(this.supervisor ? 1 : 0);
    this.network.metrics.ready.set(this.status.problems.length === 0 ? 1 : 0);
    for (const link of this.supervisor?.links ?? []) link.report();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        await this.assume((await this.lease.claim()) ? "active" : "standby");
        if (this.storeProblem) this.network.log.info("the queue works again");
        this.storeProblem = undefined;
      } catch (error) {
        if (error instanceof StoreLost) this.broken.resolve(error);
        // The supervisor goes on, but its fence lets nothing out until the store is back.
        const problem = `the queue cannot be used: ${messageOf(error)}`;
        if (!this.storeProblem) this.network.log.error(problem);
        this.storeProblem = problem;
      }
      await pause(CLAIM_MS, signal);
    }
    const renewing = setInterval(() => void this.lease.fence().catch(() => undefined), CLAIM_MS);
    await this.supervisor?.end(DRAIN_MS);
    clearInterval(renewing);
    await this.lease.release();
  }

  private async assume(role: "active" | "standby"): Promise<void> {
    if (role === this.role) return;
    const { log, metrics } = this.network;
    log.info({ role }, role === "active" ? "relaying" : "standing by: another replica holds the keys");
    const former = this.supervisor;
    this.role = role;
    this.supervisor =
      role === "active"
        ? new Supervisor(this.network, this.store, this.keys, () => this.lease.fence())
        : undefined;
    if (!former) return;
    await former.end(0);
    for (const gauge of [
      metrics.backlog,
      metrics.oldest,
      metrics.deadLetters,
      metrics.clientExpiry,
      metrics.balance,
      metrics.feesLeft,
    ]) {
      gauge.reset();
    }
  }
}
