import { bech32 } from "@scure/base";
import { z } from "zod";
import { LOG_LEVELS } from "../log.ts";

const COIN = /^(\d+(?:\.\d+)?)([a-zA-Z][a-zA-Z0-9/:._-]{2,127})$/;

export function parseCoin(text: string): { amount: number; denom: string } {
  const [, amount = "", denom = ""] = COIN.exec(text) ?? [];
  return { amount: Number(amount), denom };
}

const text = z.string().trim().min(1, "must not be empty");
const count = z.int().positive();
const coin = text.regex(COIN, 'expected an amount and a denom, such as "0.1uscrt"');
const address = text
  .refine((value) => bech32.decodeUnsafe(value, 128) !== undefined, "expected a bech32 address")
  .toLowerCase();
const variable = text.regex(/^[A-Za-z_]\w*$/, "expected the name of an environment variable, not its value");

export const queueSchema = z.strictObject({
  dir: text.default("relayer-data").describe("Folder of the embedded queue, used when no Redis is named."),
  redis_url: z
    .url({ protocol: /^rediss?$/, error: "expected a redis:// or rediss:// URL" })
    .optional()
    .meta({ description: "Replicas share one Redis.", example: "redis://127.0.0.1:6379" }),
  redis_url_env: variable
    .optional()
    .meta({ description: "Or the variable that holds the URL and its password.", example: "REDIS_URL" }),
  namespace: text
    .regex(/^[\w-]+$/, "may hold only letters, digits, _ and -")
    .default("sealgate")
    .describe("Prefix of the queue's Redis keys."),
});

export const httpSchema = z.strictObject({
  host: text.default("127.0.0.1").describe("Serves metrics, health, packet status and the sponsor."),
  port: z.int().min(0).max(65535).default(7600).describe("0 takes any free port."),
});

export const relaySchema = z.strictObject({
  clear_interval_seconds: z
    .number()
    .min(1)
    .max(86_400)
    .default(60)
    .describe("How often chain state is searched for packets that events missed."),
  attempts: count
    .max(20)
    .default(3)
    .describe("Tries a failing packet gets alone before it is a dead letter."),
  retry_delay_seconds: z
    .number()
    .positive()
    .default(5)
    .describe("Pause after the first try; it then doubles."),
  max_wait_seconds: z
    .number()
    .positive()
    .default(120)
    .describe("When a deliverable packet has waited this long, /readyz says why."),
  misbehaviour: z
    .boolean()
    .default(true)
    .describe("Check client updates against our endpoints, and freeze a client that was shown a fork."),
});

export const chainSchema = z.strictObject({
  id: text.describe("The chain id. Endpoints that report another are not used."),
  kind: z
    .enum(["osmosis", "secret", "cosmos"])
    .describe('"osmosis" follows the base fee, "secret" budgets gas for hooks, "cosmos" does neither.'),
  rpc: z
    .preprocess(
      (value: string | string[]) => (typeof value === "string" ? [value] : value),
      z.array(z.url({ protocol: /^https?$/, error: "expected an http:// or https:// URL" })).min(1),
    )
    .describe(
      `CometBFT RPC endpoints, the best first and an archive node last. \${NAME} is read from the environment.`,
    ),
  rpc_headers: z
    .record(text, z.record(z.string().regex(/^[\w-]+$/), text.regex(/^[ -~]+$/, "must be one line of ASCII")))
    .optional()
    .describe(`HTTP headers by host, such as { "rpc.example" = { x-api-key = "\${KEY}" } }.`),
  prefix: text.regex(/^[a-z0-9]+$/, 'expected a prefix such as "osmo"').describe("Prefix of addresses."),
  gas_price: coin.describe("The least price offered."),
  max_gas_price: coin.optional().describe("Above this the relayer waits. Default: 20 times gas_price."),
  daily_fee_limit: coin
    .optional()
    .describe("Most fees for packets per UTC day. Keeping clients alive and the sponsor are not counted."),
  fee_granter: address
    .optional()
    .describe("An account that has granted each key its fees. Osmosis has no grants."),
  mnemonic_file: text
    // Errors about the file would repeat its name.
    .refine((name) => !/^(\p{L}+[\s,]+){11}/u.test(name), "expected the name of a file, not a mnemonic")
    .optional()
    .meta({ description: "One mnemonic a line; each is a key.", example: "relayer.mnemonics" }),
  mnemonic_env: variable
    .optional()
    .meta({ description: "Or a variable with mnemonics, separated by commas.", example: "RELAYER_MNEMONIC" }),
  coin_type: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .optional()
    .describe('Default: 529 for kind "secret", else 118.'),
  max_gas: count.default(25_000_000).describe("Most gas in a transaction. A lower block limit wins."),
  max_messages: count.max(1000).default(100).describe("Most packets in a transaction."),
  max_tx_bytes: count.default(400_000).describe("Most bytes in a transaction."),
  gas_margin: z
    .number()
    .min(1)
    .max(3)
    .default(1.1)
    .describe("Gas limit over expected gas, apart from the exact charge for bytes."),
  hook_gas: count.default(300_000).describe("Gas for a hook on Secret until results show what it needs."),
  max_hook_gas: count.default(3_000_000).describe("Out-of-gas raises one packet's allowance up to this."),
  websocket: z.boolean().default(true).describe("false polls for blocks instead."),
  poll_ms: count.min(20).max(60_000).default(500).describe("Polling interval while there is no WebSocket."),
  rpc_timeout_seconds: z
    .number()
    .positive()
    .max(600)
    .default(10)
    .describe("Then the next endpoint is asked."),
  scan_blocks: count.default(1000).describe("Blocks read in search of a packet that no index knows."),
  max_response_bytes: count
    .default(16_000_000)
    .describe("A larger block is skipped, and its packets are found through state and the index."),
  max_clock_drift_seconds: count
    .max(86_400)
    .default(40)
    .describe("For new clients on this chain: how far a header may be ahead of its newest block."),
});

