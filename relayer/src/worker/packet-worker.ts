import { setImmediate } from "node:timers/promises";
import type { Job } from "bullmq";
import { LRUCache } from "lru-cache";
import type { Block } from "../chain/blocks.ts";
import { messageOf, RelayerError } from "../errors.ts";
import type { ChannelEnd } from "../ibc/channel-end.ts";
import { type PacketRecord, packetEvents, type Step, sequenceOf } from "../ibc/packet.ts";
import { PacketFinder } from "../ibc/packet-finder.ts";
import { profileOf } from "../link/message-profile.ts";
import type { RelayPath } from "../link/relay-path.ts";
import type { Outcome, TransitMessage } from "../link/transit-message.ts";
import { TryLater } from "../queue/store.ts";
import { Backlog } from "./backlog.ts";
import { JOB_SIZE, type JobList, type RelayJob, relayJobSchema } from "./job-list.ts";
import type { PacketFilter } from "./packet-filter.ts";

export const NO_DATA = "no endpoint has the block with this packet's data; add an archive node and retry";

type Failure = Extract<Outcome, { status: "failed" }>;

/** One end of a link at work: it turns its chain's events into jobs, and its jobs into messages for its path. */
export class PacketWorker {
  readonly end: ChannelEnd;
  readonly sent: PacketFinder;
  readonly backlog: Backlog;
  private readonly acknowledged: PacketFinder;
  private readonly searching = new Set<RelayJob>();
  /** Why the job of `step/sequence` last failed or was put off. */
  private readonly troubles = new LRUCache<string, string>({ max: 1000 });

  constructor(
    readonly path: RelayPath,
    readonly jobs: JobList,
    readonly filter: PacketFilter,
    private readonly opposite: () => PacketWorker,
  ) {
    this.end = path.parts.from;
    this.sent = new PacketFinder(this.end, "send_packet");
    this.acknowledged = new PacketFinder(this.end, "write_acknowledgement");
    this.backlog = new Backlog(this.end);
  }

  async observe({ events, height }: Block): Promise<void> {
    const other = this.opposite();
    other.path.parts.client.observe(events);
    for (const [type, step] of [
      ["acknowledge_packet", "ack"],
      ["timeout_packet", "timeout"],
    ] as const) {
      for (const sequence of packetEvents(events, type, this.end).map(sequenceOf)) {
        this.backlog.advanced(step, sequence);
        this.sent.forget(sequence);
        other.acknowledged.forget(sequence);
      }
    }
    const sent = this.wanted(this.sent.absorb(events, height), this);
    const received = this.wanted(this.acknowledged.absorb(events, height), other);
    for (const { sequence } of sent) this.backlog.sent(sequence);
    for (const { sequence } of received) other.backlog.advanced("recv", sequence);
    await Promise.all([this.announce("recv", sent, height), this.announce("ack", received, height)]);
  }

  /** Finishes when each of the job's packets is done or has been handed to another job. */
  async process(job: Job, fresh: boolean): Promise<void> {
    const record = relayJobSchema.safeParse(job.data).data;
    // Written by a later release; the next search of chain state finds its packets again.
    if (!record) return;
    const expired: number[] = [];
    // Each is handed on as it ends, so that a packet that is stuck does not delay its neighbour's refund.
    const handOn = async (sequence: number, pending: Promise<Outcome>): Promise<void> => {
      const outcome = await pending;
      if (outcome.status === "interrupted") throw new TryLater("the relayer is stopping");
      if (outcome.status === "failed") await this.fail(job, record, sequence, outcome);
      if (outcome.status !== "expired" || expired.push(sequence) > 1) return;
      // Those that expire together share a job.
      await setImmediate();
      await this.opposite().jobs.addFresh("timeout", expired.splice(0), record.height);
    };
    const deliveries: Promise<void>[] = [];
    this.searching.add(record);
    await this.deliver(record, fresh, (sequence, outcome) => {
      const delivery = handOn(sequence, outcome);
      // It is awaited below, but may fail before the search has ended.
      delivery.catch(() => undefined);
      deliveries.push(delivery);
    })
      .catch((error: unknown) => {
        for (const sequence of record.sequences)
          this.troubles.set(`${record.step}/${sequence}`, messageOf(error));
        throw new TryLater(messageOf(error));
      })
      .finally(() => this.searching.delete(record));
    await Promise.all(deliveries);
  }

