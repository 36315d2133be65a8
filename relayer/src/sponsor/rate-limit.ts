import { createHmac, randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIPv6 } from "node:net";
import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import type { Config } from "../config/schema.ts";
import { HttpError } from "../http/server.ts";

type Limits = Pick<Config["sponsor"], "per_client_per_minute" | "total_per_minute" | "trusted_proxies">;

/** Counts clients by a keyed hash that is kept in memory for a minute. The key dies with the process. */
export class RateLimit {
  readonly #salt = randomBytes(32);
  private readonly perClient: RateLimiterMemory;
  private readonly total: RateLimiterMemory;

  constructor(
    private readonly limits: Limits,
    private readonly counted = "envelopes",
  ) {
    this.perClient = new RateLimiterMemory({ points: limits.per_client_per_minute, duration: 60 });
    this.total = new RateLimiterMemory({ points: limits.total_per_minute, duration: 60 });
  }

  /** Throws the refusal if this request is one too many. */
  async admit(request: IncomingMessage): Promise<void> {
    const client = networkOf(clientAddress(request, this.limits.trusted_proxies));
    try {
      await this.perClient.consume(createHmac("sha256", this.#salt).update(client).digest("base64"));
      await this.total.consume("everyone");
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      const seconds = String(Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)));
      throw new HttpError(429, "rate_limited", `too many ${this.counted}; try again in ${seconds} s`, {
        "retry-after": seconds,
      });
    }
  }
}

/** Each trusted proxy appends one entry. Whatever stands further left, the client may have made up. */
function clientAddress({ headers, socket }: IncomingMessage, trustedProxies: number): string {
  const forwarded = String(headers["x-forwarded-for"] ?? "")
    .split(",")
    .filter(Boolean);
  const hops = [...forwarded, socket.remoteAddress ?? ""];
  const hop = (hops.at(-1 - trustedProxies) ?? socket.remoteAddress ?? "").trim();
  return hop.replace(/^\[(.*)\].*$/, "$1").replace(/^(?:::ffff:)?([\d.]+)(?::\d+)?$/i, "$1");
}

/** One household has a whole IPv6 /64. */
function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join();
}
