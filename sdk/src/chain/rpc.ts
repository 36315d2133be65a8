// CometBFT's JSON-RPC, as far as tracking needs it: https://docs.cometbft.com/v0.38/rpc/
import { base64, hex } from "@scure/base";
import * as z from "zod/mini";
import { UnreachableError, WrongChainError } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { decimal, parseAnswer } from "../parse.ts";
import { fetchJson } from "./http.ts";
import { NODE_TEXTS } from "./node-texts.ts";

export type RpcEndpoint = Pick<ChainInfo, "rpc" | "chainId">;

export interface ChainStatus {
  readonly height: number;
  /** Of the latest block, in milliseconds. */
  readonly time: number;
  readonly indexesTransactions: boolean;
}

export interface ChainEvent {
  readonly type: string;
  readonly attributes: Readonly<Record<string, string>>;
}

export interface Verdict {
  /** 0 for success. */
  readonly code: number;
  readonly codespace: string;
  readonly log: string;
}

export interface Tx extends Verdict {
  readonly hash: string;
  readonly height: number;
  readonly events: readonly ChainEvent[];
}

const text = z.nullish(z.string());
const verdict = z.object({ code: z.optional(z.number()), codespace: text, log: text });
export const txResult = z.extend(verdict, {
  events: z.nullish(
    z.array(
      z.object({
        type: z.string(),
        attributes: z.nullish(z.array(z.object({ key: z.string(), value: text }))),
      }),
    ),
  ),
});
const indexedTx = z.object({ hash: z.string(), height: decimal, tx_result: txResult });
const statusAnswer = z.object({
  node_info: z.object({ network: z.string(), other: z.optional(z.object({ tx_index: text })) }),
  sync_info: z.object({ latest_block_height: decimal, latest_block_time: z.iso.datetime() }),
});
const reply = z.object({
  result: z.optional(z.unknown()),
  error: z.nullish(z.object({ message: z.string(), data: text })),
});

/** For state that is kept per endpoint. */
export function endpointKey({ chainId, rpc }: RpcEndpoint): string {
  return `${chainId} ${rpc}`;
}

export async function status(chain: RpcEndpoint): Promise<ChainStatus> {
  const { node_info, sync_info } = await call(chain, "status", {}, statusAnswer);
  if (node_info.network !== chain.chainId) {
    throw new WrongChainError(`The node at ${new URL(chain.rpc).origin}`, chain.chainId, node_info.network);
  }
  return {
    height: Number(sync_info.latest_block_height),
    time: Date.parse(sync_info.latest_block_time),
    indexesTransactions: node_info.other?.tx_index !== "off",
  };
}

export async function findTx(chain: RpcEndpoint, hash: string): Promise<Tx | undefined> {
  try {
    return toTx(await call(chain, "tx", { hash: base64.encode(hex.decode(hash)) }, indexedTx));
  } catch (error) {
    if (error instanceof UnreachableError && NODE_TEXTS.noTransaction.test(error.details ?? ""))
      return undefined;
    throw error;
  }
}

export async function searchTxs(chain: RpcEndpoint, query: string): Promise<Tx[]> {
  const params = { query, page: "1", per_page: "30", order_by: "asc" };
  return (await call(chain, "tx_search", params, z.object({ txs: z.array(indexedTx) }))).txs.map(toTx);
}

/** The mempool's verdict. Bytes that it already holds count as accepted. */
export async function broadcast(chain: RpcEndpoint, txBytes: string): Promise<Verdict> {
  try {
    return toVerdict(await call(chain, "broadcast_tx_sync", { tx: txBytes }, verdict));
  } catch (error) {
    const details = error instanceof UnreachableError ? (error.details ?? "") : "";
    if (NODE_TEXTS.alreadyInMempool.test(details)) return toVerdict({});
    if (NODE_TEXTS.tooLarge.test(details)) return { code: 21, codespace: "sdk", log: details };
    throw error;
  }
}

export function toTx({ hash, height, tx_result }: z.infer<typeof indexedTx>): Tx {
  const events = (tx_result.events ?? []).map(({ type, attributes }) => ({
    type,
    attributes: Object.fromEntries((attributes ?? []).map(({ key, value }) => [key, value ?? ""])),
  }));
  return { hash: hash.toUpperCase(), height: Number(height), events, ...toVerdict(tx_result) };
}

function toVerdict({ code, codespace, log }: z.infer<typeof verdict>): Verdict {
  return { code: code ?? 0, codespace: codespace ?? "", log: log ?? "" };
}

export async function call<T>(
  chain: RpcEndpoint,
  method: string,
  params: object,
  schema: z.ZodMiniType<T>,
): Promise<T> {
  const { url, body } = await fetchJson(chain.rpc, "", { body: { jsonrpc: "2.0", id: 1, method, params } });
  const { result, error } = parseAnswer(reply, body, url);
  if (error) throw new UnreachableError(url, `${method}: ${error.data || error.message}`);
  return parseAnswer(schema, result, url);
}
