import type { Logger } from "pino";
import type { IncludedTx } from "../chain/results.ts";
import { messageOf, RelayerError } from "../errors.ts";
import type { ChannelEnd } from "../ibc/channel-end.ts";
import { type ClientParts, stepTowards } from "../ibc/client-update.ts";
import { hasElapsed, STEPS, type Step } from "../ibc/packet.ts";
import { TrustGap } from "../ibc/prover.ts";
import { TxFailure } from "../tx/failures.ts";
import { backoff, deferred, Notifier, pause } from "../wait.ts";
import { type Batch, pickBatch } from "./batching.ts";
import { assignBlame } from "./blame.ts";
import { GasModel, type GasPlan } from "./gas-model.ts";
import { messagesOf, redundantCount, refusedSequences } from "./messages.ts";
import { type OperationalData, OperationalDataBuilder } from "./operational-data.ts";
import { UnexplainedRefusals } from "./refusals.ts";
import type { Outcome, TransitMessage } from "./transit-message.ts";

/** Full transactions under way: one for the coming block, and the next already in the mempool. */
const WINDOW = 2;
const LEAST_FULLNESS = 1 / 16;

/** `prover` is for the chain of `from`; `sender`, `client` and `revision` are of the chain of `to`. */
export interface RelayPathParts extends ClientParts {
  readonly from: ChannelEnd;
  readonly to: ChannelEnd;
  readonly revision: bigint;
}

interface Entry {
  readonly message: TransitMessage;
  readonly outcome: ReturnType<typeof deferred<Outcome>>;
  busy: boolean;
}

/** Everything that is proved on one end and delivered to the other: packets, acknowledgements and timeouts. */
export class RelayPath {
  readonly builder: OperationalDataBuilder;
  private readonly log: Logger;
  private readonly gas: GasModel;
  private readonly notifier: Notifier;
  private readonly refusals = new UnexplainedRefusals();
  private readonly entries = new Map<string, Entry>();
  private readonly underWay = new Map<Promise<void>, number>();
  /** The last failure that concerned the whole path. It stands until a transaction is taken, or none is needed. */
  private trouble: string | undefined;
  private failures = 0;

  constructor(
    readonly parts: RelayPathParts,
    private readonly signal: AbortSignal,
  ) {
    this.log = parts.to.chain.log.child({ channel: parts.to.channel });
    this.builder = new OperationalDataBuilder(parts);
    this.gas = new GasModel(parts.to.chain.config);
    this.notifier = new Notifier(signal);
  }

  /** Why the path is not moving, if it is not. */
  get problem(): string | undefined {
    return this.parts.client.problem ?? this.builder.clockProblem ?? this.trouble;
  }

  /** Why a message has not been delivered, if it is here. */
  explain(step: Step, sequence: number): string | undefined {
    const entry = this.entries.get(`${step}/${sequence}`);
    if (!entry) return undefined;
    const waiting = entry.busy
      ? "is in a transaction that waits for a block"
      : `is one of ${this.entries.size} that wait their turn`;
    return this.problem ?? entry.message.lastError ?? `it ${waiting} on ${this.parts.to.chain.id}`;
  }

  /** Whether a packet can be neither received nor refunded until its time is up. */
  awaitsExpiry(sequence: number): boolean {
    return this.entries.get(`timeout/${sequence}`)?.message.provableAt === Infinity;
  }

  /** Resolves when the message needs this path no more. One that is here already is not sent twice. */
  carry(message: TransitMessage): Promise<Outcome> {
    if (this.signal.aborted) return Promise.resolve({ status: "interrupted" });
    const key = `${message.step}/${message.sequence}`;
    const entry = this.entries.get(key) ?? { message, outcome: deferred<Outcome>(), busy: false };
    this.entries.set(key, entry);
    this.notifier.notify();
    return entry.outcome.promise;
  }

  /** `step/sequence` of each message that is here. */
  keys(): Iterable<string> {
    return this.entries.keys();
  }

  /** Whether the next block of the target will be too late for the packet. */
  isTooLate({ packet }: Pick<TransitMessage, "packet">): boolean {
    if (this.parts.to.closedBy) return true;
    const { latest, blockTimeMs } = this.parts.to.chain.heads;
    const next = { height: latest.height + 1, time: latest.time + BigInt(Math.round(blockTimeMs * 1e6)) };
    return hasElapsed(packet, this.parts.revision, next);
  }

