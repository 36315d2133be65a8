import { BaseAccount, ModuleAccount } from "cosmjs-types/cosmos/auth/v1beta1/auth";
import * as queries from "cosmjs-types/cosmos/auth/v1beta1/query";
import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import type { Any } from "cosmjs-types/google/protobuf/any";
import {
  type Context,
  defineQuery,
  encode,
  fromBe64,
  type JsonObject,
  type KVStore,
  type Module,
  messageOf,
  moduleAddress,
  paginate,
  protoJson,
  QueryError,
  sdkErrors,
  toBe64,
} from "../app/index.ts";
import type { ChainProfile } from "../profiles.ts";

export const FEE_COLLECTOR = moduleAddress("fee_collector");

export const MODULE_ACCOUNTS = [
  "bonded_tokens_pool",
  "distribution",
  "fee_collector",
  "mint",
  "not_bonded_tokens_pool",
  "transfer",
];

export const AUTH_PARAMS = {
  maxMemoCharacters: 256n,
  txSigLimit: 7n,
  sigVerifyCostEd25519: 590n,
  sigVerifyCostSecp256k1: 1000n,
} as const;

const NEXT_NUMBER = Uint8Array.of(2);

function accounts(ctx: Context): KVStore {
  return ctx.store("acc").prefix(Uint8Array.of(1));
}

export function getAccount(ctx: Context, address: Uint8Array): BaseAccount | undefined {
  const bytes = accounts(ctx).get(address);
  return bytes && BaseAccount.decode(bytes);
}

export function requireAccount(ctx: Context, address: Uint8Array): BaseAccount {
  const account = getAccount(ctx, address);
  if (!account) throw sdkErrors.unknownAddress(`account ${ctx.addressText(address)} does not exist`);
  return account;
}

export function setAccount(ctx: Context, address: Uint8Array, account: BaseAccount): void {
  accounts(ctx).set(address, BaseAccount.encode(account).finish());
  chargeIndexUpdate(ctx, 100);
}

/** The SDK indexes accounts and balances: each write also writes an index entry. */
export function chargeIndexUpdate(ctx: Context, bytes: number): void {
  const { writeFlat, writePerByte } = ctx.host.gasConfig;
  ctx.gas.consume(writeFlat + writePerByte * bytes, "WriteFlat");
}

export function ensureAccount(ctx: Context, address: Uint8Array): void {
  if (accounts(ctx).has(address)) return;
  const stored = ctx.store("acc").get(NEXT_NUMBER);
  const accountNumber = stored ? fromBe64(stored) : 0n;
  ctx.store("acc").set(NEXT_NUMBER, toBe64(accountNumber + 1n));
  setAccount(ctx, address, { address: ctx.addressText(address), accountNumber, sequence: 0n });
}

/** An address given to a query. */
export function queriedAddress(ctx: Context, address: string): Uint8Array {
  try {
    return ctx.addressBytes(address);
  } catch (error) {
    throw new QueryError("InvalidArgument", `invalid address: ${messageOf(error)}`);
  }
}

export function publicKeyJson(key: Any | undefined): JsonObject | null {
  return key ? { "@type": key.typeUrl, ...protoJson(PubKey.decode(key.value)) } : null;
}

function accountJson(packed: Any | undefined): JsonObject | null {
  if (!packed) return null;
  const account = BaseAccount.decode(packed.value);
  return { "@type": packed.typeUrl, ...protoJson(account), pub_key: publicKeyJson(account.pubKey) };
}

export function authModule(profile: ChainProfile): Module {
  return {
    name: "auth",
    stores: ["acc"],
    genesis: (ctx) => ensureAccount(ctx, FEE_COLLECTOR),
    queries: [
      defineQuery({
        path: "/cosmos.auth.v1beta1.Query/Account",
        rest: "/cosmos/auth/v1beta1/accounts/{address}",
        request: queries.QueryAccountRequest,
        response: queries.QueryAccountResponse,
        json: ({ account }) => ({ account: accountJson(account) }),
        handle(ctx, { address }): queries.QueryAccountResponse {
          const value = accounts(ctx).get(queriedAddress(ctx, address));
          if (!value) throw new QueryError("NotFound", `account ${address} not found`);
          return { account: { typeUrl: BaseAccount.typeUrl, value } };
        },
      }),
      defineQuery({
        path: "/cosmos.auth.v1beta1.Query/Accounts",
        rest: "/cosmos/auth/v1beta1/accounts",
        request: queries.QueryAccountsRequest,
        response: queries.QueryAccountsResponse,
        json: (page) => ({
          accounts: page.accounts.map(accountJson),
          pagination: protoJson(page.pagination),
        }),
        handle(ctx, request): queries.QueryAccountsResponse {
          const page = paginate(accounts(ctx), request.pagination, ({ value }) => ({
            typeUrl: BaseAccount.typeUrl,
            value,
          }));
          return { accounts: page.items, pagination: page.pagination };
        },
      }),
      defineQuery({
        path: "/cosmos.auth.v1beta1.Query/ModuleAccounts",
        rest: "/cosmos/auth/v1beta1/module_accounts",
        request: queries.QueryModuleAccountsRequest,
        response: queries.QueryModuleAccountsResponse,
        json: ({ accounts }) => ({
          accounts: accounts.map(({ typeUrl, value }) => ({
            "@type": typeUrl,
            ...protoJson(ModuleAccount.decode(value)),
          })),
        }),
        handle: (ctx): queries.QueryModuleAccountsResponse => ({
          accounts: MODULE_ACCOUNTS.map((name) => {
            ensureAccount(ctx, moduleAddress(name));
            const account = { baseAccount: getAccount(ctx, moduleAddress(name)), name, permissions: [] };
            return { typeUrl: ModuleAccount.typeUrl, value: encode(ModuleAccount, account) };
          }),
        }),
      }),
      defineQuery({
        path: "/cosmos.auth.v1beta1.Query/Params",
        rest: "/cosmos/auth/v1beta1/params",
        request: queries.QueryParamsRequest,
        response: queries.QueryParamsResponse,
        handle: () => ({ params: { ...AUTH_PARAMS, txSizeCostPerByte: BigInt(profile.gasPerTxByte) } }),
      }),
      defineQuery({
        path: "/cosmos.auth.v1beta1.Query/Bech32Prefix",
        rest: "/cosmos/auth/v1beta1/bech32",
        request: queries.Bech32PrefixRequest,
        response: queries.Bech32PrefixResponse,
        handle: () => ({ bech32Prefix: profile.prefix }),
      }),
    ],
  };
}
