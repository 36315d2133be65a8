import { once } from "node:events";
import { type Processor, Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { messageOf, RelayerError } from "../errors.ts";
import { type Claim, Store, type WorkOptions } from "./store.ts";

const CLAIM = `
local result = "renewed"
for _, key in ipairs(KEYS) do
  local holder = redis.call("GET", key)
  if not holder then result = "taken" elseif holder ~= ARGV[1] then return "refused" end
end
for _, key in ipairs(KEYS) do redis.call("SET", key, ARGV[1], "PX", ARGV[2]) end
return result`;

const RELEASE = `
for _, key in ipairs(KEYS) do
  if redis.call("GET", key) == ARGV[1] then redis.call("DEL", key) end
end`;

const COUNT = `
local total = redis.call("INCRBY", KEYS[1], ARGV[1])
redis.call("EXPIRE", KEYS[1], ARGV[2])
return total`;

export class RedisStore extends Store {
  /** BullMQ's connection waits out an outage. */
  private readonly patient: Redis;
  /** Leases and counters must know of one at once. */
  private readonly prompt: Redis;

  private constructor(
    url: string,
    private readonly namespace: string,
    log: Logger,
  ) {
    super(log);
    const retryStrategy = (tries: number): number => Math.min(100 * tries, 1000);
    this.patient = new Redis(url, { retryStrategy, maxRetriesPerRequest: null }).on("error", this.complain);
    this.prompt = new Redis(url, {
      retryStrategy,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      commandTimeout: 3000,
    }).on("error", this.complain);
  }

  static async open(url: string, namespace: string, log: Logger): Promise<RedisStore> {
    const store = new RedisStore(url, namespace, log);
    try {
      await once(store.prompt, "ready");
      return store;
    } catch (error) {
      await store.disconnect();
      throw new RelayerError(`cannot reach Redis at ${new URL(url).host}: ${messageOf(error)}`);
    }
  }

  async count(name: string, amount: number, keepSeconds: number): Promise<number> {
    return Number(await this.prompt.eval(COUNT, 1, `${this.namespace}:count:${name}`, amount, keepSeconds));
  }

  async claim(names: readonly string[], holder: string, ms: number): Promise<Claim> {
    return (await this.prompt.eval(CLAIM, names.length, ...names.map(leaseKey), holder, ms)) as Claim;
  }

  async release(names: readonly string[], holder: string): Promise<void> {
    await this.prompt.eval(RELEASE, names.length, ...names.map(leaseKey), holder);
  }

  protected createQueue(name: string): Queue {
    return new Queue(name, {
      connection: this.patient,
      prefix: this.namespace,
      streams: { events: { maxLen: 100 } },
    });
  }

  protected createWorker(name: string, processor: Processor, options: WorkOptions): Worker {
    return new Worker(name, processor, {
      ...options,
      connection: this.patient,
      prefix: this.namespace,
      runRetryDelay: 500,
    });
  }

  protected async disconnect(): Promise<void> {
    this.patient.disconnect();
    this.prompt.disconnect();
  }
}

/** Outside the namespace, so that two deployments on one Redis cannot share a key by mistake. */
function leaseKey(name: string): string {
  return `sealgate-lease:${name}`;
}
