// The same lists through `abci_query`, which has the height in its body. Loaded only when REST will not do.
import { base64, hex } from "@scure/base";
import { BinaryReader } from "cosmjs-types/binary";
import { ModuleAccount } from "cosmjs-types/cosmos/auth/v1beta1/auth";
import { QueryAccountsRequest, QueryModuleAccountsResponse } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { QueryDenomOwnersRequest, QueryDenomOwnersResponse } from "cosmjs-types/cosmos/bank/v1beta1/query";
import { PageResponse, PageRequest as Paging } from "cosmjs-types/cosmos/base/query/v1beta1/pagination";
import * as staking from "cosmjs-types/cosmos/staking/v1beta1/query";
import { BondStatus } from "cosmjs-types/cosmos/staking/v1beta1/staking";
import * as z from "zod/mini";
import { fromUtf8 } from "../../bytes.ts";
import { NODE_TEXTS } from "../../chain/node-texts.ts";
import { call, type RpcEndpoint } from "../../chain/rpc.ts";
import { UnreachableError } from "../../errors.ts";
import { decimal } from "../../parse.ts";
import type { Answer, Items, ListName, ListReader, PageRequest } from "./lists.ts";

interface Query<Item> {
  readonly path: string;
  request(subject: string, pagination: Paging): Uint8Array;
  read(bytes: Uint8Array): { items: Item[]; pagination?: PageResponse };
}

const QUERIES: { readonly [Name in ListName]: Query<Items[Name]> } = {
  validators: {
    path: "/cosmos.staking.v1beta1.Query/Validators",
    request: (_, pagination) => staking.QueryValidatorsRequest.encode({ status: "", pagination }).finish(),
    read(bytes) {
      const { validators, pagination } = staking.QueryValidatorsResponse.decode(bytes);
      const items = validators.map(({ operatorAddress, status, tokens }) => ({
        address: operatorAddress,
        bonded: status === BondStatus.BOND_STATUS_BONDED,
        tokens: BigInt(tokens),
      }));
      return { items, pagination };
    },
  },
  delegations: {
    path: "/cosmos.staking.v1beta1.Query/ValidatorDelegations",
    request: (validatorAddr, pagination) =>
      staking.QueryValidatorDelegationsRequest.encode({ validatorAddr, pagination }).finish(),
    read(bytes) {
      const { delegationResponses, pagination } = staking.QueryValidatorDelegationsResponse.decode(bytes);
      const items = delegationResponses.map(({ delegation, balance }) => ({
        address: delegation.delegatorAddress,
        amount: BigInt(balance.amount),
      }));
      return { items, pagination };
    },
  },
  holders: {
    path: "/cosmos.bank.v1beta1.Query/DenomOwners",
    request: (denom, pagination) => QueryDenomOwnersRequest.encode({ denom, pagination }).finish(),
    read(bytes) {
      const { denomOwners, pagination } = QueryDenomOwnersResponse.decode(bytes);
      return {
        items: denomOwners.map(({ address, balance }) => ({ address, amount: BigInt(balance.amount) })),
        pagination,
      };
    },
  },
  modules: {
    path: "/cosmos.auth.v1beta1.Query/ModuleAccounts",
    request: () => new Uint8Array(),
    read: (bytes) => ({
      items: QueryModuleAccountsResponse.decode(bytes).accounts.flatMap(
        ({ value }) => ModuleAccount.decode(value).baseAccount?.address ?? [],
      ),
    }),
  },
  // cosmjs-types has no Osmosis types. The field numbers are those of osmosis/superfluid/query.proto.
  superfluid: {
    path: "/osmosis.superfluid.Query/AllIntermediaryAccounts",
    // Like this one, its request has only the paging, in field 1.
    request: (_, pagination) => QueryAccountsRequest.encode({ pagination }).finish(),
    read: (bytes) => ({
      items: fieldsNumbered(1, bytes).flatMap((account) => fieldsNumbered(4, account).map(fromUtf8)),
      pagination: fieldsNumbered(2, bytes).map((paging) => PageResponse.decode(paging))[0],
    }),
  },
};

const abciAnswer = z.object({
  response: z.object({
    code: z.optional(z.number()),
    log: z.nullish(z.string()),
    value: z.nullish(z.string()),
    height: decimal,
  }),
});

export function rpcReader(chain: RpcEndpoint): ListReader {
  const url = new URL(chain.rpc).origin;
  return {
    url,
    async page<Name extends ListName>(
      name: Name,
      { subject, height, limit, key = "" }: PageRequest,
    ): Promise<Answer<Items[Name]> | undefined> {
      const { path, request, read } = QUERIES[name];
      const data = hex.encode(
        request(subject, Paging.fromPartial({ limit: BigInt(limit), key: base64.decode(key) })),
      );
      const { response } = await call(
        chain,
        "abci_query",
        { path, data, height: String(height) },
        abciAnswer,
      );
      if (response.code && NODE_TEXTS.noSuchQuery.test(response.log ?? "")) return undefined;
      if (response.code) throw new UnreachableError(url, response.log);
      try {
        const { items, pagination } = read(base64.decode(response.value ?? ""));
        return {
          items,
          next: base64.encode(pagination?.nextKey ?? new Uint8Array()) || undefined,
          height: Number(response.height) || undefined,
        };
      } catch (cause) {
        throw new UnreachableError(url, cause);
      }
    },
  };
}

function fieldsNumbered(wanted: number, message: Uint8Array): Uint8Array[] {
  const reader = new BinaryReader(message);
  const fields: Uint8Array[] = [];
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag >>> 3 === wanted) fields.push(reader.bytes());
    else reader.skipType(tag & 7);
  }
  return fields;
}