  /** Runs until the signal aborts, then waits for its transactions and hands back what is left. */
  async run(): Promise<void> {
    const feeds = [this.parts.from.chain.heads, this.parts.to.chain.heads];
    for (const heads of feeds) heads.on("head", this.notifier.notify);
    while (!this.signal.aborted) {
      try {
        const batch = this.nextBatch();
        if (batch) await this.dispatch(batch);
        else await this.notifier.wait(1000);
      } catch (error) {
        if (this.trouble !== messageOf(error) && !this.signal.aborted)
          this.log.warn({ error: messageOf(error) }, "delivery will be retried");
        this.trouble = messageOf(error);
        await pause(backoff(this.failures++), this.signal);
      }
    }
    for (const heads of feeds) heads.off("head", this.notifier.notify);
    await Promise.all(this.underWay.keys());
    for (const { message } of this.entries.values()) this.settle(message, { status: "interrupted" });
  }

  private nextBatch(): Batch | undefined {
    const { from, to, sender, client } = this.parts;
    const source = from.chain.heads.latest;
    const provable: TransitMessage[] = [];
    for (const { message, busy } of this.entries.values()) {
      if (busy) continue;
      if (message.provableAt === Infinity) this.watchTimeout(message);
      if (message.step === "recv" && this.isTooLate(message)) this.settle(message, { status: "expired" });
      else if (message.provableAt <= source.height) provable.push(message);
    }
    if (provable.length === 0) this.clearTrouble();
    const ready = this.builder.eligible(
      provable.filter(({ notBefore }) => notBefore <= to.chain.heads.latest.height),
    );
    const load = [...this.underWay.values()].reduce((total, fullness) => total + fullness, 0);
    if (ready.length === 0 || load >= WINDOW || client.problem) return undefined;
    const { max_messages, max_tx_bytes } = to.chain.config;
    const limits = { messages: max_messages, bytes: max_tx_bytes, gas: sender.maxGas };
    return pickBatch(ready, limits, (message) => this.gas.share(message));
  }

  private watchTimeout(message: TransitMessage): void {
    const { from, prover } = this.parts;
    const source = from.chain.heads.latest;
    if (hasElapsed(message.packet, prover.revision, source)) message.provableAt = source.height;
    // Secret tells a contract only of ordinary timeouts, so a packet with a callback waits for its own.
    else if (from.closedBy && !message.hook)
      Object.assign(message, { provableAt: from.closedBy, onClose: true });
  }

  private async dispatch(batch: Batch): Promise<void> {
    const { prover, sender, client } = this.parts;
    const data = await this.gather(batch);
    if (!data) return;
    const { messages, header } = data;
    let plan: GasPlan = { expected: 0, limit: 0, sizeGas: 0, base: 0, simulated: false };
    try {
      const { hash, included } = await sender.send({
        messages: (signer) => messagesOf(data, client.id, prover.height(data.height), signer),
        limited: true,
        gasLimit: async (simulate, sizeGas) => {
          plan = await this.gas.plan(messages, header !== undefined, simulate, sizeGas);
          const needed = messages.length > 1 ? plan.expected * 1.03 : plan.base;
          if (needed <= sender.maxGas) return Math.min(plan.limit, sender.maxGas);
          throw new TxFailure({
            log: `tx too large: it needs ${Math.ceil(needed)} gas, and the limit is ${sender.maxGas}`,
          });
        },
      });
      this.clearTrouble();
      this.refusals.acceptedOne();
      this.setBusy(messages, true);
      const following = included
        .then((result) => this.conclude(data, plan, hash, result))
        .catch((error: unknown) => {
          this.log.warn({ hash, error: messageOf(error) }, "delivery will be retried");
          for (const message of messages) message.lastError = messageOf(error);
        })
        .finally(() => {
          this.setBusy(messages, false);
          this.underWay.delete(following);
          this.notifier.notify();
        });
      this.underWay.set(following, Math.max(LEAST_FULLNESS, batch.fullness));
    } catch (error) {
      if (!(error instanceof TxFailure)) throw error;
      if (error.unexplained) {
        const blamed = this.refusals.refused(messages, this.parts.to.chain.heads.latest.height);
        if (!blamed) throw error;
        return this.settle(blamed, { status: "failed", reason: error.message });
      }
      // Simulation has just corrected the estimates, so the next batch will fit without being halved.
      const refit = plan.simulated && plan.limit > sender.maxGas && messages.length > 8;
      if (!refit || error.kind !== "too_large") return this.recover(error, data);
      for (const message of messages) message.maxBatch = Math.min(message.maxBatch, messages.length - 1);
    }
  }

