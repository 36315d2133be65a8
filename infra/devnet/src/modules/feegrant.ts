/** The SDK's fee grants, with basic allowances only. Secret has the module; Osmosis does not. */
import { BasicAllowance, Grant } from "cosmjs-types/cosmos/feegrant/v1beta1/feegrant";
import { QueryAllowanceRequest, QueryAllowanceResponse } from "cosmjs-types/cosmos/feegrant/v1beta1/query";
import * as tx from "cosmjs-types/cosmos/feegrant/v1beta1/tx";
import {
  ChainError,
  type Coin,
  type Context,
  defineError,
  defineMessage,
  defineQuery,
  encode,
  fromTimestamp,
  type Module,
  QueryError,
  sdkErrors,
} from "../app/index.ts";
import { ensureAccount } from "./auth.ts";

const STORE = "feegrant";

const limitExceeded = defineError(STORE, 2, "fee limit exceeded");
const expired = defineError(STORE, 3, "fee allowance expired");

interface Parties {
  readonly granter: string;
  readonly grantee: string;
}

export const feegrantModule: Module = {
  name: STORE,
  stores: [STORE],
  messages: [
    defineMessage({
      typeUrl: tx.MsgGrantAllowance.typeUrl,
      codec: tx.MsgGrantAllowance,
      response: tx.MsgGrantAllowanceResponse,
      signers: ({ granter }) => [granter],
      handle(ctx, grant) {
        if (grant.granter === grant.grantee)
          throw sdkErrors.invalidAddress("cannot self-grant fee authorization");
        if (find(ctx, grant)) throw sdkErrors.invalidRequest("fee allowance already exists");
        if (grant.allowance?.typeUrl !== BasicAllowance.typeUrl)
          throw sdkErrors.notSupported("the simulator has only basic allowances");
        ensureAccount(ctx, ctx.addressBytes(grant.grantee));
        ctx.store(STORE).set(keyOf(ctx, grant), Grant.encode(grant).finish());
        ctx.emit("set_feegrant", { granter: grant.granter, grantee: grant.grantee });
        return {};
      },
    }),
    defineMessage({
      typeUrl: tx.MsgRevokeAllowance.typeUrl,
      codec: tx.MsgRevokeAllowance,
      response: tx.MsgRevokeAllowanceResponse,
      signers: ({ granter }) => [granter],
      handle(ctx, { granter, grantee }) {
        if (!find(ctx, { granter, grantee })) throw sdkErrors.notFound("fee-grant not found");
        ctx.store(STORE).delete(keyOf(ctx, { granter, grantee }));
        ctx.emit("revoke_feegrant", { granter, grantee });
        return {};
      },
    }),
  ],
  queries: [
    defineQuery({
      path: "/cosmos.feegrant.v1beta1.Query/Allowance",
      request: QueryAllowanceRequest,
      response: QueryAllowanceResponse,
      handle(ctx, parties) {
        const allowance = find(ctx, parties);
        if (!allowance) throw new QueryError("Internal", "fee-grant not found: not found");
        return { allowance };
      },
    }),
  ],
};

/** Takes a fee out of a grant, which ends when it is used up. */
export function useGrant(ctx: Context, parties: Parties, fee: readonly Coin[]): void {
  const { granter, grantee } = parties;
  try {
    const grant = find(ctx, parties);
    if (!grant?.allowance) throw sdkErrors.notFound("fee-grant not found");
    const { spendLimit, expiration } = BasicAllowance.decode(grant.allowance.value);
    if (expiration && fromTimestamp(expiration) < ctx.timeNs) throw expired("basic allowance");
    const left = spendLimit.length > 0 ? subtract(spendLimit, fee) : undefined;
    const value = encode(BasicAllowance, { spendLimit: left ?? [], expiration });
    const updated = Grant.encode({ ...grant, allowance: { ...grant.allowance, value } }).finish();
    if (left?.length === 0) ctx.store(STORE).delete(keyOf(ctx, parties));
    else ctx.store(STORE).set(keyOf(ctx, parties), updated);
    ctx.emit("use_feegrant", { granter, grantee });
  } catch (error) {
    throw error instanceof ChainError
      ? error.wrap(`${granter} does not allow to pay fees for ${grantee}`)
      : error;
  }
}

function subtract(limit: readonly Coin[], fee: readonly Coin[]): Coin[] {
  const amountOf = (coins: readonly Coin[], denom: string): bigint =>
    BigInt(coins.find((coin) => coin.denom === denom)?.amount ?? 0);
  if (fee.some(({ denom, amount }) => BigInt(amount) > amountOf(limit, denom)))
    throw limitExceeded("basic allowance");
  return limit
    .map(({ denom, amount }) => ({ denom, amount: String(BigInt(amount) - amountOf(fee, denom)) }))
    .filter(({ amount }) => amount !== "0");
}

function find(ctx: Context, parties: Parties): Grant | undefined {
  const bytes = ctx.store(STORE).get(keyOf(ctx, parties));
  return bytes && Grant.decode(bytes);
}

function keyOf(ctx: Context, { granter, grantee }: Parties): Uint8Array {
  const prefixed = (address: Uint8Array): number[] => [address.length, ...address];
  return Uint8Array.of(0, ...prefixed(ctx.addressBytes(grantee)), ...prefixed(ctx.addressBytes(granter)));
}
