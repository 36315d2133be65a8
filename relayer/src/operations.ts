import type { Network } from "./chain/network.ts";
import { ConfigError } from "./errors.ts";
import type { Step } from "./ibc/packet.ts";
import { type Direction, directionsOf, outstanding } from "./link/direction.ts";
import type { Store } from "./queue/store.ts";
import { type DeadLetter, deadLettersOf, JobList, retryDeadLetter } from "./worker/job-list.ts";

/** Narrows an operation to packets sent from a chain or channel, or to one of them. */
export interface Selection {
  readonly chain?: string;
  readonly channel?: string;
  readonly sequence?: number;
}

export interface PendingReport {
  readonly chain: string;
  readonly channel: string;
  readonly unreceived: number[];
  readonly unacknowledged: number[];
  readonly deadLetters: { step: Step; sequence: number; reason: string }[];
}

export interface PacketStatus {
  /** `settled` is acknowledged or timed out; `received` then tells which. */
  readonly status: "unsent" | "sent" | "received" | "settled";
  readonly received: boolean;
  readonly deadLetter?: { step: Step; reason: string };
}

/** What an operator can ask, answered from chain state and the queue. It needs no key. */
export class Operations {
  private readonly directions: readonly Direction[];

  constructor(
    private readonly network: Network,
    private readonly store: Store,
  ) {
    this.directions = network.config.paths.flatMap((path) => directionsOf(path, network.chain));
  }

  pending(selection: Selection): Promise<PendingReport[]> {
    return Promise.all(
      this.select(selection).map(async (direction) => {
        await Promise.all([direction.from.chain.connected(), direction.to.chain.connected()]);
        const { all, unreceived, unacknowledged } = await outstanding(direction);
        const deadLetters = (await this.deadLetters(direction))
          .filter(({ sequence }) => all.includes(sequence))
          .map(({ step, sequence, reason }) => ({ step, sequence, reason }));
        return { ...direction.from.labels, unreceived, unacknowledged, deadLetters };
      }),
    );
  }

  /** Queues everything pending but dead letters, and returns how many packets that is. */
  async clear(selection: Selection): Promise<number> {
    let queued = 0;
    for (const direction of this.select(selection)) {
      const [report] = await this.pending(direction.from.labels);
      const [unreceived, unacknowledged] = report ? withoutDeadLetters(report) : [[], []];
      await this.jobs(direction.from).addBacklog("recv", unreceived);
      await this.jobs(direction.to).addBacklog("ack", unacknowledged);
      queued += unreceived.length + unacknowledged.length;
    }
    return queued;
  }

  /** Gives dead letters their attempts again, and returns how many there were. */
  async retry(selection: Selection): Promise<number> {
    const all = await Promise.all(this.select(selection).map((direction) => this.deadLetters(direction)));
    const letters = all.flat().filter(({ sequence }) => sequence === (selection.sequence ?? sequence));
    for (const letter of letters) await retryDeadLetter(letter);
    return letters.length;
  }

  /** Undefined if the channel is not on a path. */
  async packet(chain: string, channel: string, sequence: number): Promise<PacketStatus | undefined> {
    const [direction] = this.directions.filter(
      ({ from }) => from.chain.id === chain && from.channel === channel,
    );
    if (!direction) return undefined;
    const { from, to } = direction;
    // In this order no answer can contradict an earlier one.
    if (sequence > (await from.lastSent())) return { status: "unsent", received: false };
    const settled = (await from.unsettled([sequence])).length === 0;
    const received = (await to.unreceived([sequence])).length === 0;
    if (settled) return { status: "settled", received };
    const letter = received
      ? await this.jobs(to).deadLetter("ack", sequence)
      : ((await this.jobs(to).deadLetter("timeout", sequence)) ??
        (await this.jobs(from).deadLetter("recv", sequence)));
    const deadLetter = letter && { step: letter.step, reason: letter.reason };
    return { status: received ? "received" : "sent", received, deadLetter };
  }

  private select({ chain, channel }: Selection): Direction[] {
    const selected = this.directions.filter(
      ({ from }) => from.chain.id === (chain ?? from.chain.id) && from.channel === (channel ?? from.channel),
    );
    if (selected.length > 0) return selected;
    const known = this.directions.map(({ from }) => from.name).join(", ") || "none";
    throw new ConfigError(`no path has such an end (the configured ends: ${known})`);
  }

  private deadLetters({ from, to }: Direction): Promise<DeadLetter[]> {
    return deadLettersOf(this.jobs(from), this.jobs(to));
  }

  private jobs(end: Direction["from"]): JobList {
    return new JobList(this.store, end.name, this.network.config.relay);
  }
}

export function withoutDeadLetters({
  unreceived,
  unacknowledged,
  deadLetters,
}: PendingReport): [number[], number[]] {
  const dead = new Set(deadLetters.map(({ sequence }) => sequence));
  return [
    unreceived.filter((sequence) => !dead.has(sequence)),
    unacknowledged.filter((sequence) => !dead.has(sequence)),
  ];
}
