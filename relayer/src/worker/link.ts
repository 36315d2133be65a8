import type { Worker } from "bullmq";
import type { Block } from "../chain/blocks.ts";
import type { PathConfig } from "../config/schema.ts";
import { ConfigError, messageOf } from "../errors.ts";
import { Prover } from "../ibc/prover.ts";
import { clientOf, type Direction, directionsOf } from "../link/direction.ts";
import { RelayPath } from "../link/relay-path.ts";
import type { Services } from "../services.ts";
import { backoff, Notifier, pause } from "../wait.ts";
import { clearPackets } from "./clear-packets.ts";
import { ClientWorker } from "./client-worker.ts";
import { JobList } from "./job-list.ts";
import { MisbehaviourMonitor } from "./misbehaviour-monitor.ts";
import { PacketFilter } from "./packet-filter.ts";
import { PacketWorker } from "./packet-worker.ts";

/** A fresh job is open for a few blocks of the slower chain, and each block can bring two. */
const FRESH_JOBS = 64;
/** Enough messages to fill the path's window, and few enough to bound memory. */
const BACKLOG_JOBS = 4;

/** Relays one channel both ways until the signal aborts. It shares no loop with other paths. */
export class Link {
  /** A fault of the configuration that keeps the path from starting. */
  fault: ConfigError | undefined;
  private trouble: string | undefined;
  workers: readonly PacketWorker[] = [];
  private clientWorkers: readonly (ClientWorker | MisbehaviourMonitor)[] = [];
  private readonly directions: [Direction, Direction];
  private readonly clearing: Notifier;

  constructor(
    private readonly config: PathConfig,
    private readonly services: Services,
    private readonly signal: AbortSignal,
  ) {
    this.directions = directionsOf(config, services.chain);
    this.clearing = new Notifier(signal);
    this.trouble = `${this.directions[0].from.name} is starting`;
  }

  get problems(): string[] {
    const [a, b] = this.workers;
    return [
      this.trouble,
      ...this.workers.map(({ path }) => path.problem),
      ...this.clientWorkers.map(({ problem }) => problem),
      ...(a && b ? [this.describeDelay(a, b), this.describeDelay(b, a)] : []),
    ].filter((problem) => problem !== undefined);
  }

  /** Has chain state searched now, instead of at the next interval. */
  readonly clearSoon = (): void => this.clearing.notify();

  report(): void {
    for (const worker of this.workers) worker.backlog.report();
  }

  /** The consumers are left open: their jobs end when the paths have drained. */
  async run(consumers: Worker[]): Promise<void> {
    const workers = await this.connect();
    if (!workers) return;
    this.workers = workers;
    const stopListening = workers.map((worker) => this.listen(worker));
    for (const worker of workers) {
      const { store } = this.services;
      consumers.push(
        store.work(worker.jobs.fresh, FRESH_JOBS, (job) => worker.process(job, true)),
        store.work(worker.jobs.backlog, BACKLOG_JOBS, (job) => worker.process(job, false)),
      );
    }
    void this.keepClearing(workers);
    this.clientWorkers = workers.flatMap(({ path: { parts } }) => [
      new ClientWorker(parts),
      ...(this.services.config.relay.misbehaviour ? [new MisbehaviourMonitor(parts)] : []),
    ]);
    await Promise.all([
      ...workers.map(({ path }) => path.run()),
      ...this.clientWorkers.map((worker) => worker.run(this.signal)),
    ]);
    for (const stop of stopListening) stop();
  }

  private async connect(): Promise<[PacketWorker, PacketWorker] | undefined> {
    const [forward, backward] = this.directions;
    for (let failures = 0; !this.signal.aborted; failures++) {
      try {
        const provers = [new Prover(forward.from.chain), new Prover(backward.from.chain)] as const;
        const workers: [PacketWorker, PacketWorker] = await Promise.all([
          this.openWorker(forward, provers[0], provers[1].revision, () => workers[1]),
          this.openWorker(backward, provers[1], provers[0].revision, () => workers[0]),
        ]);
        this.fault = undefined;
        return this.signal.aborted ? undefined : workers;
      } catch (error) {
        this.fault = error instanceof ConfigError ? error : undefined;
        this.complain(error, "cannot start the path");
        await pause(backoff(failures + 2), this.signal);
      }
    }
    return undefined;
  }

  private async openWorker(
    direction: Direction,
    prover: Prover,
    revision: bigint,
    opposite: () => PacketWorker,
  ): Promise<PacketWorker> {
    const { store, config } = this.services;
    const sender = this.services.sender(direction.to.chain.id);
    const [client] = await Promise.all([clientOf(direction), sender.prepare()]);
    const { chain, channel, name } = direction.to;
    chain.heads.watch(name, [
      `send_packet.packet_src_channel='${channel}'`,
      `write_acknowledgement.packet_dst_channel='${channel}'`,
      `acknowledge_packet.packet_src_channel='${channel}'`,
      `update_client.client_id='${client.id}'`,
    ]);
    const path = new RelayPath({ ...direction, prover, sender, client, revision }, this.signal);
    return new PacketWorker(
      path,
      new JobList(store, direction.from.name, config.relay),
      new PacketFilter(this.config, direction),
      opposite,
    );
  }

  private listen(worker: PacketWorker): () => void {
    const { blocks, log } = worker.end.chain;
    const onBlock = (block: Block): void => {
      worker.observe(block).catch((error: unknown) => {
        log.warn({ height: block.height, error: messageOf(error) }, "cannot queue a block's packets");
        this.clearSoon();
      });
    };
    blocks.on("block", onBlock).on("gap", this.clearSoon);
    return () => blocks.off("block", onBlock).off("gap", this.clearSoon);
  }

  private async keepClearing([a, b]: [PacketWorker, PacketWorker]): Promise<void> {
    let failures = 0;
    while (!this.signal.aborted) {
      const results = await Promise.allSettled([clearPackets(a, b), clearPackets(b, a)]);
      const failure = results.find((result) => result.status === "rejected");
      if (failure) {
        this.complain(failure.reason, "cannot search for pending packets");
        await pause(backoff(++failures), this.signal);
      } else {
        [failures, this.trouble] = [0, undefined];
        await this.clearing.wait(this.services.config.relay.clear_interval_seconds * 1000);
      }
    }
  }

  private describeDelay(source: PacketWorker, destination: PacketWorker): string | undefined {
    const { max_wait_seconds } = this.services.config.relay;
    const late = source.backlog
      .overdue(max_wait_seconds)
      .filter((sequence) => !destination.path.awaitsExpiry(sequence));
    const [oldest] = late;
    if (oldest === undefined) return undefined;
    const reason =
      destination.explain("ack", oldest) ??
      destination.explain("timeout", oldest) ??
      source.explain("recv", oldest) ??
      "it is still in the queue";
    const others = late.length > 1 ? ` and ${late.length - 1} more have` : " has";
    return `packet ${oldest} from ${source.end.name}${others} waited over ${max_wait_seconds} s: ${reason}`;
  }

  private complain(error: unknown, message: string): void {
    const { from } = this.directions[0];
    const repeated = this.trouble === messageOf(error);
    this.trouble = messageOf(error);
    if (!repeated && !this.signal.aborted)
      from.chain.log.error({ channel: from.channel, error: this.trouble }, message);
  }
}
