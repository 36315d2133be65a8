// The parts of CometBFT's RPC replies that the relayer reads (0.37 and later: attributes are plain text).
import { z } from "zod";

const integer = z.coerce.number().int();
const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const bytes = text.transform((value): Uint8Array => Buffer.from(value, "base64"));

function list<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

/** Nanoseconds since 1970, which packet timeouts are compared with exactly. */
const time = z.iso.datetime({ offset: true }).transform((value) => {
  const fraction = /\.(\d+)/.exec(value)?.[1] ?? "";
  const wholeSeconds = BigInt(Date.parse(value.replace(/\.\d+/, "")));
  return wholeSeconds * 1_000_000n + BigInt(fraction.padEnd(9, "0").slice(0, 9));
});

const eventSchema = z.object({ type: text, attributes: list(z.object({ key: text, value: text })) });
export type ChainEvent = z.output<typeof eventSchema>;

export function attribute(event: ChainEvent, key: string): string | undefined {
  return event.attributes.find((entry) => entry.key === key)?.value;
}

const headSchema = z.object({ height: integer, time });
export type Head = z.output<typeof headSchema>;

export const headerEventSchema = z.object({ data: z.object({ value: z.object({ header: headSchema }) }) });

export const statusSchema = z.object({
  node_info: z.object({
    network: z.string(),
    version: text,
    other: z.object({ tx_index: text }).optional(),
  }),
  sync_info: z.object({ latest_block_height: integer, latest_block_time: time, catching_up: z.boolean() }),
});
export type Status = z.output<typeof statusSchema>;

const verdict = { code: integer.default(0), codespace: text, log: text };
export const broadcastSchema = z.object(verdict);
export type Verdict = z.output<typeof broadcastSchema>;

export const abciQuerySchema = z.object({
  response: z.object({ ...verdict, value: bytes, height: integer.default(0) }),
});

const txResultSchema = z.object({
  ...verdict,
  data: bytes,
  gas_used: integer.default(0),
  events: list(eventSchema),
});
export type TxResult = z.output<typeof txResultSchema>;

export const blockResultsSchema = z.object({
  txs_results: list(txResultSchema),
  begin_block_events: list(eventSchema),
  end_block_events: list(eventSchema),
  finalize_block_events: list(eventSchema),
});

export const blockSchema = z.object({ block: z.object({ data: z.object({ txs: list(bytes) }) }) });

export const indexedTxSchema = z.object({ height: integer, tx_result: txResultSchema });
export const txSearchSchema = z.object({ txs: list(indexedTxSchema), total_count: integer });
export const blockSearchSchema = z.object({
  blocks: list(z.object({ block: z.object({ header: headSchema }) })),
});

export const consensusParamsSchema = z.object({
  consensus_params: z.object({ block: z.object({ max_gas: integer }) }),
});
