import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { z } from "zod";
import type { EndpointAddress } from "../config/endpoints.ts";
import { messageOf, RelayerError } from "../errors.ts";
import { parseJson } from "../json.ts";

/** No answer came, so the node may or may not have acted. */
export class TransportError extends RelayerError {}

export class TimedOut extends TransportError {}

/** The endpoint is limiting our rate of requests. */
export class Throttled extends TransportError {}

/** The node answered, and the answer is no. */
export class NodeError extends RelayerError {}

/** The answer is from an older block than we know of. */
export class StaleAnswer extends RelayerError {}

/** The answer is over `max_response_bytes`, and was not read to its end. */
export class Oversized extends RelayerError {}

/** Whether a node says that it lacks something for good, as opposed to failing for the moment. */
export function isNotKept(error: unknown): boolean {
  const words =
    /disabled|not available|lowest height|not persisting|could not find results|not supported|not found/i;
  return error instanceof NodeError && words.test(error.message);
}

const LONGEST_PAUSE_MS = 10 * 60_000;

const replySchema = z.object({
  result: z.unknown().optional(),
  error: z.object({ message: z.string(), data: z.unknown().optional() }).nullish(),
});

export interface EndpointLimits {
  readonly timeoutMs: number;
  readonly responseBytes: number;
}

/** One CometBFT JSON-RPC server, and what is known of its health. */
export class Endpoint {
  readonly name: string;
  /** Why other endpoints are preferred, if they are. */
  problem: string | undefined;
  /** Set once it has reported the configured chain id. Until then only `status` is asked of it. */
  verified = false;
  closed = false;

  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;
  private resumeAt = 0;

  constructor(
    readonly address: EndpointAddress,
    readonly limits: EndpointLimits,
  ) {
    this.name = address.name;
    this.transport = new URL(address.url).protocol === "https:" ? https : http;
    this.agent = new this.transport.Agent({ keepAlive: true, maxSockets: 16, noDelay: true });
  }

  /** What is left of the wait that it asked for with `Retry-After`. */
  get pausedMs(): number {
    return Math.max(0, this.resumeAt - Date.now());
  }

  async call(method: string, params: unknown): Promise<unknown> {
    const { response, body } = await this.post(
      JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    ).catch((error: unknown) => {
      throw error instanceof RelayerError ? error : new TransportError(this.describe(messageOf(error)));
    });
    const status = response.statusCode;
    const waitMs = retryAfterMs(response);
    if (status === 429 || (status === 503 && waitMs > 0)) {
      this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs);
      const wait = waitMs > 0 ? `; waiting ${Math.ceil(waitMs / 1000)} s as it asks` : "";
      throw new Throttled(this.describe(`too many requests (HTTP ${status})${wait}`));
    }
    if (status === 413) throw new NodeError(this.describe("request body too large (HTTP 413)"));
    const { error, result } = replySchema.safeParse(parseJson(body)).data ?? {};
    if (error) throw new NodeError(this.describe(`${error.message}${error.data ? `: ${error.data}` : ""}`));
    if (result === undefined)
      throw new TransportError(this.describe(`HTTP ${status} with no JSON-RPC result`));
    return result;
  }

  close(): void {
    this.closed = true;
    this.agent.destroy();
  }

  private describe(reason: string): string {
    return `${this.name}: ${this.address.redact(reason)}`;
  }

  private post(body: string): Promise<{ response: IncomingMessage; body: string }> {
    if (this.closed) return Promise.reject(new Error("the relayer is stopping"));
    const { timeoutMs, responseBytes } = this.limits;
    return new Promise((resolve, reject) => {
      const headers = {
        ...this.address.headers,
        "content-type": "application/json",
        "content-length": Buffer.byteLength(body),
      };
      const request = this.transport.request(this.address.url, {
        method: "POST",
        agent: this.agent,
        headers,
      });
      const fail = (error: Error): void => {
        reject(error);
        request.destroy();
      };
      // One deadline for the whole answer, so that a trickle cannot hold a call. Waiting for a socket is free.
      request.once("socket", () => {
        const late = (): void => fail(new TimedOut(this.describe(`no answer in ${timeoutMs} ms`)));
        const timer = setTimeout(late, timeoutMs);
        request.once("close", () => clearTimeout(timer));
      });
      request.on("response", (response) => {
        const parts: Buffer[] = [];
        const announced = Number(response.headers["content-length"] ?? 0);
        let size = 0;
        response.on("error", reject).on("data", (part: Buffer) => {
          size += part.length;
          if (Math.max(size, announced) <= responseBytes) parts.push(part);
          else fail(new Oversized(this.describe(`the answer is over max_response_bytes (${responseBytes})`)));
        });
        response.on("end", () => resolve({ response, body: Buffer.concat(parts).toString() }));
      });
      request.on("error", reject).end(body);
    });
  }
}

/** The header holds seconds or a date. */
function retryAfterMs({ headers }: IncomingMessage): number {
  const value = headers["retry-after"]?.trim() ?? "";
  const ms = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Math.min(LONGEST_PAUSE_MS, Math.max(0, ms || 0));
}
