import * as queries from "cosmjs-types/cosmos/staking/v1beta1/query";
import {
  bondStatusToJSON,
  type DelegationResponse,
  Validator,
} from "cosmjs-types/cosmos/staking/v1beta1/staking";
import { formatDecimal } from "../app/decimal.ts";
import {
  type Context,
  defineQuery,
  type JsonObject,
  type Module,
  paginate,
  protoJson,
  QueryError,
  toText,
} from "../app/index.ts";
import { queriedAddress } from "./auth.ts";
import { delegationsTo, findValidator, operatorBytes, validators, worthOf } from "./stake.ts";

const NO_MORE = { nextKey: new Uint8Array(), total: 0n };

const STATUSES = ["BOND_STATUS_BONDED", "BOND_STATUS_UNBONDING", "BOND_STATUS_UNBONDED"];

function delegationOf(
  ctx: Context,
  delegator: Uint8Array,
  validator: Validator,
  stored: Uint8Array,
): DelegationResponse {
  const shares = toText(stored);
  return {
    delegation: {
      delegatorAddress: ctx.addressText(delegator),
      validatorAddress: validator.operatorAddress,
      shares,
    },
    balance: { denom: ctx.host.denom, amount: String(worthOf(BigInt(shares), validator)) },
  };
}

// Decimals are scaled integers in protobuf, and have a point in JSON.
function delegationsJson({
  delegationResponses,
  pagination,
}: queries.QueryValidatorDelegationsResponse): JsonObject {
  return protoJson({
    delegationResponses: delegationResponses.map(({ delegation, balance }) => ({
      delegation: { ...delegation, shares: formatDecimal(BigInt(delegation.shares)) },
      balance,
    })),
    pagination,
  });
}

function validatorJson(validator: Validator): JsonObject {
  const zero = formatDecimal(0n);
  return {
    ...protoJson(validator),
    status: bondStatusToJSON(validator.status),
    delegator_shares: formatDecimal(BigInt(validator.delegatorShares)),
    unbonding_time: "1970-01-01T00:00:00Z",
    commission: {
      commission_rates: { rate: zero, max_rate: zero, max_change_rate: zero },
      update_time: "1970-01-01T00:00:00Z",
    },
  };
}

/** Queries only. Relayers read the unbonding time, wallets ask for delegations, and snapshots list them all. */
export const stakingModule: Module = {
  name: "staking",
  stores: ["staking"],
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
      path: "/cosmos.staking.v1beta1.Query/Validators",
      rest: "/cosmos/staking/v1beta1/validators",
      request: queries.QueryValidatorsRequest,
      response: queries.QueryValidatorsResponse,
      json: (page) => ({
        validators: page.validators.map(validatorJson),
        pagination: protoJson(page.pagination),
      }),
      handle(ctx, { status, pagination }): queries.QueryValidatorsResponse {
        if (status && !STATUSES.includes(status))
          throw new QueryError("InvalidArgument", `invalid validator status ${status}`);
        const page = paginate(validators(ctx), pagination, ({ value }) => {
          const validator = Validator.decode(value);
          return !status || bondStatusToJSON(validator.status) === status ? validator : undefined;
        });
        return { validators: page.items, pagination: page.pagination };
      },
    }),
    defineQuery({
      path: "/cosmos.staking.v1beta1.Query/ValidatorDelegations",
      rest: "/cosmos/staking/v1beta1/validators/{validator_addr}/delegations",
      request: queries.QueryValidatorDelegationsRequest,
      response: queries.QueryValidatorDelegationsResponse,
      json: delegationsJson,
      handle(ctx, { validatorAddr, pagination }): queries.QueryValidatorDelegationsResponse {
        if (!validatorAddr) throw new QueryError("InvalidArgument", "validator address cannot be empty");
        const validator = findValidator(ctx, validatorAddr);
        const page = paginate(
          delegationsTo(ctx, operatorBytes(ctx, validatorAddr)),
          pagination,
          ({ key, value }) => validator && delegationOf(ctx, key, validator, value),
        );
        return { delegationResponses: page.items, pagination: page.pagination };
      },
    }),
    defineQuery({
      path: "/cosmos.staking.v1beta1.Query/DelegatorDelegations",
      rest: "/cosmos/staking/v1beta1/delegations/{delegator_addr}",
      request: queries.QueryDelegatorDelegationsRequest,
      response: queries.QueryDelegatorDelegationsResponse,
      json: delegationsJson,
      handle(ctx, { delegatorAddr, pagination }): queries.QueryDelegatorDelegationsResponse {
        const delegator = queriedAddress(ctx, delegatorAddr);
        const page = paginate(validators(ctx), pagination, ({ key, value }) => {
          const shares = delegationsTo(ctx, key).get(delegator);
          return shares && delegationOf(ctx, delegator, Validator.decode(value), shares);
        });
        return { delegationResponses: page.items, pagination: page.pagination };
      },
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
