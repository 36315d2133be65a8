// The formats of Secret's CCL SDK, for contracts that are already deployed.
export { type CclOutcome, connectCcl } from "./client.ts";
export { sealCcl } from "./envelope.ts";
