import { EventEmitter } from "node:events";
import type { Socket } from "node:net";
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
  /** Seconds, for that answer's `Retry-After` header. */
  retryAfter: count.optional(),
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
    /** One URL in front of several nodes: this share of the calls reaches one that is `blocks` behind. */
    laggingShare: z.strictObject({ rate, blocks: count }),
    /** For this long `status` and `commit` know a block that the application has yet to execute. */
    executionMs: z.number().min(0),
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
    /** `block_results` of this block is padded by `bytes`, or with none is never answered. */
    heavyBlock: z.strictObject({ height: z.int().min(1), bytes: count.optional() }),
    mempoolFull: z.boolean(),
    /** Refuses broadcasts as Osmosis does when the application's own pool is full. */
    appPoolFull: z.boolean(),
    /** Refuses broadcasts in CheckTx with this text, under no registered code. */
    refusal: z.string(),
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
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

/** What is wrong with one endpoint. */
export class Faults extends EventEmitter<{ drop: [] }> {
  /** Calls so far, by RPC method and by gRPC path. */
  readonly calls = new Map<string, number>();
  /** All calls so far. */
  requests = 0;
  private readonly sockets = new Set<Socket>();
  private closedBytes = 0;
  private active: FaultSettings = {};
  private draws = 0;
  private lagOfCall = 0;

  get current(): Readonly<FaultSettings> {
    return this.active;
  }

  /** Sent so far over HTTP and WebSocket. */
  get bytesSent(): number {
    return [...this.sockets].reduce((total, { bytesWritten }) => total + bytesWritten, this.closedBytes);
  }

  /** How many blocks behind the call now being served is. */
  get lag(): number {
    return (this.active.lagBlocks ?? 0) + this.lagOfCall;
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

  meter(socket: Socket): void {
    this.sockets.add(socket);
    socket.once("close", () => {
      this.sockets.delete(socket);
      this.closedBytes += socket.bytesWritten;
    });
  }

  /** Counts a call, and throws what is to befall it. */
  admit(...names: string[]): void {
    this.requests++;
    for (const name of names) this.calls.set(name, (this.calls.get(name) ?? 0) + 1);
    if (this.active.dead || this.happens(this.active.dropRate ?? 0))
      throw new ConnectionCut("connection reset");
    for (const rule of this.active.errors ?? []) {
      const applies = rule.times !== 0 && (rule.method === undefined || names.includes(rule.method));
      if (!applies || !this.happens(rule.rate ?? 1)) continue;
      if (rule.times) rule.times--;
      throw new InjectedError(rule.message ?? "injected fault", rule.httpStatus, rule.retryAfter);
    }
    const { laggingShare } = this.active;
    if (!laggingShare || !this.happens(laggingShare.rate)) return;
    // A call reads the chain before it first yields.
    this.lagOfCall = laggingShare.blocks;
    queueMicrotask(() => {
      this.lagOfCall = 0;
    });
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
