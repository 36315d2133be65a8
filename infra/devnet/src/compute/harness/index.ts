export type { ContractCall } from "../keeper/invoke.ts";
export { checkWasm } from "../keeper/upload.ts";
export type { StorageAccess } from "../vm/storage.ts";
export * from "./harness.ts";
export type { CallResult } from "./result.ts";
export type { OutgoingTransfer } from "./world.ts";
