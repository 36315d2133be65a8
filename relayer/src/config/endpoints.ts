import { ConfigError } from "../errors.ts";
import type { RunOptions } from "../log.ts";
import type { ChainConfig } from "./schema.ts";

const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
/** A shorter value is no key, and hiding it would garble messages. */
const LEAST_SECRET_LENGTH = 6;

export interface EndpointAddress {
  /** Unique on its chain, and safe to log: URLs can hold passwords and API keys. */
  readonly name: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Takes what came from the environment out of a message. */
  redact(text: string): string;
}

/** The host of a URL as it is written, with its variables unexpanded. */
export function hostOf(template: string): string {
  return new URL(template).host;
}

/** A chain's endpoints, with each `${NAME}` replaced from the environment. */
export function resolveEndpoints(
  chain: ChainConfig,
  env: RunOptions["env"] = process.env,
): EndpointAddress[] {
  const hosts = chain.rpc.map(hostOf);
  return chain.rpc.map((template, index) => {
    const host = hostOf(template);
    const secrets: string[] = [];
    const expand = (text: string): string =>
      text.replace(VARIABLE, (_, variable: string) => {
        const value = env[variable]?.trim();
        if (!value) throw new ConfigError(`${variable} is not set (rpc of ${chain.id})`);
        if (/[^ -~]/.test(value)) throw new ConfigError(`${variable} must be one line of ASCII`);
        // A URL's host is put in lower case.
        if (value.length >= LEAST_SECRET_LENGTH) secrets.push(value, value.toLowerCase());
        return value;
      });
    const url = expand(template);
    if (!URL.canParse(url)) throw new ConfigError(`rpc[${index}] of ${chain.id} is no URL once expanded`);
    const headers = Object.entries(chain.rpc_headers?.[host] ?? {});
    return {
      name: hosts.indexOf(host) === index ? host : `${host}#${index + 1}`,
      url,
      headers: Object.fromEntries(headers.map(([name, value]) => [name, expand(value)])),
      redact: (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text),
    };
  });
}