  /** Undefined if there is nothing to send just now. */
  private async gather({ messages }: Batch): Promise<OperationalData | undefined> {
    try {
      const data = await this.builder.gather(messages, (message, outcome) => this.settle(message, outcome));
      const { clockProblem } = this.builder;
      if (clockProblem) this.log.warn(clockProblem);
      return data.messages.length > 0 && !clockProblem ? data : undefined;
    } catch (error) {
      if (!(error instanceof TrustGap)) throw error;
      const onWait = (reason: string | undefined): void => {
        this.trouble = reason;
      };
      await stepTowards(this.parts, this.parts.from.chain.heads.latest.height, {
        signal: this.signal,
        onWait,
      });
      return undefined;
    }
  }

  private async conclude(
    data: OperationalData,
    plan: GasPlan,
    hash: string,
    result: IncludedTx | undefined,
  ): Promise<void> {
    if (!result) throw new RelayerError("the transaction was not included");
    if (result.code !== 0) {
      // Their next transaction is simulated first, so that the same failure is not paid for twice.
      for (const message of data.messages) message.failedTxs ||= 1;
      return this.recover(new TxFailure(result), data);
    }
    const { from, to, client } = this.parts;
    const { messages, header } = data;
    client.observe(result.events);
    const redundant = redundantCount(result.data);
    const refused = refusedSequences(result.events, to);
    const completed = messages.filter(({ step, sequence }) => step !== "recv" || !refused.has(sequence));
    if (redundant === 0) this.gas.learn(messages, completed, header !== undefined, plan, result.gas_used);
    to.chain.metrics.redundant.inc({ chain: to.chain.id }, redundant);
    for (const message of messages) {
      to.chain.metrics.relayed.inc({ ...(message.step === "recv" ? from : to).labels, step: message.step });
      this.settle(message, { status: "done" });
    }
    const counts = STEPS.map((step) => [step, messages.filter((message) => message.step === step).length]);
    this.log.info(
      { hash, height: result.height, ...Object.fromEntries(counts), gas: result.gas_used },
      "delivered",
    );
  }

  /** Throws if the failure concerns the whole path, which then backs off. */
  private async recover(failure: TxFailure, { messages, header }: OperationalData): Promise<void> {
    const index = (failure.index ?? Number.NaN) - (header ? 1 : 0);
    const { client, to } = this.parts;
    const culprit = messages[index];
    for (const message of messages) message.lastError = failure.message;
    if (failure.kind === "client" || (index < 0 && failure.kind !== "out_of_gas")) {
      this.postpone(messages);
      await client.reload();
      if (!culprit || client.problem) throw failure;
    } else if (failure.kind === "redundant" || failure.kind === "timing") {
      this.postpone(messages);
    } else if (!["other", "too_large", "out_of_gas"].includes(failure.kind)) {
      throw failure;
    } else if (culprit?.step === "recv" && (await to.isClosed())) {
      return;
    }
    this.log.warn(
      { kind: failure.kind, packets: messages.length, error: failure.message },
      "transaction failed",
    );
    for (const message of assignBlame(failure, messages, culprit, this.gas)) {
      const hookGas = failure.kind === "out_of_gas" ? message.hookGas : undefined;
      this.settle(message, { status: "failed", reason: failure.message, hookGas });
    }
  }

  private clearTrouble(): void {
    [this.failures, this.trouble] = [0, undefined];
  }

  private postpone(messages: readonly TransitMessage[]): void {
    for (const message of messages) message.notBefore = this.parts.to.chain.heads.latest.height + 1;
  }

  private setBusy(messages: readonly TransitMessage[], busy: boolean): void {
    for (const message of messages) {
      const entry = this.entries.get(`${message.step}/${message.sequence}`);
      if (entry?.message === message) entry.busy = busy;
    }
  }

  private settle({ step, sequence }: TransitMessage, outcome: Outcome): void {
    this.entries.get(`${step}/${sequence}`)?.outcome.resolve(outcome);
    this.entries.delete(`${step}/${sequence}`);
  }
}
