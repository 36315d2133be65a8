// The parts of CometBFT's RPC replies that the relayer reads (0.37 and later: attributes are plain text).
import type { SignedHeader } from "cosmjs-types/tendermint/types/types";
import type { Validator } from "cosmjs-types/tendermint/types/validator";
import { z } from "zod";

const integer = z.coerce.number().int();
const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const bytes = text.transform((value): Uint8Array => Buffer.from(value, "base64"));

const hex = text.transform((value): Uint8Array => Buffer.from(value, "hex"));
const long = z.coerce.bigint();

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

/** The height in a subscription's `Tx`, `NewBlockEvents` or `NewBlock` event. */
export const eventHeightSchema = z
  .object({
    data: z.object({
      value: z.union([
        z.object({ TxResult: z.object({ height: integer }) }).transform(({ TxResult }) => TxResult.height),
        z.object({ height: integer }).transform(({ height }) => height),
        z.object({ block: z.object({ header: headSchema }) }).transform(({ block }) => block.header.height),
      ]),
    }),
  })
  .transform(({ data }) => data.value);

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
  response: z.object({
    ...verdict,
    value: bytes,
    height: integer.default(0),
    proofOps: z.object({ ops: list(z.object({ data: bytes })) }).nullish(),
  }),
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

/** Only Go's zero time, in an absent vote, is before 1970, and it has no fraction. */
const timestamp = time.transform((ns) => ({
  seconds: ns / 1_000_000_000n,
  nanos: Number(ns % 1_000_000_000n),
}));

const blockId = z
  .object({ hash: hex, parts: z.object({ total: integer, hash: hex }) })
  .transform(({ hash, parts }) => ({ hash, partSetHeader: parts }));

const headerSchema = z
  .object({
    version: z.object({ block: long, app: long.default(0n) }),
    chain_id: z.string(),
    height: long,
    time: timestamp,
    last_block_id: blockId,
    last_commit_hash: hex,
    data_hash: hex,
    validators_hash: hex,
    next_validators_hash: hex,
    consensus_hash: hex,
    app_hash: hex,
    last_results_hash: hex,
    evidence_hash: hex,
    proposer_address: hex,
  })
  .transform((header) => ({
    version: header.version,
    chainId: header.chain_id,
    height: header.height,
    time: header.time,
    lastBlockId: header.last_block_id,
    lastCommitHash: header.last_commit_hash,
    dataHash: header.data_hash,
    validatorsHash: header.validators_hash,
    nextValidatorsHash: header.next_validators_hash,
    consensusHash: header.consensus_hash,
    appHash: header.app_hash,
    lastResultsHash: header.last_results_hash,
    evidenceHash: header.evidence_hash,
    proposerAddress: header.proposer_address,
  }));

const voteSchema = z
  .object({ block_id_flag: integer, validator_address: hex, timestamp, signature: bytes })
  .transform(({ block_id_flag, validator_address, ...vote }) => ({
    ...vote,
    blockIdFlag: block_id_flag,
    validatorAddress: validator_address,
  }));

export const commitSchema = z
  .object({
    signed_header: z.object({
      header: headerSchema,
      commit: z
        .object({ height: long, round: integer, block_id: blockId, signatures: list(voteSchema) })
        .transform(({ block_id, ...commit }) => ({ ...commit, blockId: block_id })),
    }),
  })
  .transform(({ signed_header }): Required<SignedHeader> => signed_header);

const validatorSchema = z
  .object({ address: hex, pub_key: z.object({ type: z.string(), value: bytes }), voting_power: long })
  .transform(
    ({ address, pub_key: { type, value }, voting_power }): Validator => ({
      address,
      pubKey: /secp256k1/i.test(type) ? { secp256k1: value } : { ed25519: value },
      votingPower: voting_power,
      // Light clients ignore priorities, and each byte costs gas.
      proposerPriority: 0n,
    }),
  );

export const validatorsSchema = z.object({ validators: list(validatorSchema), total: integer });
