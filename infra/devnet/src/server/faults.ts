import { EventEmitter } from "node:events";
import { z } from "zod";
import { sha256 } from "../app/bytes.ts";

const count = z.int().min(0);
const rate = z.number().min(0).max(1);

const errorRule = z.strictObject({
  /** An RPC method or a gRPC path. Default: every call. */
  method: z.string().optional(),
  /** The share of matching calls that fail. Default: all. */
  rate: rate.optional(),
  /** Stop after this many failures. */
  times: count.optional(),
  message: z.string().optional(),
  /** Answer as a proxy would, with this status and no JSON. */
  httpStatus: z.int().min(400).max(599).optional(),
});

const settings = z
  .strictObject({
    errors: z.array(errorRule),
    latencyMs: z.number().min(0),
    /** The share of calls whose connection is cut before they are served. */
    dropRate: rate,
    /** Cuts every connection, now and as it arrives. */
    dead: z.boolean(),
    /** WebSockets stay open and answer calls, but get no events. */
    silentWebSocket: z.boolean(),
    /** Shows the chain as it was this many blocks ago. */
    lagBlocks: count,
    /** Shows nothing after this height. */
    stuckAtHeight: z.int().min(1),
    catchingUp: z.boolean(),
    indexerOff: z.boolean(),
    /** Shows only this many recent blocks. */
    keepBlocks: z.int().min(1),
    /** Answers queries only for this many recent heights. */
    keepStates: z.int().min(1),
    /** Refuses `block_results`. */
    discardResults: z.boolean(),
    mempoolFull: z.boolean(),
    /** This many accepted broadcasts lose their answer: the connection is cut. */
    loseBroadcastAnswers: count,
    /** This many accepted broadcasts are answered and then evicted. */
    evictBroadcasts: count,
    /** Larger requests get a proxy's 413. */
    maxBodyBytes: count,
    /** Secret's `grpc.concurrency`: REST goes through gRPC instead of ABCI, and words its errors so. */
    grpcConcurrency: z.boolean(),
    /** A Secret node that follows the chain without an enclave, and refuses every contract query. */
    withoutSgx: z.boolean(),
    /** Restarts the sequence of chances behind the rates. */
    seed: z.int(),
  })
  .partial();

export type FaultSettings = z.infer<typeof settings>;

/** Tells a transport to cut the connection. */
export class ConnectionCut extends Error {}

export class InjectedError extends Error {
  constructor(
    message: string,
    readonly httpStatus: number | undefined,
  ) {
    super(message);
  }
}

/** What is wrong with one endpoint. */
export class Faults extends EventEmitter<{ drop: [] }> {
  /** Calls so far, by RPC method and by gRPC path. */
  readonly calls = new Map<string, number>();
  private active: FaultSettings = {};
  private draws = 0;

  get current(): Readonly<FaultSettings> {
    return this.active;
  }

  /** Adds to the faults in force. `undefined` lifts one. */
  set(changes: FaultSettings): void {
    const parsed = settings.safeParse(changes);
    if (!parsed.success) throw new TypeError(`invalid faults: ${z.prettifyError(parsed.error)}`);
    this.active = { ...this.active, ...parsed.data };
    if (changes.seed !== undefined) this.draws = 0;
    if (changes.dead) this.dropSockets();
  }

  clear(): void {
    this.active = {};
  }

  /** Cuts the open HTTP and WebSocket connections, once. */
  dropSockets(): void {
    this.emit("drop");
  }

  /** Counts a call, and throws what is to befall it. */
  admit(...names: string[]): void {
    for (const name of names) this.calls.set(name, (this.calls.get(name) ?? 0) + 1);
    if (this.active.dead || this.happens(this.active.dropRate ?? 0))
      throw new ConnectionCut("connection reset");
    for (const rule of this.active.errors ?? []) {
      const applies = rule.times !== 0 && (rule.method === undefined || names.includes(rule.method));
      if (!applies || !this.happens(rule.rate ?? 1)) continue;
      if (rule.times) rule.times--;
      throw new InjectedError(rule.message ?? "injected fault", rule.httpStatus);
    }
  }

  /** Uses up one of a counted fault, if any is left. */
  take(fault: "loseBroadcastAnswers" | "evictBroadcasts"): boolean {
    const left = this.active[fault] ?? 0;
    if (left > 0) this.active[fault] = left - 1;
    return left > 0;
  }

  async delay(): Promise<void> {
    const { latencyMs } = this.active;
    if (latencyMs) await new Promise((resolve) => setTimeout(resolve, latencyMs).unref());
  }

  private happens(chance: number): boolean {
    if (chance === 0 || chance === 1) return chance === 1;
    return sha256(`${this.active.seed ?? 0}/${this.draws++}`).readUInt32BE() < chance * 2 ** 32;
  }
}
