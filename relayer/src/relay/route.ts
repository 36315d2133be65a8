import type { Logger } from "pino";
import { messageOf, RelayerError } from "../errors.ts";
import type { ChannelEnd } from "../ibc/channel-end.ts";
import type { LightClient } from "../ibc/light-client.ts";
import { hasElapsed, STEPS, type Step } from "../ibc/packet.ts";
import type { Prover } from "../ibc/ts-relayer.ts";
import { TxFailure } from "../tx/failures.ts";
import type { IncludedTx } from "../tx/mempool.ts";
import type { Sender } from "../tx/sender.ts";
import { Bell, backoff, deferred, pause } from "../wait.ts";
import { type Batch, pickBatch } from "./batching.ts";
import { Evidence, type Proven } from "./evidence.ts";
import { GasModel, type GasPlan } from "./gas-model.ts";
import { messagesOf, redundantCount, refusedSequences } from "./messages.ts";
import type { Outcome, Parcel } from "./parcel.ts";
import { assignBlame } from "./setbacks.ts";

/** Full transactions under way: one for the coming block, and the next already in the mempool. */
const WINDOW = 2;
const LEAST_FULLNESS = 1 / 16;

export interface RouteParts {
  readonly from: ChannelEnd;
  readonly to: ChannelEnd;
  /** For the chain of `from`. */
  readonly prover: Prover;
  /** These three are for the chain of `to`. */
  readonly sender: Sender;
  readonly client: LightClient;
  readonly revision: bigint;
}

interface Entry {
  readonly parcel: Parcel;
  readonly outcome: ReturnType<typeof deferred<Outcome>>;
  busy: boolean;
}

/** Everything that is proved on one end and delivered to the other: packets, acknowledgements and timeouts. */
export class Route {
  /** Why the route is not moving, if it is not. */
  problem: string | undefined;
  readonly evidence: Evidence;
  private readonly log: Logger;
  private readonly gas: GasModel;
  private readonly bell: Bell;
  private readonly entries = new Map<string, Entry>();
  private readonly underWay = new Map<Promise<void>, number>();

  constructor(
    readonly parts: RouteParts,
    private readonly signal: AbortSignal,
  ) {
    this.log = parts.to.chain.log.child({ channel: parts.to.channel });
    this.evidence = new Evidence(parts);
    this.gas = new GasModel(parts.to.chain.config);
    this.bell = new Bell(signal);
  }

  /** Resolves when the parcel needs this route no more. One that is here already is not sent twice. */
  carry(parcel: Parcel): Promise<Outcome> {
    if (this.signal.aborted) return Promise.resolve({ status: "interrupted" });
    const key = `${parcel.step}/${parcel.sequence}`;
    const entry = this.entries.get(key) ?? { parcel, outcome: deferred<Outcome>(), busy: false };
    this.entries.set(key, entry);
    this.bell.ring();
    return entry.outcome.promise;
  }

  holds(step: Step, sequence: number): boolean {
    return this.entries.has(`${step}/${sequence}`);
  }

  /** Whether the next block of the target will be too late for the packet. */
  isTooLate({ packet }: Pick<Parcel, "packet">): boolean {
    if (this.parts.to.closedBy) return true;
    const { latest, blockTimeMs } = this.parts.to.chain.heads;
    const next = { height: latest.height + 1, time: latest.time + BigInt(Math.round(blockTimeMs * 1e6)) };
    return hasElapsed(packet, this.parts.revision, next);
  }

  /** Runs until the signal aborts, then waits for its transactions and hands back what is left. */
  async run(): Promise<void> {
    const feeds = [this.parts.from.chain.heads, this.parts.to.chain.heads];
    for (const heads of feeds) heads.on("head", this.bell.ring);
    let failures = 0;
    while (!this.signal.aborted) {
      try {
        const batch = this.nextBatch();
        if (batch) await this.dispatch(batch);
        else await this.bell.wait(1000);
        [failures, this.problem] = [0, undefined];
      } catch (error) {
        if (this.problem !== messageOf(error))
          this.log.warn({ error: messageOf(error) }, "delivery will be retried");
        this.problem = messageOf(error);
        await pause(backoff(failures++), this.signal);
      }
    }
    for (const heads of feeds) heads.off("head", this.bell.ring);
    await Promise.all(this.underWay.keys());
    for (const { parcel } of this.entries.values()) this.settle(parcel, { status: "interrupted" });
  }

  private nextBatch(): Batch | undefined {
    const { from, to, sender, client } = this.parts;
    const source = from.chain.heads.latest;
    const ready: Parcel[] = [];
    for (const { parcel, busy } of this.entries.values()) {
      if (busy) continue;
      if (parcel.provableAt === Infinity) this.watchTimeout(parcel);
      const due = parcel.provableAt <= source.height && parcel.notBefore <= to.chain.heads.latest.height;
      if (parcel.step === "recv" && this.isTooLate(parcel)) this.settle(parcel, { status: "expired" });
      else if (due) ready.push(parcel);
    }
    const load = [...this.underWay.values()].reduce((total, fullness) => total + fullness, 0);
    if (ready.length === 0 || load >= WINDOW || client.problem) return undefined;
    const { max_messages, max_tx_bytes } = to.chain.config;
    const limits = { messages: max_messages, bytes: max_tx_bytes, gas: sender.maxGas };
    return pickBatch(ready, limits, (parcel) => this.gas.share(parcel));
  }

