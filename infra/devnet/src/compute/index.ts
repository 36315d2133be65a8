/** Secret's side of the simulator: contracts, their encryption, and the IBC hooks that call them. */
import { randomUUID } from "node:crypto";
import type { Module } from "../app/index.ts";
import type { TransferMiddleware } from "../ibc/application.ts";
import { Enclave } from "./enclave.ts";
import { HOOKS_STORE, type HookFaults, hooksMiddleware } from "./hooks/middleware.ts";
import type { ContractCall } from "./keeper/calls.ts";
import { Keeper } from "./keeper/keeper.ts";
import { COMPUTE_STORE } from "./keeper/records.ts";
import { computeMessages } from "./messages.ts";
import { computeQueries } from "./queries.ts";

const REMEMBERED_CALLS = 2_000;

/** What a test can see of contracts, and do to them, on a running chain. */
export interface ContractControls extends HookFaults {
  /** The latest calls made in transactions, failed ones included, oldest first. */
  readonly calls: readonly ContractCall[];
  /** Replaces the key that transactions and queries are encrypted to, as a chain upgrade can. */
  replaceTransactionKey(): void;
}

export interface Compute {
  readonly module: Module;
  /** Goes around the chain's ICS-20 application. */
  readonly middleware: TransferMiddleware;
  readonly contracts: ContractControls;
}

export function createCompute(): Compute {
  const calls: ContractCall[] = [];
  const enclave = new Enclave();
  const contracts: ContractControls = {
    calls,
    dropTimeoutCallbacks: false,
    replaceTransactionKey: () => enclave.replaceIoKey(),
  };
  const keeper = new Keeper({
    seed: randomUUID(),
    protectState: (store, address) => enclave.protect(store, address),
    onCall: (call) => {
      if (call.txHash !== undefined && calls.push(call) > REMEMBERED_CALLS) calls.shift();
    },
  });
  const module: Module = {
    name: "compute",
    stores: [COMPUTE_STORE, HOOKS_STORE],
    messages: computeMessages(keeper, enclave),
    queries: computeQueries(keeper, enclave),
  };
  return { module, middleware: hooksMiddleware(keeper, contracts), contracts };
}
