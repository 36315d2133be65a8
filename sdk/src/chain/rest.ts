// The few Cosmos REST routes that the SDK reads.
import * as z from "zod/mini";
import type { Coin } from "../amount.ts";
import { messageOf } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { decimal, parseAnswer } from "../parse.ts";
import { fetchJson, httpFailure } from "./http.ts";
import { NODE_TEXTS } from "./node-texts.ts";

type Endpoint = Pick<ChainInfo, "rest">;

export interface AccountState {
  readonly accountNumber: number;
  readonly sequence: number;
}

const baseAccount = z.object({ account_number: decimal, sequence: decimal });
const wrappedAccount = z.object({ base_account: baseAccount });
const accountAnswer = z.object({
  account: z.union([baseAccount, wrappedAccount, z.object({ base_vesting_account: wrappedAccount })]),
});
const balancesAnswer = z.object({
  balances: z.array(z.object({ denom: z.string(), amount: decimal })),
  pagination: z.nullish(z.object({ next_key: z.nullish(z.string()) })),
});

/** The answer, or undefined when the node says, in the words `absent`, that there is no such thing. */
export async function restFind<T>(
  chain: Endpoint,
  path: string,
  schema: z.ZodMiniType<T>,
  absent: RegExp,
): Promise<T | undefined> {
  const answer = await fetchJson(chain.rest, path);
  if (!answer.ok && absent.test(messageOf(answer.body))) return undefined;
  if (!answer.ok) throw httpFailure(answer);
  return parseAnswer(schema, answer.body, answer.url);
}

export async function restGet<T>(chain: Endpoint, path: string, schema: z.ZodMiniType<T>): Promise<T> {
  const answer = await fetchJson(chain.rest, path);
  if (!answer.ok) throw httpFailure(answer);
  return parseAnswer(schema, answer.body, answer.url);
}

/** Undefined for an address that has never held a coin. */
export async function accountState(chain: Endpoint, address: string): Promise<AccountState | undefined> {
  const answer = await restFind(
    chain,
    `/cosmos/auth/v1beta1/accounts/${address}`,
    accountAnswer,
    NODE_TEXTS.noAccount,
  );
  if (!answer) return undefined;
  const outer =
    "base_vesting_account" in answer.account ? answer.account.base_vesting_account : answer.account;
  const account = "base_account" in outer ? outer.base_account : outer;
  return { accountNumber: Number(account.account_number), sequence: Number(account.sequence) };
}

/** With the denoms as the bank module spells them. */
export async function bankBalances(chain: Endpoint, address: string): Promise<Coin[]> {
  const coins: Coin[] = [];
  let page = "";
  do {
    const answer = await restGet(chain, `/cosmos/bank/v1beta1/balances/${address}${page}`, balancesAnswer);
    coins.push(...answer.balances.map(({ denom, amount }) => ({ denom, amount: BigInt(amount) })));
    const next = answer.pagination?.next_key;
    page = next ? `?pagination.key=${encodeURIComponent(next)}` : "";
  } while (page);
  return coins;
}

/** The time of the latest block that this node has, which may trail the RPC endpoint's. */
export async function restTime(chain: Endpoint): Promise<number> {
  const schema = z.object({ block: z.object({ header: z.object({ time: z.iso.datetime() }) }) });
  return Date.parse(
    (await restGet(chain, "/cosmos/base/tendermint/v1beta1/blocks/latest", schema)).block.header.time,
  );
}
