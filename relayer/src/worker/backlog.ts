import type { ChannelEnd } from "../ibc/channel-end.ts";
import type { Step } from "../ibc/packet.ts";

/** The packets under way from one end, for the backlog, age and latency metrics. */
export class Backlog {
  private readonly firstSeen = new Map<number, number>();
  /** Outside the path's filter, so neither relayed nor counted. */
  readonly ignored = new Set<number>();
  /** Counted, but not ours to move: dead letters, and packets whose application has yet to acknowledge them. */
  private parked = new Set<number>();

  constructor(private readonly end: ChannelEnd) {}

  sent(sequence: number): void {
    if (!this.firstSeen.has(sequence) && !this.ignored.has(sequence))
      this.firstSeen.set(sequence, Date.now());
  }

  ignore(sequence: number): void {
    this.ignored.add(sequence);
    this.firstSeen.delete(sequence);
  }

  park(sequence: number): void {
    this.parked.add(sequence);
  }

  parkOnly(sequences: readonly number[]): void {
    this.parked = new Set(sequences);
  }

  /** Deliverable packets that were first seen over `seconds` ago, oldest first. */
  overdue(seconds: number): number[] {
    const limit = Date.now() - seconds * 1000;
    return [...this.firstSeen].flatMap(([sequence, since]) =>
      since < limit && !this.parked.has(sequence) ? [sequence] : [],
    );
  }

  advanced(step: Step, sequence: number): void {
    const since = this.firstSeen.get(sequence);
    if (since)
      this.end.chain.metrics.latency.observe({ ...this.end.labels, step }, (Date.now() - since) / 1000);
    if (step === "recv") return;
    this.firstSeen.delete(sequence);
    this.ignored.delete(sequence);
  }

  /** Adopts what chain state said at `askedAt`, keeping what events have added since. */
  reconcile(sequences: readonly number[], askedAt: number): void {
    const pending = new Set(sequences);
    for (const [sequence, since] of this.firstSeen) {
      if (since < askedAt && !pending.has(sequence)) this.firstSeen.delete(sequence);
    }
    for (const sequence of this.ignored) if (!pending.has(sequence)) this.ignored.delete(sequence);
    for (const sequence of sequences) this.sent(sequence);
  }

  report(): void {
    const { labels, chain } = this.end;
    const [oldest = Date.now()] = this.firstSeen.values();
    chain.metrics.backlog.set(labels, this.firstSeen.size);
    chain.metrics.oldest.set(labels, (Date.now() - oldest) / 1000);
  }
}
