export type { ContractCall, MeterReading } from "../keeper/calls.ts";
export { checkWasm } from "../keeper/upload.ts";
export type { StorageAccess } from "../vm/storage.ts";
export * from "./harness.ts";
export type { Operator } from "./operator.ts";
export type { CallResult, TransactionResult } from "./result.ts";
export type { OutgoingTransfer } from "./world.ts";
