/** The module's own state: code, contracts, labels and history. */
import {
  CodeInfo,
  ContractCodeHistoryEntry,
  ContractInfo,
} from "secretjs/dist/protobuf/secret/compute/v1beta1/types.js";
import { type Context, fromBe64, GasMeter, type KVStore, toBe64, toHex } from "../../app/index.ts";
import { computeErrors } from "./errors.ts";

export const COMPUTE_STORE = "compute";

const PREFIX = { code: 1, contract: 2, state: 3, sequence: 4, label: 7, history: 9 } as const;

function table(ctx: Context, name: keyof typeof PREFIX): KVStore {
  return ctx.store(COMPUTE_STORE).prefix(Uint8Array.of(PREFIX[name]));
}

export function unmetered(ctx: Context): Context {
  return ctx.with({ gas: new GasMeter() });
}

/** Unmetered, because the VM prices entries by their size on the real chain. */
export function contractState(ctx: Context, address: Uint8Array): KVStore {
  return table(unmetered(ctx), "state").prefix(address);
}

/** Counts from 1. */
export function nextId(ctx: Context, sequence: "code" | "instance" | "call"): bigint {
  const last = table(ctx, "sequence").get(sequence);
  const id = (last ? fromBe64(last) : 0n) + 1n;
  table(ctx, "sequence").set(sequence, toBe64(id));
  return id;
}

export function getCode(ctx: Context, codeId: string): CodeInfo {
  const stored = /^\d{1,19}$/.test(codeId) && table(ctx, "code").get(toBe64(BigInt(codeId)));
  if (!stored) throw computeErrors.notFound("code");
  return CodeInfo.decode(stored);
}

export function setCode(ctx: Context, codeId: bigint, info: CodeInfo): void {
  table(ctx, "code").set(toBe64(codeId), CodeInfo.encode(info).finish());
}

export function listCodes(ctx: Context): { codeId: string; info: CodeInfo }[] {
  return Array.from(table(ctx, "code").entries(), ({ key, value }) => ({
    codeId: String(fromBe64(key)),
    info: CodeInfo.decode(value),
  }));
}

export function codeHashOf(ctx: Context, codeId: string): string {
  return toHex(getCode(ctx, codeId).code_hash);
}

export function getContract(ctx: Context, address: Uint8Array): ContractInfo {
  const stored = table(ctx, "contract").get(address);
  if (!stored) throw computeErrors.notFound("contract");
  return ContractInfo.decode(stored);
}

export function setContract(ctx: Context, address: Uint8Array, info: ContractInfo): void {
  table(ctx, "contract").set(address, ContractInfo.encode(info).finish());
}

export function listContracts(ctx: Context): { address: Uint8Array; info: ContractInfo }[] {
  return Array.from(table(ctx, "contract").entries(), ({ key, value }) => ({
    address: key,
    info: ContractInfo.decode(value),
  }));
}

export function addressOfLabel(ctx: Context, label: string): Uint8Array | undefined {
  return table(ctx, "label").get(label);
}

export function setLabel(ctx: Context, label: string, address: Uint8Array): void {
  table(ctx, "label").set(label, address);
}

export function getHistory(ctx: Context, address: Uint8Array): ContractCodeHistoryEntry[] {
  const entries = table(ctx, "history").prefix(address).entries();
  return Array.from(entries, ({ value }) => ContractCodeHistoryEntry.decode(value));
}

export function appendHistory(ctx: Context, address: Uint8Array, entry: ContractCodeHistoryEntry): void {
  const position = toBe64(BigInt(getHistory(ctx, address).length));
  table(ctx, "history").prefix(address).set(position, ContractCodeHistoryEntry.encode(entry).finish());
}
