import type { GasConfig } from "./app/gas.ts";

/** The parameters in which the two chains differ. */
export interface ChainProfile {
  readonly name: "osmosis" | "secret";
  readonly chainId: string;
  readonly prefix: string;
  readonly denom: string;
  /** What accounts hold from genesis, in order. */
  readonly tokens: readonly string[];
  /** What clients are told to pay for one gas. */
  readonly gasPrice: string;
  /** The least that a node accepts. */
  readonly minGasPrice: string;
  readonly gasConfig: GasConfig;
  readonly gasPerTxByte: number;
  readonly maxBlockGas: number;
  readonly maxBlockBytes: number;
  /** Transactions in the application's own pool, if it keeps one beside CometBFT's. */
  readonly appPoolSize?: number;
  readonly feeGrants: boolean;
  readonly unbondingSeconds: number;
  readonly appVersion: bigint;
  readonly cometVersion: string;
}

const DAY = 86_400;

export const OSMOSIS: ChainProfile = {
  name: "osmosis",
  chainId: "osmosis-devnet-1",
  prefix: "osmo",
  denom: "uosmo",
  tokens: ["uion", "uosmo"],
  gasPrice: "0.03",
  minGasPrice: "0.03",
  gasConfig: {
    has: 1000,
    delete: 1000,
    readFlat: 1000,
    readPerByte: 3,
    writeFlat: 2000,
    writePerByte: 30,
    iterateNext: 30,
  },
  gasPerTxByte: 30,
  maxBlockGas: 300_000_000,
  maxBlockBytes: 3_000_000,
  appPoolSize: 3000,
  feeGrants: false,
  unbondingSeconds: 14 * DAY,
  appVersion: 31n,
  cometVersion: "0.38.22",
};

export const SECRET: ChainProfile = {
  name: "secret",
  chainId: "secret-devnet-1",
  prefix: "secret",
  denom: "uscrt",
  tokens: ["uscrt"],
  gasPrice: "0.1",
  minGasPrice: "0.05",
  gasConfig: {
    has: 100,
    delete: 100,
    readFlat: 100,
    readPerByte: 1,
    writeFlat: 200,
    writePerByte: 5,
    iterateNext: 5,
  },
  gasPerTxByte: 10,
  maxBlockGas: 6_000_000,
  maxBlockBytes: 22_020_096,
  feeGrants: true,
  unbondingSeconds: 21 * DAY,
  appVersion: 1n,
  cometVersion: "0.38.23",
};
