import http from "node:http";
import https from "node:https";
import { json } from "node:stream/consumers";
import { z } from "zod";
import { messageOf, RelayerError } from "../errors.ts";

/** No answer came, so the node may or may not have acted. */
export class TransportError extends RelayerError {}

/** The endpoint is limiting our rate of requests. */
export class Throttled extends TransportError {}

/** The node answered, and the answer is no. */
export class NodeError extends RelayerError {}

const replySchema = z.object({
  result: z.unknown().optional(),
  error: z.object({ message: z.string(), data: z.unknown().optional() }).nullish(),
});

/** One CometBFT JSON-RPC server, and what is known of its health. */
export class Endpoint {
  /** Safe to log: URLs can hold passwords and API keys. */
  readonly name: string;
  /** Why other endpoints are preferred, if they are. */
  problem: string | undefined;
  /** Set once it has reported the configured chain id. Until then only `status` is asked of it. */
  verified = false;

  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;
  closed = false;

  constructor(
    readonly url: string,
    private readonly timeoutMs: number,
  ) {
    const { host, protocol } = new URL(url);
    this.name = host;
    this.transport = protocol === "https:" ? https : http;
    this.agent = new this.transport.Agent({ keepAlive: true, maxSockets: 16, noDelay: true });
  }

  async call(method: string, params: unknown): Promise<unknown> {
    const { status, body } = await this.post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params })).catch(
      (error: unknown) => {
        throw new TransportError(`${this.name}: ${messageOf(error)}`);
      },
    );
    if (status === 429) throw new Throttled(`${this.name}: too many requests (HTTP 429)`);
    if (status === 413) throw new NodeError(`${this.name}: request body too large (HTTP 413)`);
    const { error, result } = replySchema.safeParse(body).data ?? {};
    if (error) throw new NodeError(`${this.name}: ${error.message}${error.data ? `: ${error.data}` : ""}`);
    if (result === undefined)
      throw new TransportError(`${this.name}: HTTP ${status} with no JSON-RPC result`);
    return result;
  }

  close(): void {
    this.closed = true;
    this.agent.destroy();
  }

  private post(body: string): Promise<{ status: number | undefined; body: unknown }> {
    if (this.closed) return Promise.reject(new Error("the relayer is stopping"));
    return new Promise((resolve, reject) => {
      const headers = { "content-type": "application/json", "content-length": Buffer.byteLength(body) };
      const options = { method: "POST", agent: this.agent, headers, timeout: this.timeoutMs };
      const request = this.transport.request(this.url, options, async (response) => {
        resolve({ status: response.statusCode, body: await json(response).catch(() => undefined) });
      });
      request.on("timeout", () => request.destroy(new Error(`no answer in ${this.timeoutMs} ms`)));
      request.on("error", reject).end(body);
    });
  }
}
