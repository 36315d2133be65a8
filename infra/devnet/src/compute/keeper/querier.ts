/** Answers a contract's `query_chain`: bank balances, other contracts, and Stargate queries. */
import { z } from "zod";
import { ChainError, type Context, GasMeter, QueryError, toBase64, toText } from "../../app/index.ts";
import type { Contracts } from "./calls.ts";
import { ContractError } from "./errors.ts";
import { innerInput, type Session } from "./input.ts";
import { binary } from "./response.ts";

const MAX_QUERY_DEPTH = 10;

/** The Stargate queries that Secret allows contracts and this simulator serves. */
const STARGATE_QUERIES =
  /^\/(cosmos\.auth\.v1beta1\.Query\/(Account|Params)|cosmos\.bank\.v1beta1\.Query\/(Balance|DenomMetadata|SupplyOf|Params)|ibc\.applications\.transfer\.v1\.Query\/(DenomHash|DenomTrace|Params)|secret\.compute\.v1beta1\.Query\/(ContractInfo|CodeHashByContractAddress|CodeHashByCodeId|LabelByAddress|AddressByLabel|ContractsByCodeId))$/;

const smartQuery = z.object({ contract_addr: z.string(), callback_code_hash: z.string(), msg: binary });
const queryRequest = z.looseObject({
  bank: z
    .object({
      balance: z.object({ address: z.string(), denom: z.string() }).optional(),
      all_balances: z.object({ address: z.string() }).optional(),
    })
    .optional(),
  wasm: z.object({ smart: smartQuery.optional() }).optional(),
  stargate: z.object({ path: z.string(), data: binary }).optional(),
});

/** The answer to a query between contracts is encrypted and decrypted again unseen, so neither is done. */
const UNSEEN: Session = { encrypt: () => new Uint8Array() };

interface ChainQuery {
  readonly request: Uint8Array;
  readonly gasLimit: number;
  readonly queryDepth: number;
}

export function answerQuery(
  keeper: Contracts,
  ctx: Context,
  query: ChainQuery,
): { answer: string; sdkGas: number } {
  const gas = new GasMeter(query.gasLimit);
  try {
    const result = systemResult(keeper, ctx.branch().ctx.with({ gas }), query);
    return { answer: JSON.stringify(result), sdkGas: gas.consumed };
  } finally {
    ctx.gas.consume(gas.consumed, "contract sub-query");
  }
}

function systemResult(keeper: Contracts, ctx: Context, { request, queryDepth }: ChainQuery): unknown {
  if (queryDepth >= MAX_QUERY_DEPTH) return { Err: { exceeded_recursion_limit: {} } };
  let parsed: z.infer<typeof queryRequest>;
  try {
    parsed = queryRequest.parse(JSON.parse(toText(request)));
  } catch {
    return { Err: { invalid_request: { error: "not a query request", request: toBase64(request) } } };
  }
  try {
    const answer = route(keeper, ctx, parsed, queryDepth);
    if (answer) return { Ok: { Ok: toBase64(answer) } };
    return { Err: { unsupported_request: { kind: Object.keys(parsed).join() } } };
  } catch (error) {
    // The enclave expects a structured error from the other contract, and gets text.
    if (error instanceof ContractError) {
      const response = toBase64(Buffer.from(error.text));
      return { Err: { invalid_response: { error: "expected value at line 1 column 1", response } } };
    }
    if (!(error instanceof ChainError || error instanceof QueryError)) throw error;
    return { Ok: { Err: { generic_err: { msg: error.message } } } };
  }
}

function route(
  keeper: Contracts,
  ctx: Context,
  { bank, wasm, stargate }: z.infer<typeof queryRequest>,
  queryDepth: number,
): Uint8Array | undefined {
  const amountJson = (amount: unknown): Uint8Array => Buffer.from(JSON.stringify({ amount }));
  if (bank?.balance) {
    const { address, denom } = bank.balance;
    return amountJson({ denom, amount: String(ctx.bank.balance(ctx, ctx.addressBytes(address), denom)) });
  }
  if (bank?.all_balances) {
    return amountJson(ctx.bank.balances(ctx, ctx.addressBytes(bank.all_balances.address)));
  }
  if (wasm?.smart) {
    const { contract_addr, callback_code_hash, msg } = wasm.smart;
    const input = innerInput(UNSEEN, callback_code_hash, msg);
    return keeper.query(ctx, ctx.addressBytes(contract_addr), input, queryDepth + 1);
  }
  if (stargate && STARGATE_QUERIES.test(stargate.path)) {
    return ctx.router.query(ctx, stargate.path, stargate.data);
  }
  return undefined;
}
