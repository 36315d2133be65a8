// For this repository's own tests. The `sealgate` package does not export it.
export { secretOf, spelled } from "./accounts.ts";
export { blankChain, INSTANTIATE } from "./gateway.ts";
