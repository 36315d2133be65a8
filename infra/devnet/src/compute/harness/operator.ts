/** The enclave asks its node for every entry, and has no proof that the answer is current. */
import { toHex } from "../../app/index.ts";
import { EnclaveError } from "../vm/errors.ts";
import type { ContractStore } from "../vm/storage.ts";

/**
 * Whoever runs a modified node. Keys are hex. A real one sees keys and values only encrypted, and
 * cannot make up a value: it can serve one that was once written under that key.
 */
export interface Operator {
  /** What the contract gets: a value, none, or a failure that ends the call and reports its exact gas. */
  read?(key: string, stored: Uint8Array | undefined): Uint8Array | undefined | "fail";
  /** Also told of writes that are undone later. */
  write?(key: string, value: Uint8Array): void;
}

export function operated(store: ContractStore, operator: Operator): ContractStore {
  return {
    get(key) {
      const stored = store.get(key);
      const served = operator.read ? operator.read(toHex(key), stored) : stored;
      if (served === "fail") throw new EnclaveError("failedOcall");
      return served;
    },
    set(key, value) {
      operator.write?.(toHex(key), value);
      store.set(key, value);
    },
    delete: (key) => store.delete(key),
  };
}
