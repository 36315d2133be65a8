import type { Logger } from "pino";
import { type Config, queueSchema } from "../config/schema.ts";
import { ConfigError } from "../errors.ts";
import type { RunOptions } from "../log.ts";
import { EmbeddedStore } from "./embedded.ts";
import { RedisStore } from "./redis.ts";
import type { Store } from "./store.ts";

type QueueConfig = Pick<Config, "queue">;

export function isEmbedded({ queue }: QueueConfig): boolean {
  return !queue.redis_url && !queue.redis_url_env;
}

/** Creates the embedded queue's database, which takes seconds, so that a caller can overlap it with other work. */
export async function prepareQueue(config: QueueConfig): Promise<void> {
  if (isEmbedded(config)) await EmbeddedStore.prepare(config.queue.dir);
}

export async function openStore(
  config: QueueConfig,
  log: Logger,
  env: RunOptions["env"] = process.env,
): Promise<Store> {
  return isEmbedded(config) ? EmbeddedStore.open(config.queue.dir, log) : openRedis(config, log, env);
}

export async function openRedis(
  config: QueueConfig,
  log: Logger,
  env: RunOptions["env"] = process.env,
): Promise<RedisStore> {
  const { namespace, redis_url, redis_url_env = "" } = config.queue;
  const url = queueSchema.shape.redis_url.safeParse(redis_url ?? env[redis_url_env]).data;
  if (!url)
    throw new ConfigError(`queue.redis_url_env: ${redis_url_env} does not hold a redis:// or rediss:// URL`);
  return RedisStore.open(url, namespace, log);
}
