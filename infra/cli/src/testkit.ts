// `sealgate/testkit`: what integrators test their own contract with.
export { ContractHarness } from "@sealgate/devnet/harness";
export * from "@sealgate/testkit";
export { type Stack, type StackOptions, startStack } from "./stack/stack.ts";
