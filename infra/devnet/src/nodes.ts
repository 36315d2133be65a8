import { FAUCET_KEY, fundedAddresses } from "./accounts.ts";
import type { Module } from "./app/index.ts";
import { type ContractControls, createCompute } from "./compute/index.ts";
import { ChainNode, type NodeOptions } from "./consensus/node.ts";
import { createIbc, type Ibc } from "./ibc/index.ts";
import { FeeMarket } from "./modules/fee-market.ts";
import { superfluidModule } from "./modules/superfluid.ts";
import { type ChainProfile, OSMOSIS, SECRET } from "./profiles.ts";
import { genesisStake } from "./staking-controls.ts";

/** A million of each token. */
const ACCOUNT_BALANCE = "1000000000000";
const FAUCET_BALANCE = "1000000000000000000";

export interface ChainParts {
  readonly node: ChainNode;
  readonly ibc: Ibc;
}

export function createOsmosis(options: NodeOptions = {}): ChainParts & { fees: FeeMarket } {
  const fees = new FeeMarket();
  const ibc = createIbc({ flavor: "osmosis" });
  const modules = [genesisBalances(OSMOSIS), genesisStake, superfluidModule, fees.module, ibc.module];
  return { node: new ChainNode(OSMOSIS, modules, { ...options, fees }), ibc, fees };
}

export function createSecret(options: NodeOptions = {}): ChainParts & { contracts: ContractControls } {
  const { module, middleware, contracts } = createCompute();
  const ibc = createIbc({ flavor: "secret", middleware });
  return {
    node: new ChainNode(SECRET, [genesisBalances(SECRET), ibc.module, module], options),
    ibc,
    contracts,
  };
}

function genesisBalances({ tokens }: ChainProfile): Module {
  return {
    name: "genesis",
    stores: [],
    genesis(ctx) {
      const give = (address: Uint8Array, amount: string): void =>
        ctx.bank.mint(
          ctx,
          address,
          tokens.map((denom) => ({ denom, amount })),
        );
      for (const address of fundedAddresses()) give(address, ACCOUNT_BALANCE);
      give(FAUCET_KEY.address, FAUCET_BALANCE);
    },
  };
}