/** A sequence, or a range such as "5-9", as its first and last number. */
export function parseRange(range: number | string): [first: number, last: number] {
  const [first = 0, last = first] = String(range).split("-").map(Number);
  return [first, last];
}

function isRange(range: number | string): boolean {
  const [first, last] = parseRange(range);
  return /^\d{1,15}\s*(-\s*\d{1,15})?$/.test(String(range)) && first > 0 && first <= last;
}

const NO_RANGE = 'expected a sequence or a range such as "5-9"';
const range = z.union([z.number(), text], NO_RANGE).refine(isRange, NO_RANGE);

const endSchema = z.strictObject({
  chain: text,
  channel: text.regex(/^channel-\d+$/, 'expected a channel id such as "channel-88"'),
  port: text.regex(/^[\w.+#<>[\]-]{2,128}$/, 'expected a port id such as "transfer"').default("transfer"),
  excluded_sequences: z.array(range).optional(),
});

export const pathSchema = z.strictObject({
  a: endSchema.describe('The two ends of a channel, relayed both ways. port defaults to "transfer".'),
  b: endSchema.describe('An end may have excluded_sequences = [3, "5-9"]: packets from it to leave alone.'),
  only_addresses: z
    .array(address)
    .min(1)
    .optional()
    .describe("Relay only transfers to or from these addresses, such as the gateway's."),
  max_memo_bytes: z.int().min(0).optional().describe("Leave transfers with a longer memo alone."),
});

export const sponsorSchema = z.strictObject({
  enabled: z.boolean().default(false).describe("Submits other people's sealed envelopes at your cost."),
  chain: text.optional().meta({ description: 'A chain of kind "secret".', example: "secret-4" }),
  gateway: address.optional().describe("The only contract that is called."),
  code_hash: text
    .regex(/^[0-9a-f]{64}$/i, "expected 64 hex digits")
    .toLowerCase()
    .optional()
    .describe("The gateway's code hash."),
  daily_budget: coin
    .optional()
    .meta({ description: "Fees per UTC day, failed envelopes included.", example: "100000000uscrt" }),
  gas_limit: count.default(500_000).describe("Gas for each envelope."),
  per_client_per_minute: count.default(10).describe("Envelopes from one network address, per replica."),
  total_per_minute: count.default(600).describe("Envelopes from everyone, per replica."),
  trusted_proxies: z
    .int()
    .min(0)
    .default(0)
    .describe("How many proxies of yours append to X-Forwarded-For. 0 ignores that header."),
});

export const configSchema = z.strictObject({
  version: z.literal(1, "this release reads version 1").default(1).describe("Format of this file."),
  log_level: z
    .enum(LOG_LEVELS)
    .default("info")
    .describe(`One of ${LOG_LEVELS.join(", ")}.`),
  queue: queueSchema.prefault({}),
  http: httpSchema.prefault({}),
  relay: relaySchema.prefault({}),
  chains: z.array(chainSchema).min(1),
  paths: z.array(pathSchema).default([]),
  sponsor: sponsorSchema.prefault({}),
});

/** The TOML file's shape, with defaults left out at will. */
export type ConfigInput = z.input<typeof configSchema>;
/** A checked configuration: defaults filled in, file names absolute. */
export type Config = z.output<typeof configSchema>;
export type ChainConfig = z.output<typeof chainSchema>;
export type PathConfig = z.output<typeof pathSchema>;
export type EndConfig = z.output<typeof endSchema>;
