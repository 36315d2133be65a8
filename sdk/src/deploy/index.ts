// Deployment and administration.
export { admin } from "./admin.ts";
export { type Deployment, type DeployOptions, deployGateway } from "./deploy.ts";
export { inspectGateway } from "./inspect.ts";
export type { JournalStore } from "./journal.ts";
export type { DeployProgress } from "./operator.ts";
export { checkWasm } from "./wasm-rules.ts";
