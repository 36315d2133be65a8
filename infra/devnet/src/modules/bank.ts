import * as queries from "cosmjs-types/cosmos/bank/v1beta1/query";
import { MsgSend, MsgSendResponse } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import {
  type Bank,
  type Coin,
  type Context,
  defineMessage,
  defineQuery,
  type Entry,
  equalBytes,
  formatCoins,
  isValidDenom,
  type KVStore,
  type Module,
  moduleAddress,
  paginate,
  protoJson,
  QueryError,
  sdkErrors,
  toText,
  validateCoins,
} from "../app/index.ts";
import { chargeIndexUpdate, ensureAccount, getAccount, MODULE_ACCOUNTS, queriedAddress } from "./auth.ts";

const BLOCKED = MODULE_ACCOUNTS.map(moduleAddress);

function supplies(ctx: Context): KVStore {
  return ctx.store("bank").prefix(Uint8Array.of(0));
}

function holdings(ctx: Context, address: Uint8Array): KVStore {
  return ctx.store("bank").prefix(Uint8Array.of(2, address.length, ...address));
}

function amountIn(store: KVStore, denom: string): bigint {
  const stored = store.get(denom);
  return stored ? BigInt(toText(stored)) : 0n;
}

function change(store: KVStore, { denom, amount }: Coin, sign: 1n | -1n): void {
  const held = amountIn(store, denom);
  const next = held + sign * BigInt(amount);
  if (next < 0n)
    throw sdkErrors.insufficientFunds(`spendable balance ${held}${denom} is smaller than ${amount}${denom}`);
  if (next >= 2n ** 256n) throw new RangeError("integer overflow");
  if (next === 0n) store.delete(denom);
  else store.set(denom, Buffer.from(String(next)));
}

function changeHoldings(ctx: Context, address: Uint8Array, coins: readonly Coin[], sign: 1n | -1n): void {
  for (const coin of coins) {
    change(holdings(ctx, address), coin, sign);
    chargeIndexUpdate(ctx, address.length + coin.denom.length);
  }
}

function debit(ctx: Context, address: Uint8Array, coins: readonly Coin[]): string {
  validateCoins(coins);
  // The SDK reads the account to see what is locked.
  getAccount(ctx, address);
  changeHoldings(ctx, address, coins, -1n);
  const spender = ctx.addressText(address);
  ctx.emit("coin_spent", { spender, amount: formatCoins(coins) });
  return spender;
}

function credit(ctx: Context, address: Uint8Array, coins: readonly Coin[]): string {
  changeHoldings(ctx, address, coins, 1n);
  ensureAccount(ctx, address);
  const receiver = ctx.addressText(address);
  ctx.emit("coin_received", { receiver, amount: formatCoins(coins) });
  return receiver;
}

function coinOf({ key, value }: Entry): Coin {
  return { denom: toText(key), amount: toText(value) };
}

export const bank: Bank = {
  balance: (ctx, address, denom) => amountIn(holdings(ctx, address), denom),
  balances: (ctx, address) => Array.from(holdings(ctx, address).entries(), coinOf),
  supply: (ctx, denom) => amountIn(supplies(ctx), denom),
  isBlocked: (address) => BLOCKED.some((blocked) => equalBytes(blocked, address)),

  send(ctx, from, to, coins) {
    const sender = debit(ctx, from, coins);
    const recipient = credit(ctx, to, coins);
    ctx.emit("transfer", { recipient, sender, amount: formatCoins(coins) });
    ctx.emit("message", { sender });
  },

  mint(ctx, to, coins) {
    validateCoins(coins);
    for (const coin of coins) change(supplies(ctx), coin, 1n);
    ctx.emit("coinbase", { minter: credit(ctx, to, coins), amount: formatCoins(coins) });
  },

  burn(ctx, from, coins) {
    const burner = debit(ctx, from, coins);
    for (const coin of coins) change(supplies(ctx), coin, -1n);
    ctx.emit("burn", { burner, amount: formatCoins(coins) });
  },
};

function queriedDenom(denom: string): string {
  if (!isValidDenom(denom)) throw new QueryError("InvalidArgument", `invalid denom: ${denom}`);
  return denom;
}

