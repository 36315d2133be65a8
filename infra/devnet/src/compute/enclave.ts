/** The keys that SGX guards on the real chain. Here they are ordinary memory of this process. */
import { hkdfSync, randomBytes } from "node:crypto";
import { aessiv } from "@noble/ciphers/aes.js";
import { x25519 } from "@noble/curves/ed25519.js";
import { sha256, toHex, toText } from "../app/index.ts";
import { Memo } from "../app/memo.ts";
import { type Input, plainInput } from "./keeper/input.ts";
import type { ContractStore } from "./vm/storage.ts";

const HKDF_SALT = Buffer.from("000000000000000000024bead8df69990852c202db0e0097c1a12ea637d7e96d", "hex");
const CODE_HASH_CHARACTERS = 64;

/** Secret passes AES-SIV one empty item of associated data, which differs from passing none. */
const EMPTY = new Uint8Array();

export class Enclave {
  #ioKey = x25519.utils.randomSecretKey();
  readonly #stateSeed = randomBytes(32);
  #sharedSecrets = new Memo<Uint8Array>(256);
  /** Most keys come up in every call, and encrypting them again was a large part of a full block's time. */
  readonly #hiddenKeys = new Memo<Uint8Array>(256);

  get ioPublicKey(): Uint8Array {
    return x25519.getPublicKey(this.#ioKey);
  }

  /** Only the newest key opens a message. Stored state stays readable. */
  replaceIoKey(): void {
    this.#ioKey = x25519.utils.randomSecretKey();
    this.#sharedSecrets = new Memo<Uint8Array>(256);
  }

  /** Opens nonce ‖ client key ‖ AES-SIV(code hash ‖ JSON). What does not decrypt counts as plaintext. */
  open(wire: Uint8Array): Input {
    let key: Uint8Array;
    let opened: Uint8Array;
    try {
      key = this.#messageKey(wire.subarray(0, 32), wire.subarray(32, 64));
      opened = aessiv(key, EMPTY).decrypt(wire.subarray(64));
    } catch {
      return plainInput(wire);
    }
    return {
      wire,
      msg: opened.subarray(CODE_HASH_CHARACTERS),
      codeHash: toText(opened.subarray(0, CODE_HASH_CHARACTERS)),
      session: { encrypt: (text) => aessiv(key, EMPTY).encrypt(Buffer.from(text)) },
    };
  }

  /** Keeps a contract's entries encrypted in the chain's store, which anyone can query. */
  protect(store: ContractStore, contract: Uint8Array): ContractStore {
    const stateKey = sha256(Buffer.concat([this.#stateSeed, contract]));
    const hide = (key: Uint8Array): Uint8Array =>
      this.#hiddenKeys.get(`${toHex(contract)}/${toHex(key)}`, () => aessiv(stateKey, EMPTY).encrypt(key));
    return {
      get: (key) => {
        const stored = store.get(hide(key));
        if (!stored) return undefined;
        return aessiv(stateKey, key, stored.subarray(0, 16)).decrypt(stored.subarray(16));
      },
      set: (key, value) => {
        const salt = randomBytes(16);
        store.set(hide(key), Buffer.concat([salt, aessiv(stateKey, key, salt).encrypt(value)]));
      },
      delete: (key) => store.delete(hide(key)),
    };
  }

  #messageKey(nonce: Uint8Array, clientKey: Uint8Array): Uint8Array {
    const shared = this.#sharedSecrets.get(toHex(clientKey), () =>
      x25519.getSharedSecret(this.#ioKey, clientKey),
    );
    return new Uint8Array(hkdfSync("sha256", Buffer.concat([shared, nonce]), HKDF_SALT, EMPTY, 32));
  }
}
