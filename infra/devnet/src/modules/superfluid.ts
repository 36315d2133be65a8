// Osmosis stakes for bonded pool shares through keyless accounts. Only their list is simulated.
import { BinaryWriter } from "cosmjs-types/binary";
import { QueryAccountsRequest } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { PageResponse } from "cosmjs-types/cosmos/base/query/v1beta1/pagination";
import { type Context, defineQuery, type Module, moduleAddress, paginate, toText } from "../app/index.ts";
import { delegate } from "./stake.ts";

interface Intermediary {
  readonly denom: string;
  readonly valAddr: string;
  readonly gaugeId: bigint;
  readonly address: string;
}

interface Intermediaries {
  readonly accounts: readonly Intermediary[];
  readonly pagination: PageResponse;
}

export function delegateSuperfluid(ctx: Context, denom: string, operator: string, amount: bigint): void {
  const account = moduleAddress(denom + operator);
  ctx.store("superfluid").set(account, Buffer.from(`${denom} ${operator}`));
  delegate(ctx, account, operator, amount);
}

function encodeIntermediaries({ accounts, pagination }: Intermediaries): BinaryWriter {
  const writer = BinaryWriter.create();
  for (const { denom, valAddr, gaugeId, address } of accounts) {
    writer.uint32(10).fork().uint32(10).string(denom).uint32(18).string(valAddr);
    writer.uint32(24).uint64(gaugeId).uint32(34).string(address).ldelim();
  }
  return PageResponse.encode(pagination, writer.uint32(18).fork()).ldelim();
}

export const superfluidModule: Module = {
  name: "superfluid",
  stores: ["superfluid"],
  queries: [
    defineQuery({
      path: "/osmosis.superfluid.Query/AllIntermediaryAccounts",
      rest: "/osmosis/superfluid/v1beta1/all_intermediary_accounts",
      // Like this one, its request has only the paging, in field 1.
      request: QueryAccountsRequest,
      response: { encode: encodeIntermediaries },
      handle(ctx, request): Intermediaries {
        const store = ctx.store("superfluid");
        // As in x/superfluid/keeper/grpc_query.go, the values come from a second iterator that ignores the page's key.
        const fromStart = store.entries();
        const { items, pagination } = paginate(store, request.pagination, () => {
          const { key, value } = fromStart.next().value;
          const [denom = "", valAddr = ""] = toText(value).split(" ");
          return { denom, valAddr, gaugeId: 1n, address: ctx.addressText(key) };
        });
        return { accounts: items, pagination };
      },
    }),
  ],
};