/** Nothing vests here, so every balance is spendable. */
const BALANCE_LISTS = { AllBalances: "balances", SpendableBalances: "spendable_balances" };

/** A denom with a slash fits only in the second's URL. */
const OWNER_LISTS = { DenomOwners: "denom_owners/{denom}", DenomOwnersByQuery: "denom_owners_by_query" };

export const bankModule: Module = {
  name: "bank",
  stores: ["bank"],
  messages: [
    defineMessage({
      typeUrl: MsgSend.typeUrl,
      codec: MsgSend,
      response: MsgSendResponse,
      signers: ({ fromAddress }) => [fromAddress],
      amino: (message) => ({ type: "cosmos-sdk/MsgSend", value: protoJson(message) }),
      handle(ctx, { fromAddress, toAddress, amount }) {
        const to = ctx.addressBytes(toAddress);
        if (amount.length === 0) throw sdkErrors.invalidCoins("");
        if (bank.isBlocked(to)) throw sdkErrors.unauthorized(`${toAddress} is not allowed to receive funds`);
        bank.send(ctx, ctx.addressBytes(fromAddress), to, amount);
        return {};
      },
    }),
  ],
  queries: [
    defineQuery({
      path: "/cosmos.bank.v1beta1.Query/Balance",
      rest: "/cosmos/bank/v1beta1/balances/{address}/by_denom",
      request: queries.QueryBalanceRequest,
      response: queries.QueryBalanceResponse,
      handle: (ctx, { address, denom }) => ({
        balance: {
          denom,
          amount: String(bank.balance(ctx, queriedAddress(ctx, address), queriedDenom(denom))),
        },
      }),
    }),
    ...Object.entries(BALANCE_LISTS).map(([method, route]) =>
      defineQuery({
        path: `/cosmos.bank.v1beta1.Query/${method}`,
        rest: `/cosmos/bank/v1beta1/${route}/{address}`,
        request: queries.QueryAllBalancesRequest,
        response: queries.QueryAllBalancesResponse,
        handle(ctx, request) {
          const page = paginate(
            holdings(ctx, queriedAddress(ctx, request.address)),
            request.pagination,
            coinOf,
          );
          return { balances: page.items, pagination: page.pagination };
        },
      }),
    ),
    ...Object.entries(OWNER_LISTS).map(([method, route]) =>
      defineQuery({
        path: `/cosmos.bank.v1beta1.Query/${method}`,
        rest: `/cosmos/bank/v1beta1/${route}`,
        request: queries.QueryDenomOwnersRequest,
        response: queries.QueryDenomOwnersResponse,
        handle(ctx, request) {
          const denom = queriedDenom(request.denom);
          const page = paginate(
            ctx.store("bank").prefix(Uint8Array.of(2)),
            request.pagination,
            ({ key, value }) => {
              const end = 1 + (key[0] ?? 0);
              const balance = coinOf({ key: key.subarray(end), value });
              return balance.denom === denom
                ? { address: ctx.addressText(key.subarray(1, end)), balance }
                : undefined;
            },
          );
          return { denomOwners: page.items, pagination: page.pagination };
        },
      }),
    ),
    defineQuery({
      path: "/cosmos.bank.v1beta1.Query/SupplyOf",
      rest: "/cosmos/bank/v1beta1/supply/by_denom",
      request: queries.QuerySupplyOfRequest,
      response: queries.QuerySupplyOfResponse,
      handle: (ctx, { denom }) => ({
        amount: { denom, amount: String(bank.supply(ctx, queriedDenom(denom))) },
      }),
    }),
    defineQuery({
      path: "/cosmos.bank.v1beta1.Query/TotalSupply",
      rest: "/cosmos/bank/v1beta1/supply",
      request: queries.QueryTotalSupplyRequest,
      response: queries.QueryTotalSupplyResponse,
      handle(ctx, request) {
        const { items, pagination } = paginate(supplies(ctx), request.pagination, coinOf);
        return { supply: items, pagination };
      },
    }),
  ],
};
