import { setImmediate } from "node:timers/promises";
import type { Job } from "bullmq";
import type { Block } from "../chain/blocks.ts";
import type { PathConfig } from "../config/schema.ts";
import { messageOf, RelayerError } from "../errors.ts";
import type { ChannelEnd } from "../ibc/channel-end.ts";
import { type PacketRecord, packetEvents, type Step, sequenceOf } from "../ibc/packet.ts";
import { PacketFinder } from "../ibc/packet-finder.ts";
import { involves, profileOf } from "../link/message-profile.ts";
import type { RelayPath } from "../link/relay-path.ts";
import type { Outcome, TransitMessage } from "../link/transit-message.ts";
import { TryLater } from "../queue/store.ts";
import { Backlog } from "./backlog.ts";
import { JOB_SIZE, type JobList, type RelayJob, relayJobSchema } from "./job-list.ts";

export const NO_DATA = "no endpoint has the block with this packet's data; add an archive node and retry";

type Delivery = readonly [sequence: number, outcome: Promise<Outcome>];
type Failure = Extract<Outcome, { status: "failed" }>;

/** One end of a path at work: it turns its chain's events into jobs, and its jobs into messages for its path. */
export class PacketWorker {
  readonly end: ChannelEnd;
  readonly sent: PacketFinder;
  readonly backlog: Backlog;
  private readonly acknowledged: PacketFinder;

  constructor(
    readonly path: RelayPath,
    readonly jobs: JobList,
    private readonly filter: PathConfig["only_addresses"],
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
    const outcomes = await this.deliver(record, fresh).catch((error: unknown) => {
      throw new TryLater(messageOf(error));
    });
    const expired: number[] = [];
    // Each is handed on as it ends, so that a packet that is stuck does not delay its neighbour's refund.
    const handOn = async ([sequence, pending]: Delivery): Promise<void> => {
      const outcome = await pending;
      if (outcome.status === "interrupted") throw new TryLater("the relayer is stopping");
      if (outcome.status === "failed") await this.fail(job, record, sequence, outcome);
      if (outcome.status !== "expired" || expired.push(sequence) > 1) return;
      // Those that expire together share a job.
      await setImmediate();
      await this.opposite().jobs.addFresh("timeout", expired.splice(0), record.height);
    };
    await Promise.all(outcomes.map(handOn));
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
    if (isolated) throw new RelayerError(reason);
    await this.jobs.isolate(step, sequence, hookGas);
  }

  private async deliver(job: RelayJob, fresh: boolean): Promise<Delivery[]> {
    const { step, height } = job;
    const finder = this.finderFor(step);
    const origin = step === "recv" ? this : this.opposite();
    let sequences = job.sequences;
    if (!sequences.every((sequence) => finder.has(sequence))) {
      sequences = await this.path.builder.stillNeeded(step, await origin.end.unsettled(sequences));
    }
    const found = await finder.find(sequences, height);
    const carry = async (record: PacketRecord | undefined): Promise<Outcome> => {
      if (!record) return { status: "failed", reason: NO_DATA };
      if (this.wanted([record], origin).length === 0) return { status: "done" };
      return this.path.carry(this.message(record, job, fresh));
    };
    return sequences.map((sequence) => [sequence, carry(found.get(sequence))]);
  }

  private message(record: PacketRecord, { step, isolated }: RelayJob, fresh: boolean): TransitMessage {
    const profile = profileOf(step, record.packet, this.path.parts.to.chain.config.kind);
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
  private wanted(records: readonly PacketRecord[], { backlog, path }: PacketWorker): PacketRecord[] {
    const { prefix } = path.parts.to.chain.config;
    return records.filter(({ packet, sequence }) => {
      if (!this.filter || involves(packet, this.filter, prefix)) return true;
      backlog.ignore(sequence);
      return false;
    });
  }

  private finderFor(step: Step): PacketFinder {
    return { recv: this.sent, ack: this.acknowledged, timeout: this.opposite().sent }[step];
  }
}
