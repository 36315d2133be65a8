// Validators and delegations as the staking module stores them. They have no say in this chain's consensus.
import { BondStatus, Validator } from "cosmjs-types/cosmos/staking/v1beta1/staking";
import { ONE, parseDecimal } from "../app/decimal.ts";
import {
  type Context,
  decodeAddress,
  encodeAddress,
  type KVStore,
  moduleAddress,
  sha256,
  toText,
} from "../app/index.ts";

const BONDED_POOL = moduleAddress("bonded_tokens_pool");
const NOT_BONDED_POOL = moduleAddress("not_bonded_tokens_pool");

export function validators(ctx: Context): KVStore {
  return ctx.store("staking").prefix(Uint8Array.of(0x21));
}

/** Shares, scaled by 10^18, by delegator. */
export function delegationsTo(ctx: Context, operator: Uint8Array): KVStore {
  return ctx.store("staking").prefix(Uint8Array.of(0x71, operator.length, ...operator));
}

export function operatorBytes(ctx: Context, address: string): Uint8Array {
  return decodeAddress(`${ctx.host.prefix}valoper`, address);
}

export function operatorOf(prefix: string, moniker: string): string {
  return encodeAddress(`${prefix}valoper`, sha256(`validator ${moniker}`).subarray(0, 20));
}

export function findValidator(ctx: Context, address: string): Validator | undefined {
  const stored = validators(ctx).get(operatorBytes(ctx, address));
  return stored && Validator.decode(stored);
}

export function createValidator(ctx: Context, moniker: string): string {
  const operatorAddress = operatorOf(ctx.host.prefix, moniker);
  save(
    ctx,
    Validator.fromPartial({
      operatorAddress,
      status: BondStatus.BOND_STATUS_BONDED,
      tokens: "0",
      delegatorShares: "0",
      description: { moniker },
      commission: { commissionRates: { rate: "0", maxRate: "0", maxChangeRate: "0" } },
      minSelfDelegation: "1",
    }),
  );
  return operatorAddress;
}

/** Stakes freshly minted coins, so that the delegator's own balance stays as it is. */
export function delegate(ctx: Context, delegator: Uint8Array, operator: string, amount: bigint): void {
  const validator = requireValidator(ctx, operator);
  const [tokens, allShares] = [BigInt(validator.tokens), BigInt(validator.delegatorShares)];
  if (tokens === 0n && allShares > 0n) throw new RangeError(`${operator} has been slashed to nothing`);
  const shares = allShares === 0n ? amount * ONE : (allShares * amount) / tokens;
  const store = delegationsTo(ctx, operatorBytes(ctx, operator));
  const held = store.get(delegator);
  ctx.bank.mint(ctx, poolOf(validator), [{ denom: ctx.host.denom, amount: String(amount) }]);
  store.set(delegator, Buffer.from(String((held ? BigInt(toText(held)) : 0n) + shares)));
  save(ctx, { ...validator, tokens: String(tokens + amount), delegatorShares: String(allShares + shares) });
}

/** Burns a fraction of the stake and jails the validator. Shares keep their number. */
export function slash(ctx: Context, operator: string, fraction: string): void {
  const validator = requireValidator(ctx, operator);
  const share = parseDecimal(fraction);
  if (share > ONE) throw new RangeError(`expected a fraction of at most 1, got ${fraction}`);
  const burnt = (BigInt(validator.tokens) * share) / ONE;
  const left = BigInt(validator.tokens) - burnt;
  const coins = (amount: bigint) => [{ denom: ctx.host.denom, amount: String(amount) }];
  if (burnt > 0n) ctx.bank.burn(ctx, poolOf(validator), coins(burnt));
  if (left > 0n) ctx.bank.send(ctx, poolOf(validator), NOT_BONDED_POOL, coins(left));
  save(ctx, { ...validator, tokens: String(left), jailed: true, status: BondStatus.BOND_STATUS_UNBONDING });
}

/** The SDK's `TokensFromShares`, which rounds at the 18th decimal, and then `TruncateInt`. */
export function worthOf(shares: bigint, { tokens, delegatorShares }: Validator): bigint {
  const all = BigInt(delegatorShares);
  return (2n * shares * BigInt(tokens) * ONE + all) / (2n * all) / ONE;
}

function requireValidator(ctx: Context, address: string): Validator {
  const validator = findValidator(ctx, address);
  if (!validator) throw new RangeError(`there is no validator ${address}`);
  return validator;
}

function poolOf({ status }: Validator): Uint8Array {
  return status === BondStatus.BOND_STATUS_BONDED ? BONDED_POOL : NOT_BONDED_POOL;
}

function save(ctx: Context, validator: Validator): void {
  validators(ctx).set(operatorBytes(ctx, validator.operatorAddress), Validator.encode(validator).finish());
}
