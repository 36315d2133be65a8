import { ACCOUNTS, fundedAddresses } from "./accounts.ts";
import { type Module, sha256 } from "./app/index.ts";
import { createValidator, delegate, operatorOf, slash } from "./modules/stake.ts";
import { delegateSuperfluid } from "./modules/superfluid.ts";
import type { Action } from "./runtime/application.ts";

const MONIKERS = ["north", "south", "west"] as const;
const OSMO = 1_000_000n;

/** No transaction stakes here. These change the stake in the next block. */
export interface StakingControls {
  /** Operator addresses. The last has been slashed by 5% and jailed since genesis. */
  readonly validators: readonly string[];
  /** Stakes minted coins, and leaves the delegators' balances alone. */
  delegate(delegations: readonly { delegator: string; validator: string; amount: bigint }[]): Promise<void>;
  /** Stakes through the keyless account for each of these pool shares' denoms. */
  delegateSuperfluid(denoms: readonly string[], validator: string, amount: bigint): Promise<void>;
  /** Burns a fraction of the stake, such as `"0.05"`, and jails the validator. */
  slash(validator: string, fraction: string): Promise<void>;
}

export function stakingControls(
  prefix: string,
  inNextBlock: (action: Action) => Promise<void>,
): StakingControls {
  return {
    validators: MONIKERS.map((moniker) => operatorOf(prefix, moniker)),
    delegate: (delegations) =>
      inNextBlock((ctx) => {
        for (const { delegator, validator, amount } of delegations)
          delegate(ctx, ctx.addressBytes(delegator), validator, amount);
      }),
    delegateSuperfluid: (denoms, validator, amount) =>
      inNextBlock((ctx) => {
        for (const denom of denoms) delegateSuperfluid(ctx, denom, validator, amount);
      }),
    slash: (validator, fraction) => inNextBlock((ctx) => slash(ctx, validator, fraction)),
  };
}

/** The demo accounts' stake, among all that a snapshot of the real chain has to reckon with. */
export const genesisStake: Module = {
  name: "genesis stake",
  stores: [],
  genesis(ctx) {
    const [north = "", south = "", west = ""] = MONIKERS.map((moniker) => createValidator(ctx, moniker));
    // Each account is funded under two coin types, 118 first.
    const stakers = fundedAddresses().filter((_, at) => at % 2 === 0 && at < 2 * ACCOUNTS.length);
    for (const [at, staker] of stakers.entries()) {
      delegate(ctx, staker, at % 2 === 0 ? north : south, BigInt(800 - 100 * at) * OSMO);
      if (at < 2) delegate(ctx, staker, west, 200n * OSMO);
    }
    delegate(ctx, sha256("a liquid staking contract"), north, 5000n * OSMO);
    delegateSuperfluid(ctx, "gamm/pool/1", south, 3000n * OSMO);
    slash(ctx, west, "0.05");
  },
};
