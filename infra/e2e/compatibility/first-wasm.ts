// The wasm of release 0.1.0: for migrating from it, and for seeing a test fail on the fault that it guards against.
import { readFileSync } from "node:fs";
import type { TestGateway } from "@sealgate/testkit";

export const FIRST_WASM = readFileSync(new URL("fixtures/0.1.0/gateway.wasm", import.meta.url));
const CURRENT_WASM = readFileSync(
  new URL("../../../gateway-contract/artifacts/gateway.wasm", import.meta.url),
);

/** Replaces the code with today's, and gives the gas that it took. */
export function migrate({ chain }: TestGateway): number {
  const { error, gasUsed } = chain.migrate({}, { wasm: CURRENT_WASM });
  if (error) throw new Error(error);
  return gasUsed;
}