  private watchTimeout(parcel: Parcel): void {
    const { from, prover } = this.parts;
    const source = from.chain.heads.latest;
    if (hasElapsed(parcel.packet, prover.revision, source)) parcel.provableAt = source.height;
    // Secret tells a contract only of ordinary timeouts, so a packet with a callback waits for its own.
    else if (from.closedBy && !parcel.hook)
      Object.assign(parcel, { provableAt: from.closedBy, onClose: true });
  }

  private async dispatch(batch: Batch): Promise<void> {
    const { prover, sender, client } = this.parts;
    const proven = await this.evidence.gather(batch.parcels, (parcel, outcome) =>
      this.settle(parcel, outcome),
    );
    const { parcels, header } = proven;
    if (parcels.length === 0) return;
    if (header && client.isFromTheFuture(header)) return this.postpone(parcels);
    let plan: GasPlan = { expected: 0, limit: 0 };
    try {
      const { hash, included } = await sender.send({
        messages: (signer) => messagesOf(proven, client.id, prover.height(proven.height), signer),
        gasLimit: async (simulate) => {
          plan = await this.gas.plan(parcels, header !== undefined, simulate);
          const needed = parcels.length > 1 ? plan.expected * 1.03 : (plan.base ?? 0);
          if (needed <= sender.maxGas) return Math.min(plan.limit, sender.maxGas);
          throw new TxFailure({
            log: `tx too large: it needs ${Math.ceil(needed)} gas, and the limit is ${sender.maxGas}`,
          });
        },
      });
      this.setBusy(parcels, true);
      const following = included
        .then((result) => this.conclude(proven, plan, hash, result))
        .catch((error: unknown) =>
          this.log.warn({ hash, error: messageOf(error) }, "delivery will be retried"),
        )
        .finally(() => {
          this.setBusy(parcels, false);
          this.underWay.delete(following);
          this.bell.ring();
        });
      this.underWay.set(following, Math.max(LEAST_FULLNESS, batch.fullness));
    } catch (error) {
      if (!(error instanceof TxFailure)) throw error;
      // Simulation has just corrected the estimates, so the next batch will fit without being halved.
      const refit = plan.base !== undefined && plan.limit > sender.maxGas && parcels.length > 8;
      if (!refit || error.kind !== "too_large") return this.recover(error, proven);
      for (const parcel of parcels) parcel.maxBatch = Math.min(parcel.maxBatch, parcels.length - 1);
    }
  }

  private async conclude(
    proven: Proven,
    plan: GasPlan,
    hash: string,
    result: IncludedTx | undefined,
  ): Promise<void> {
    if (!result) throw new RelayerError("the transaction was not included");
    if (result.code !== 0) {
      // Their next transaction is simulated first, so that the same failure is not paid for twice.
      for (const parcel of proven.parcels) parcel.setbacks ||= 1;
      return this.recover(new TxFailure(result), proven);
    }
    const { from, to, client } = this.parts;
    const { parcels, header } = proven;
    client.observe(result.events);
    const redundant = redundantCount(result.data);
    const refused = refusedSequences(result.events, to);
    const completed = parcels.filter(({ step, sequence }) => step !== "recv" || !refused.has(sequence));
    if (redundant === 0) this.gas.learn(parcels, completed, header !== undefined, plan, result.gas_used);
    to.chain.metrics.redundant.inc({ chain: to.chain.id }, redundant);
    for (const parcel of parcels) {
      to.chain.metrics.relayed.inc({ ...(parcel.step === "recv" ? from : to).labels, step: parcel.step });
      this.settle(parcel, { status: "done" });
    }
    const counts = STEPS.map((step) => [step, parcels.filter((parcel) => parcel.step === step).length]);
    this.log.info(
      { hash, height: result.height, ...Object.fromEntries(counts), gas: result.gas_used },
      "delivered",
    );
  }

  /** Throws if the failure concerns the whole route, which then backs off. */
  private async recover(failure: TxFailure, { parcels, header }: Proven): Promise<void> {
    const index = (failure.index ?? Number.NaN) - (header ? 1 : 0);
    const { client, to } = this.parts;
    const culprit = parcels[index];
    if (failure.kind === "client" || (index < 0 && failure.kind !== "out_of_gas")) {
      this.postpone(parcels);
      await client.reload();
      if (!culprit || client.problem) throw failure;
    } else if (failure.kind === "redundant" || failure.kind === "timing") {
      this.postpone(parcels);
    } else if (!["other", "too_large", "out_of_gas"].includes(failure.kind)) {
      throw failure;
    } else if (culprit?.step === "recv" && (await to.isClosed())) {
      return;
    }
    this.log.warn(
      { kind: failure.kind, packets: parcels.length, error: failure.message },
      "transaction failed",
    );
    for (const parcel of assignBlame(failure, parcels, culprit, this.gas)) {
      const hookGas = failure.kind === "out_of_gas" ? parcel.hookGas : undefined;
      this.settle(parcel, { status: "failed", reason: failure.message, hookGas });
    }
  }

  private postpone(parcels: readonly Parcel[]): void {
    for (const parcel of parcels) parcel.notBefore = this.parts.to.chain.heads.latest.height + 1;
  }

  private setBusy(parcels: readonly Parcel[], busy: boolean): void {
    for (const parcel of parcels) {
      const entry = this.entries.get(`${parcel.step}/${parcel.sequence}`);
      if (entry?.parcel === parcel) entry.busy = busy;
    }
  }

  private settle({ step, sequence }: Parcel, outcome: Outcome): void {
    this.entries.get(`${step}/${sequence}`)?.outcome.resolve(outcome);
    this.entries.delete(`${step}/${sequence}`);
  }
}
