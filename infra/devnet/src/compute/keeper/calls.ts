/** What the keeper's parts know of each other. Contracts call contracts, so the parts call back. */
import type { Coin, Context } from "../../app/index.ts";
import type { EntryPoint } from "../vm/run.ts";
import type { ContractStore, StorageAccess } from "../vm/storage.ts";
import type { Input } from "./input.ts";

/** What a node can observe of one run of an entry point. */
export interface ContractCall {
  readonly entryPoint: EntryPoint;
  readonly contract: string;
  readonly height: number;
  readonly txHash: string | undefined;
  readonly ok: boolean;
  /** SDK gas: the flat fee, the module's lookups, attached funds, wasm and storage. Not submessages. */
  readonly gasUsed: number;
  /** The least limit of the transaction's meter that gets this far. Write deposits lift it above the gas used. */
  readonly gasNeeded: number;
  /** The wasm gas charged, in thousandths: what is left once storage gas is set off. */
  readonly wasmGas: number;
  /** The wasm gas that the run counted, in thousandths, with nothing set off. */
  readonly wasmGasHeld: number;
  readonly trace: readonly StorageAccess[];
  /** One for each charge. An access has several. */
  readonly meters: readonly MeterReading[];
}

/** Both meters at a charge for storage. A call that runs out of gas stops at one of these. */
export interface MeterReading {
  /** Its place in the trace. */
  readonly access: number;
  /** SDK gas of the call so far, before the charge and with it. The wasm's is added only at the end. */
  readonly gasBefore: number;
  readonly gasAfter: number;
  /** In thousandths. */
  readonly wasmGas: number;
}

export interface KeeperOptions {
  /** What block randomness is derived from. */
  readonly seed: string;
  /** Lets a harness know its contract's address before anyone has instantiated it. */
  readonly firstAddress?: Uint8Array;
  protectState?(store: ContractStore, address: Uint8Array): ContractStore;
  /** `output` is the contract's own JSON, unencrypted. */
  onCall(call: ContractCall, output: Buffer | undefined): void;
}

export interface Call {
  readonly sender: Uint8Array;
  readonly input: Input;
  readonly funds?: readonly Coin[];
  /** How many contracts wait on this call. */
  readonly depth?: number;
}

/** A contract whose response is being carried out, and the input that started it. */
export interface Frame {
  readonly address: Uint8Array;
  readonly input: Input;
  readonly depth: number;
}

export interface NewContract {
  readonly codeId: string;
  readonly label: string;
  /** Empty for none. */
  readonly admin: string;
}

export type Data = Uint8Array | undefined;

/** The keeper, as a running contract reaches it. */
export interface Contracts {
  readonly options: KeeperOptions;
  instantiate(ctx: Context, contract: NewContract, call: Call): { address: Uint8Array; data: Data };
  execute(ctx: Context, address: Uint8Array, call: Call): Data;
  migrate(ctx: Context, address: Uint8Array, codeId: string, call: Call): Data;
  setAdmin(ctx: Context, address: Uint8Array, sender: Uint8Array, newAdmin: string): void;
  query(ctx: Context, address: Uint8Array, input: Input, queryDepth?: number): Uint8Array;
  reply(ctx: Context, frame: Frame, msg: Uint8Array): Data;
}
