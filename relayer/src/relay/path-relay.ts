import type { Worker } from "bullmq";
import type { Block } from "../chain/blocks.ts";
import type { PathConfig } from "../config/schema.ts";
import { ConfigError, messageOf } from "../errors.ts";
import { Prover } from "../ibc/ts-relayer.ts";
import type { Services } from "../services.ts";
import { Bell, backoff, pause } from "../wait.ts";
import { keepClientAlive } from "./client-keeper.ts";
import { JobList } from "./job-list.ts";
import { clientOf, type Direction, directionsOf } from "./path.ts";
import { Route } from "./route.ts";
import { Side } from "./side.ts";
import { sweep } from "./sweep.ts";

/** A fresh job is open for a few blocks of the slower chain, and each block can bring two. */
const FRESH_JOBS = 64;
/** Enough parcels to fill the route's window, and few enough to bound memory. */
const BACKLOG_JOBS = 4;

/** Relays one channel both ways until the signal aborts. It shares no loop with other paths. */
export class PathRelay {
  /** A fault of the configuration that keeps the path from starting. */
  fault: ConfigError | undefined;
  private trouble: string | undefined;
  sides: readonly Side[] = [];
  private readonly directions: [Direction, Direction];
  private readonly sweepBell: Bell;

  constructor(
    private readonly config: PathConfig,
    private readonly services: Services,
    private readonly signal: AbortSignal,
  ) {
    this.directions = directionsOf(config, services.chain);
    this.sweepBell = new Bell(signal);
    this.trouble = `${this.directions[0].from.name} is starting`;
  }

  get problems(): string[] {
    const ofRoutes = this.sides.map(({ route }) => route.parts.client.problem ?? route.problem);
    return [this.trouble, ...ofRoutes].filter((problem) => problem !== undefined);
  }

  /** Has chain state searched now, instead of at the next interval. */
  readonly sweepSoon = (): void => this.sweepBell.ring();

  report(): void {
    for (const side of this.sides) side.backlog.report();
  }

  /** The workers are left open: their jobs end when the routes have drained. */
  async run(workers: Worker[]): Promise<void> {
    const sides = await this.connect();
    if (!sides) return;
    this.sides = sides;
    const stopListening = sides.map((side) => this.listen(side));
    for (const side of sides) {
      const { store } = this.services;
      workers.push(
        store.work(side.jobs.fresh, FRESH_JOBS, (job) => side.process(job, true)),
        store.work(side.jobs.backlog, BACKLOG_JOBS, (job) => side.process(job, false)),
      );
    }
    void this.keepSweeping(sides);
    await Promise.all(sides.flatMap(({ route }) => [route.run(), keepClientAlive(route.parts, this.signal)]));
    for (const stop of stopListening) stop();
  }

  private async connect(): Promise<[Side, Side] | undefined> {
    const [forward, backward] = this.directions;
    for (let failures = 0; !this.signal.aborted; failures++) {
      try {
        const provers = [new Prover(forward.from.chain), new Prover(backward.from.chain)] as const;
        const sides: [Side, Side] = await Promise.all([
          this.openSide(forward, provers[0], provers[1].revision, () => sides[1]),
          this.openSide(backward, provers[1], provers[0].revision, () => sides[0]),
        ]);
        this.fault = undefined;
        return this.signal.aborted ? undefined : sides;
      } catch (error) {
        this.fault = error instanceof ConfigError ? error : undefined;
        this.complain(error, "cannot start the path");
        await pause(backoff(failures + 2), this.signal);
      }
    }
    return undefined;
  }

  private async openSide(
    direction: Direction,
    prover: Prover,
    revision: bigint,
    opposite: () => Side,
  ): Promise<Side> {
    const { store, config } = this.services;
    const sender = this.services.sender(direction.to.chain.id);
    const [client] = await Promise.all([clientOf(direction), sender.prepare()]);
    const route = new Route({ ...direction, prover, sender, client, revision }, this.signal);
    return new Side(
      route,
      new JobList(store, direction.from.name, config.relay),
      this.config.only_addresses,
      opposite,
    );
  }

  private listen(side: Side): () => void {
    const { blocks, log } = side.end.chain;
    const onBlock = (block: Block): void => {
      side.observe(block).catch((error: unknown) => {
        log.warn({ height: block.height, error: messageOf(error) }, "cannot queue a block's packets");
        this.sweepSoon();
      });
    };
    blocks.on("block", onBlock).on("gap", this.sweepSoon);
    return () => blocks.off("block", onBlock).off("gap", this.sweepSoon);
  }

  private async keepSweeping([a, b]: [Side, Side]): Promise<void> {
    let failures = 0;
    while (!this.signal.aborted) {
      const results = await Promise.allSettled([sweep(a, b), sweep(b, a)]);
      const failure = results.find((result) => result.status === "rejected");
      if (failure) {
        this.complain(failure.reason, "cannot search for pending packets");
        await pause(backoff(++failures), this.signal);
      } else {
        [failures, this.trouble] = [0, undefined];
        await this.sweepBell.wait(this.services.config.relay.clear_interval_seconds * 1000);
      }
    }
  }

  private complain(error: unknown, message: string): void {
    const { from } = this.directions[0];
    const repeated = this.trouble === messageOf(error);
    this.trouble = messageOf(error);
    if (!repeated && !this.signal.aborted)
      from.chain.log.error({ channel: from.channel, error: this.trouble }, message);
  }
}
