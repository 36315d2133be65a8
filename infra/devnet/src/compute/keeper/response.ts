/** What a contract returns, in the JSON of secret-cosmwasm-std. Numbers arrive as text. */
import { z } from "zod";
import { parseRewritten } from "../json-tokens.ts";
import { EnclaveError } from "../vm/errors.ts";

export const binary = z.base64().transform((text): Uint8Array => Buffer.from(text, "base64"));
const integer = z.string().regex(/^\d+$/);
const coin = z.object({ denom: z.string(), amount: integer });
const attribute = z.object({ key: z.string(), value: z.string(), encrypted: z.boolean().default(true) });
const call = { code_hash: z.string(), msg: binary };

const wasmMessage = z.object({
  execute: z.object({ contract_addr: z.string(), ...call, send: z.array(coin) }).optional(),
  instantiate: z
    .object({
      admin: z.string().nullish(),
      code_id: integer,
      ...call,
      send: z.array(coin),
      label: z.string(),
    })
    .optional(),
  migrate: z.object({ contract_addr: z.string(), code_id: integer, ...call }).optional(),
  update_admin: z.object({ contract_addr: z.string(), admin: z.string() }).optional(),
  clear_admin: z.object({ contract_addr: z.string() }).optional(),
});

const transfer = z.object({
  channel_id: z.string(),
  to_address: z.string(),
  amount: coin,
  timeout: z.object({
    block: z.object({ revision: integer, height: integer }).nullish(),
    timestamp: integer.nullish(),
  }),
  memo: z.string().nullish(),
});

const cosmosMessage = z.object({
  bank: z.object({ send: z.object({ to_address: z.string(), amount: z.array(coin) }).optional() }).optional(),
  ibc: z.object({ transfer: transfer.optional() }).optional(),
  stargate: z.object({ type_url: z.string(), value: binary }).optional(),
  wasm: wasmMessage.optional(),
  finalize_tx: z.object({}).optional(),
});

const submessage = z.object({
  id: integer,
  msg: cosmosMessage,
  gas_limit: integer.nullish(),
  reply_on: z.enum(["always", "error", "success", "never"]),
});

const response = z.strictObject({
  messages: z.array(submessage),
  attributes: z.array(attribute),
  events: z.array(z.object({ type: z.string(), attributes: z.array(attribute) })),
  data: binary.nullish(),
});

const failure = z.object({ Err: z.json() });
const callOutput = z.union([z.object({ Ok: response }), failure]);
const queryOutput = z.union([z.object({ Ok: binary }), failure]);

export type ContractAttribute = z.infer<typeof attribute>;
export type WasmMessage = z.infer<typeof wasmMessage>;
export type CosmosMessage = z.infer<typeof cosmosMessage>;
export type Submessage = z.infer<typeof submessage>;
export type ContractResponse = z.infer<typeof response>;

/** The response, or the contract's error text. A query's answer becomes a response with only data. */
export function parseOutput(output: Buffer, isQuery: boolean): ContractResponse | string {
  let result: z.infer<typeof callOutput | typeof queryOutput>;
  try {
    const json = parseRewritten(output.toString(), { number: (token) => `"${token}"` });
    result = (isQuery ? queryOutput : callOutput).parse(json);
  } catch {
    throw new EnclaveError("deserialize");
  }
  if ("Err" in result) return typeof result.Err === "string" ? result.Err : JSON.stringify(result.Err);
  if (result.Ok instanceof Uint8Array) return { messages: [], attributes: [], events: [], data: result.Ok };
  return result.Ok;
}
