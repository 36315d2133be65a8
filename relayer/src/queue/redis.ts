import { once } from "node:events";
import { type Processor, Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { ConfigError, messageOf, RelayerError } from "../errors.ts";
import { within } from "../wait.ts";
import { connectionOptions, inspectServer, lastingFault, type ServerReport } from "./redis-server.ts";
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

const PROMPT_MS = 3000;
/** Longer than BullMQ ever blocks. A primary that has vanished leaves its sockets open and silent. */
const SILENCE_MS = 15_000;
const WAKING_MS = 30_000;
const TRIAL_MS = 10_000;

export class RedisStore extends Store {
  /** BullMQ's connection waits out an outage. */
  private readonly patient: Redis;
  /** Leases and counters must know of one at once. */
  private readonly prompt: Redis;
  private readonly name: string;
  private report: ServerReport = { warnings: [], known: false };
  /** Cleared where an ACL confines us to the namespace. */
  private sharesLeases = true;

  private constructor(
    url: string,
    private readonly namespace: string,
    log: Logger,
  ) {
    super(log);
    const address = new URL(url);
    this.name = `Redis at ${address.host}`;
    this.patient = new Redis(url, {
      ...connectionOptions(address, true),
      lazyConnect: true,
      maxRetriesPerRequest: null,
      socketTimeout: SILENCE_MS,
    }).on("error", this.complain);
    this.prompt = new Redis(url, {
      ...connectionOptions(address, false),
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      commandTimeout: PROMPT_MS,
      socketTimeout: SILENCE_MS,
    });
  }

  /** Throws if Redis is out of reach or can never serve. Trouble that may pass is left to `claim`. */
  static async open(url: string, namespace: string, log: Logger): Promise<RedisStore> {
    const store = new RedisStore(url, namespace, log);
    try {
      await store.connect();
      return store;
    } catch (error) {
      await store.disconnect();
      if (error instanceof ConfigError) throw error;
      throw new RelayerError(`cannot reach ${store.name}: ${messageOf(error)}`);
    }
  }

  get warnings(): string[] {
    return this.report.warnings.map((warning) => `${this.name} ${warning}`);
  }

  /** Throws unless a lease and a job can be written. It leaves nothing behind. */
  async tryWriting(): Promise<void> {
    try {
      await this.probe();
      const queue = this.queue("doctor");
      const trial = queue.add("trial", {}).then(() => queue.obliterate({ force: true }));
      if (
        !(await within(
          TRIAL_MS,
          trial.then(() => true),
        ))
      )
        throw new Error("a job was not taken in time");
    } catch (error) {
      throw new RelayerError(`${this.name} refuses writes: ${messageOf(error)}`);
    }
  }

  async count(name: string, amount: number, keepSeconds: number): Promise<number> {
    return Number(await this.prompt.eval(COUNT, 1, `${this.namespace}:count:${name}`, amount, keepSeconds));
  }

  async claim(names: readonly string[], holder: string, ms: number): Promise<Claim> {
    const keys = this.leaseKeys(names);
    try {
      return (await this.prompt.eval(CLAIM, keys.length, ...keys, holder, ms)) as Claim;
    } catch (error) {
      if (keys.length === names.length || !/^NOPERM.*\bkeys?\b/.test(messageOf(error))) throw error;
      if (this.sharesLeases)
        this.log.info(`${this.name} allows only ${this.namespace}:*, so leases hold within that namespace`);
      this.sharesLeases = false;
      return this.claim(names, holder, ms);
    }
  }

  async release(names: readonly string[], holder: string): Promise<void> {
    const keys = this.leaseKeys(names);
    await this.prompt.eval(RELEASE, keys.length, ...keys, holder);
  }

  protected createQueue(name: string): Queue {
    return new Queue(name, {
      connection: this.patient,
      prefix: this.namespace,
      skipVersionCheck: this.skipVersionCheck,
      streams: { events: { maxLen: 100 } },
    });
  }

  protected createWorker(name: string, processor: Processor, options: WorkOptions): Worker {
    return new Worker(name, processor, {
      ...options,
      connection: this.patient,
      prefix: this.namespace,
      skipVersionCheck: this.skipVersionCheck,
      runRetryDelay: 500,
    });
  }

  protected async disconnect(): Promise<void> {
    this.patient.disconnect();
    this.prompt.on("error", () => undefined).disconnect();
  }

  private async connect(): Promise<void> {
    // A host may be waking the server up, so slowness is waited out. A refusal is reported at once.
    const deadline = Date.now() + WAKING_MS;
    const patiently = (error: unknown): void => {
      if (!/time(d )?out/i.test(messageOf(error)) || Date.now() > deadline) throw error;
    };
    while (this.prompt.status !== "ready") await once(this.prompt, "ready").catch(patiently);
    this.prompt.on("error", this.complain);
    this.report = await inspectServer(this.prompt);
    const fault =
      this.report.fault ??
      (await this.probe().catch((error: unknown) => lastingFault(error, this.namespace)));
    if (fault) throw new ConfigError(`${this.name} ${fault}`);
    for (const warning of this.warnings) this.log.warn(warning);
    this.patient.connect().catch(this.complain);
  }

  /** A script that writes several keys, as all of the queue's do. */
  private async probe(): Promise<undefined> {
    const keys = ["a", "b", "c"].map((name) => `${this.namespace}:probe:${name}`);
    await this.prompt.eval(CLAIM, keys.length, ...keys, "probe", 1);
  }

  /** BullMQ's own check fails without INFO, and repeats our warnings on the console for each connection. */
  private get skipVersionCheck(): boolean {
    return !this.report.known || this.report.warnings.length > 0;
  }

  /** Those outside the namespace keep two deployments on one Redis from sharing a key by mistake. */
  private leaseKeys(names: readonly string[]): string[] {
    const prefixes = [`${this.namespace}:lease`, ...(this.sharesLeases ? ["sealgate-lease"] : [])];
    return prefixes.flatMap((prefix) => names.map((name) => `${prefix}:${name}`));
  }
}
