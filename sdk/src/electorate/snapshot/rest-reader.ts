import * as z from "zod/mini";
import { fetchJson, httpFailure } from "../../chain/http.ts";
import type { ChainInfo } from "../../network.ts";
import { decimal, matching, parseAnswer } from "../../parse.ts";
import type { Answer, Items, ListName, ListReader, PageRequest } from "./lists.ts";

const HEIGHT_HEADER = "x-cosmos-block-height";
const NO_SUCH_ROUTE = [404, 501];

interface Route<Item> {
  /** Tried in turn. */
  paths(subject: string): string[];
  read(body: unknown, url: string): readonly Item[];
}

function route<Body, Item>(
  paths: Route<Item>["paths"],
  schema: z.ZodMiniType<Body>,
  items: (body: Body) => Item[],
): Route<Item> {
  return { paths, read: (body, url) => items(parseAnswer(schema, body, url)) };
}

const address = matching(/^[a-z0-9]{8,200}$/, "a bech32 address");
const coin = z.object({ amount: decimal });
const paged = z.object({ pagination: z.nullish(z.object({ next_key: z.nullish(z.string()) })) });

const ROUTES: { readonly [Name in ListName]: Route<Items[Name]> } = {
  validators: route(
    () => ["/cosmos/staking/v1beta1/validators?"],
    z.object({
      validators: z.array(
        z.object({ operator_address: address, status: z.string(), tokens: z.optional(decimal) }),
      ),
    }),
    ({ validators }) =>
      validators.map(({ operator_address, status, tokens }) => ({
        address: operator_address,
        bonded: status === "BOND_STATUS_BONDED",
        tokens: tokens === undefined ? undefined : BigInt(tokens),
      })),
  ),
  delegations: route(
    (validator) => [`/cosmos/staking/v1beta1/validators/${validator}/delegations?`],
    z.object({
      delegation_responses: z.array(
        z.object({ delegation: z.object({ delegator_address: address }), balance: coin }),
      ),
    }),
    // The balance, since shares keep their number when a validator is slashed.
    (body) =>
      body.delegation_responses.map(({ delegation, balance }) => ({
        address: delegation.delegator_address,
        amount: BigInt(balance.amount),
      })),
  ),
  holders: route(
    // Only the first, from Cosmos SDK 0.50.3, takes a denom with a slash.
    (denom) => [
      `/cosmos/bank/v1beta1/denom_owners_by_query?denom=${encodeURIComponent(denom)}&`,
      `/cosmos/bank/v1beta1/denom_owners/${encodeURIComponent(denom)}?`,
    ],
    z.object({ denom_owners: z.array(z.object({ address, balance: coin })) }),
    (body) => body.denom_owners.map(({ address, balance }) => ({ address, amount: BigInt(balance.amount) })),
  ),
  modules: route(
    () => ["/cosmos/auth/v1beta1/module_accounts?"],
    z.object({ accounts: z.array(z.object({ base_account: z.object({ address }) })) }),
    ({ accounts }) => accounts.map(({ base_account }) => base_account.address),
  ),
  superfluid: route(
    () => ["/osmosis/superfluid/v1beta1/all_intermediary_accounts?"],
    z.object({ accounts: z.array(z.object({ address })) }),
    ({ accounts }) => accounts.map(({ address }) => address),
  ),
};

export function restReader({ rest }: Pick<ChainInfo, "rest">): ListReader {
  return {
    url: new URL(rest).origin,
    async page<Name extends ListName>(
      name: Name,
      { subject, height, limit, key, signal }: PageRequest,
    ): Promise<Answer<Items[Name]> | undefined> {
      const paging = new URLSearchParams({
        "pagination.limit": String(limit),
        ...(key && { "pagination.key": key }),
      });
      const headers = height > 0 ? { [HEIGHT_HEADER]: String(height) } : undefined;
      for (const path of ROUTES[name].paths(subject)) {
        const answer = await fetchJson(rest, path + (name === "modules" ? "" : paging), { headers, signal });
        if (NO_SUCH_ROUTE.includes(answer.status)) continue;
        if (!answer.ok) throw httpFailure(answer);
        return {
          items: ROUTES[name].read(answer.body, answer.url),
          next: parseAnswer(paged, answer.body, answer.url).pagination?.next_key || undefined,
          height:
            Number(
              answer.headers.get(`grpc-metadata-${HEIGHT_HEADER}`) ?? answer.headers.get(HEIGHT_HEADER),
            ) || undefined,
        };
      }
      return undefined;
    },
  };
}
