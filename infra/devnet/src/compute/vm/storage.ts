/** A contract's storage during one call, priced as contract-engine/src/db.rs has the node price it. */
import { SDK_GAS } from "./schedule.ts";

/** What encryption and the contract's prefix add to each entry. */
const KEY_OVERHEAD = 65;
const VALUE_OVERHEAD = 58;
/** Every entry is also looked for, and deleted, under a hashed key of an older format. */
const LEGACY_KEY_BYTES = 53;

/** Unmetered access to one contract's entries. */
export interface ContractStore {
  get(key: Uint8Array): Uint8Array | undefined;
  set(key: Uint8Array, value: Uint8Array): void;
  delete(key: Uint8Array): void;
}

/** One access that leaves the enclave. A node sees the key encrypted, but always encrypted alike. */
export interface StorageAccess {
  readonly op: "read" | "write" | "remove";
  /** Hex. */
  readonly key: string;
  readonly keyLength: number;
  /** Null for a removal, and for a read that found nothing. */
  readonly valueLength: number | null;
}

export type ChargeSdkGas = (amount: number, descriptor: string, wasmGas: number) => void;

export class CallStorage {
  readonly trace: StorageAccess[] = [];
  /** SDK gas charged while the contract ran. */
  gasDuringCall = 0;
  /** Bytes of all values written, those overwritten since included. */
  bytesWritten = 0;
  /** Reads the meter of the contract that is running. */
  wasmGas: () => number = () => 0;
  readonly #pending = new Map<string, Uint8Array>();
  readonly #store: ContractStore;
  readonly #charge: ChargeSdkGas;

  constructor(store: ContractStore, charge: ChargeSdkGas) {
    this.#store = store;
    this.#charge = charge;
  }

  read(key: Buffer): Uint8Array | undefined {
    const pending = this.#pending.get(key.toString("hex"));
    if (pending) return pending;
    const value = this.#store.get(key);
    this.#record("read", key, value);
    this.#chargeRead(key.length + KEY_OVERHEAD);
    if (value) this.#chargeDuringCall(SDK_GAS.readPerByte * (value.length + VALUE_OVERHEAD), "ReadPerByte");
    else this.#chargeRead(LEGACY_KEY_BYTES);
    return value;
  }

  write(key: Buffer, value: Uint8Array): void {
    this.#pending.set(key.toString("hex"), value);
    this.bytesWritten += value.length;
  }

  /** Unlike a write, a removal reaches the store at once. */
  remove(key: Buffer): void {
    this.#pending.delete(key.toString("hex"));
    this.#record("remove", key, undefined);
    this.#chargeDuringCall(SDK_GAS.delete, "Delete");
    this.#chargeDuringCall(SDK_GAS.delete, "Delete");
    this.#store.delete(key);
  }

  /**
   * Writes each key once, in the order of the plaintext keys. The enclave then shuffles them, but by
   * the block's randomness, which an observer can recompute and undo. So that step is left out.
   */
  flush(): void {
    for (const [hex, value] of [...this.#pending].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const key = Buffer.from(hex, "hex");
      this.#record("write", key, value);
      this.#charge(SDK_GAS.delete, "Delete", this.wasmGas());
      this.#charge(SDK_GAS.writeFlat, "WriteFlat", this.wasmGas());
      for (const bytes of [key.length + KEY_OVERHEAD, value.length + VALUE_OVERHEAD]) {
        this.#charge(SDK_GAS.writePerByte * bytes, "WritePerByte", this.wasmGas());
      }
      this.#store.set(key, value);
    }
    this.#pending.clear();
  }

  /** In the parts in which the SDK's gaskv store charges, since a call can run out of gas at each. */
  #chargeRead(keyBytes: number): void {
    this.#chargeDuringCall(SDK_GAS.readFlat, "ReadFlat");
    this.#chargeDuringCall(SDK_GAS.readPerByte * keyBytes, "ReadPerByte");
  }

  #chargeDuringCall(amount: number, descriptor: string): void {
    this.#charge(amount, descriptor, this.wasmGas());
    this.gasDuringCall += amount;
  }

  #record(op: StorageAccess["op"], key: Buffer, value: Uint8Array | undefined): void {
    const valueLength = value?.length ?? null;
    this.trace.push({ op, key: key.toString("hex"), keyLength: key.length, valueLength });
  }
}
