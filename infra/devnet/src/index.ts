export type { DevnetAccount } from "./accounts.ts";
export type { DevnetChain } from "./chain.ts";
export * from "./compute/harness/index.ts";
export type { ContractControls } from "./compute/index.ts";
export {
  type ChainOptions,
  type Devnet,
  type DevnetOptions,
  type SourceChain,
  startDevnet,
} from "./devnet.ts";
export type { Endpoint, Ports } from "./server/endpoint.ts";
export type { FaultSettings, Faults } from "./server/faults.ts";