  /** `step/sequence` of all that this worker has in hand, whether it is being looked for or delivered. */
  inHand(): string[] {
    const ofJobs = [...this.searching].flatMap(({ step, sequences }) =>
      sequences.map((sequence) => `${step}/${sequence}`),
    );
    return [...ofJobs, ...this.path.keys()];
  }

  /** Why a step has not been taken, if this worker knows. */
  explain(step: Step, sequence: number): string | undefined {
    return this.path.explain(step, sequence) ?? this.troubles.get(`${step}/${sequence}`);
  }

  private async fail(
    job: Job,
    { step, isolated }: RelayJob,
    sequence: number,
    { reason, hookGas }: Failure,
  ): Promise<void> {
    const last = isolated && job.attemptsMade + 1 >= (job.opts.attempts ?? 1);
    const fields = { channel: this.end.channel, step, sequence, reason };
    this.end.chain.log[last ? "error" : "warn"](fields, last ? "packet is a dead letter" : "packet failed");
    this.finderFor(step).forget(sequence);
    this.troubles.set(`${step}/${sequence}`, reason);
    if (last) this.originOf(step).backlog.park(sequence);
    if (isolated) throw new RelayerError(reason);
    await this.jobs.isolate(step, sequence, hookGas);
  }

  /** Hands each of the job's packets to the path as soon as its data is found. */
  private async deliver(
    job: RelayJob,
    fresh: boolean,
    onCarried: (sequence: number, outcome: Promise<Outcome>) => void,
  ): Promise<void> {
    const { step, height: likelyHeight, isolated } = job;
    const finder = this.finderFor(step);
    const origin = this.originOf(step);
    let sequences = job.sequences.filter((sequence) => !origin.filter.excludes(sequence));
    if (!sequences.every((sequence) => finder.has(sequence))) {
      sequences = await this.path.builder.stillNeeded(step, await origin.end.unsettled(sequences));
    }
    const carry = async (record: PacketRecord | undefined): Promise<Outcome> => {
      if (!record) return { status: "failed", reason: NO_DATA };
      if (this.wanted([record], origin).length === 0) return { status: "done" };
      return this.path.carry(this.message(record, job, fresh));
    };
    for await (const group of finder.find(sequences, { likelyHeight, since: isolated?.retriedAt })) {
      for (const [sequence, record] of group) onCarried(sequence, carry(record));
    }
  }

  private message(record: PacketRecord, { step, isolated }: RelayJob, fresh: boolean): TransitMessage {
    const profile = profileOf(step, record, this.path.parts.to.chain.config.kind);
    return {
      ...record,
      ...profile,
      step,
      fresh,
      provableAt: step === "timeout" ? Infinity : record.height + 1,
      maxBatch: isolated || profile.suspect ? 1 : Infinity,
      hookGas: isolated?.hookGas,
      notBefore: 0,
      failedTxs: isolated ? 1 : 0,
    };
  }

  /** The job is on its way through the queue while the header that proves it is still being made. */
  private async announce(step: Step, records: readonly PacketRecord[], height: number): Promise<void> {
    if (records.length === 0) return;
    const sequences = records.map(({ sequence }) => sequence);
    this.path.builder.prefetch(step, sequences.slice(0, JOB_SIZE), height);
    await this.jobs.addFresh(step, sequences, height);
  }

  /** Of these packets that a worker sent, those within the filter. */
  private wanted(records: readonly PacketRecord[], { backlog, filter }: PacketWorker): PacketRecord[] {
    return records.filter(({ packet, sequence }) => {
      if (filter.admits(packet)) return true;
      backlog.ignore(sequence);
      return false;
    });
  }

  /** The worker at the end that sent the packets of this step. */
  private originOf(step: Step): PacketWorker {
    return step === "recv" ? this : this.opposite();
  }

  private finderFor(step: Step): PacketFinder {
    return { recv: this.sent, ack: this.acknowledged, timeout: this.opposite().sent }[step];
  }
}
