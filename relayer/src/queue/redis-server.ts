// How Redis servers differ, hosted ones above all.
import { isIP } from "node:net";
import type { Redis, RedisOptions } from "ioredis";
import { messageOf } from "../errors.ts";

const CLUSTER = "is a cluster, which the queue cannot use; give it a single primary";

/** What a primary answers once it has been demoted, or while it loads. The same name may lead to a new one. */
const MOVED_ON = /READONLY|UNBLOCKED|MASTERDOWN|LOADING/;

export interface ServerReport {
  /** Why it can never serve. */
  readonly fault?: string;
  readonly warnings: string[];
  /** False if INFO is forbidden, as under an ACL without `@dangerous`. */
  readonly known: boolean;
}

/** `resend`: whether a command that met a demoted primary waits for the next, or fails. */
export function connectionOptions(url: URL, resend: boolean): RedisOptions {
  const { protocol, hostname } = url;
  return {
    retryStrategy: (tries) => Math.min(100 * tries, 1000),
    reconnectOnError: ({ message }) => MOVED_ON.test(message) && (resend ? 2 : 1),
    // It needs INFO.
    enableReadyCheck: false,
    // Shared hosts tell their databases apart by this name, and ioredis does not send it by itself.
    ...(protocol === "rediss:" &&
      !isIP(hostname.replace(/^\[|\]$/g, "")) && { tls: { servername: hostname } }),
  };
}

export async function inspectServer(client: Redis): Promise<ServerReport> {
  const info = await client.info().catch(() => "");
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.*?)\\r?$`, "m").exec(info)?.[1];
  const [version, policy = "noeviction"] = [field("redis_version"), field("maxmemory_policy")];
  const isBelow = (least: string): boolean =>
    version !== undefined && version.localeCompare(least, "en", { numeric: true }) < 0;
  const tooOld = isBelow("5") ? `is version ${version}; 5 or later is needed` : undefined;
  const warnings = [
    isBelow("6.2") && `is version ${version}; 6.2 or later is advised`,
    policy !== "noeviction" &&
      `evicts keys (${policy}), which can lose envelopes and the day's spending; set maxmemory-policy to noeviction`,
  ].filter((warning) => warning !== false);
  return { fault: field("cluster_enabled") === "1" ? CLUSTER : tooOld, warnings, known: info !== "" };
}

/** The reason, if a refusal is one that waiting cannot mend. */
export function lastingFault(error: unknown, namespace: string): string | undefined {
  const text = messageOf(error);
  // Some hosts put a cluster behind a proxy that passes for a single server.
  if (/^(CROSSSLOT|MOVED|CLUSTERDOWN)/.test(text)) return CLUSTER;
  if (/^(NOAUTH|WRONGPASS)/.test(text)) return `refuses the URL's user and password (${text})`;
  if (!/NOPERM|unknown command|can't run this command/.test(text)) return undefined;
  return `must allow scripts and writes on the keys ${namespace}:* (${text})`;
}
