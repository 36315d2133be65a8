// Asking a node directly, for what the SDK does not read.
import { Comet38Client, HttpClient } from "@cosmjs/tendermint-rpc";
import type { ChainInfo } from "@sealgate/sdk";
import { z } from "zod";
import { CliError } from "../errors.ts";

const TIMEOUT_MS = 15_000;
const TX_KEY_QUERY = "/secret.registration.v1beta1.Query/TxKey";
const KEY_BYTES = 32;

export function cometOf(chain: ChainInfo): Comet38Client {
  return Comet38Client.create(new HttpClient(chain.rpc, TIMEOUT_MS));
}

export async function restGet<T>(rest: string, path: string, schema: z.ZodType<T>): Promise<T> {
  const response = await fetch(rest.replace(/\/+$/, "") + path, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const answer = schema.safeParse(await response.json().catch(() => undefined));
  if (!answer.success) throw new Error(`${rest} is not a Cosmos REST endpoint (HTTP ${response.status})`);
  return answer.data;
}

/** Secret's transaction key, in base64, provided that the REST and the RPC endpoint name the same one. */
export async function transactionKeyOf(secret: ChainInfo): Promise<string> {
  const [{ key }, { value, code, log }] = await Promise.all([
    restGet(secret.rest, "/registration/v1beta1/tx-key", z.object({ key: z.base64() })),
    cometOf(secret).abciQuery({ path: TX_KEY_QUERY, data: new Uint8Array() }),
  ]);
  if (code) throw new CliError("The RPC endpoint gives no transaction key.", { details: log });
  // The answer's one field is the key.
  const second = Buffer.from(value.subarray(-KEY_BYTES)).toString("base64");
  if (key === second) return key;
  throw new CliError(`The REST endpoint names the transaction key ${key}, and the RPC endpoint ${second}.`, {
    advice: "One of them is behind, or is not to be trusted.",
  });
}
