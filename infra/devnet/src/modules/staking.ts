import * as queries from "cosmjs-types/cosmos/staking/v1beta1/query";
import { defineQuery, type Module } from "../app/index.ts";

const NO_MORE = { nextKey: new Uint8Array(), total: 0n };

/** Nobody stakes here. Relayers read the unbonding time, and wallets ask for delegations. */
export const stakingModule: Module = {
  name: "staking",
  stores: [],
  queries: [
    defineQuery({
      path: "/cosmos.staking.v1beta1.Query/Params",
      rest: "/cosmos/staking/v1beta1/params",
      request: queries.QueryParamsRequest,
      response: queries.QueryParamsResponse,
      handle: ({ host }) => ({
        params: {
          unbondingTime: { seconds: BigInt(host.unbondingSeconds), nanos: 0 },
          maxValidators: 100,
          maxEntries: 7,
          historicalEntries: 10_000,
          bondDenom: host.denom,
          minCommissionRate: "0",
        },
      }),
    }),
    defineQuery({
      path: "/cosmos.staking.v1beta1.Query/DelegatorDelegations",
      rest: "/cosmos/staking/v1beta1/delegations/{delegator_addr}",
      request: queries.QueryDelegatorDelegationsRequest,
      response: queries.QueryDelegatorDelegationsResponse,
      handle: () => ({ delegationResponses: [], pagination: NO_MORE }),
    }),
    defineQuery({
      path: "/cosmos.staking.v1beta1.Query/DelegatorUnbondingDelegations",
      rest: "/cosmos/staking/v1beta1/delegators/{delegator_addr}/unbonding_delegations",
      request: queries.QueryDelegatorUnbondingDelegationsRequest,
      response: queries.QueryDelegatorUnbondingDelegationsResponse,
      handle: () => ({ unbondingResponses: [], pagination: NO_MORE }),
    }),
  ],
};
