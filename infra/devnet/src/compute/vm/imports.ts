/** The functions a contract may import, as contract-engine/src/wasm3/mod.rs links them. */
import { isUtf8 } from "node:buffer";
import { bech32 } from "@scure/base";
import type { ImportName } from "./code.ts";
import * as crypto from "./crypto.ts";
import { EnclaveError } from "./errors.ts";
import type { Guest } from "./guest.ts";
import { WASM_GAS, WASM_GAS_PER_SDK_GAS } from "./schedule.ts";
import type { CallStorage } from "./storage.ts";
import type { HostFunction } from "./web-assembly.ts";

export const ADDRESS_PREFIX = "secret";

export interface Host {
  readonly storage: CallStorage;
  readonly readOnly: boolean;
  queryChain(request: Uint8Array, wasmGasLeft: number): string;
}

export function linkImports(guest: Guest, host: Host): Record<ImportName, HostFunction> {
  const priced =
    (gas: number, run: HostFunction): HostFunction =>
    (...args) => {
      guest.useGas(gas);
      return run(...args);
    };
  const writing =
    (run: (...args: number[]) => void): HostFunction =>
    (...args) => {
      if (host.readOnly) throw new EnclaveError("writeInQuery");
      run(...args);
      return undefined;
    };
  /** An error code in the high half, or a region in the low half. */
  const packed = (result: Uint8Array | number): bigint =>
    typeof result === "number" ? BigInt(result) << 32n : BigInt(guest.give(result) >>> 0);

  return {
    db_read: priced(WASM_GAS.read, (key) => {
      const value = host.storage.read(guest.read(key));
      return value ? guest.give(value) : 0;
    }),
    db_write: writing((key, valueRegion) => {
      guest.useGas(WASM_GAS.write);
      const value = guest.read(valueRegion);
      host.storage.write(guest.read(key), value);
      guest.useGas(WASM_GAS.writeDepositPerByte * value.length);
    }),
    db_remove: writing((key) => host.storage.remove(guest.read(key))),
    addr_validate: priced(WASM_GAS.address, (region) => {
      const human = guest.read(region);
      const decoded = decodeAddress(human);
      if (typeof decoded === "string") return guest.give(decoded);
      const normal = bech32.encode(ADDRESS_PREFIX, decoded.words, false);
      return normal === human.toString() ? 0 : guest.give("Address is not normalized");
    }),
    addr_canonicalize: priced(WASM_GAS.address, (human, out) => {
      const decoded = decodeAddress(guest.read(human));
      if (typeof decoded === "string") return guest.give(decoded);
      if (decoded.prefix !== ADDRESS_PREFIX) return guest.give(`wrong address prefix: "${decoded.prefix}"`);
      const canonical = bech32.fromWordsUnsafe(decoded.words);
      if (!canonical) throw new EnclaveError("failedCall");
      guest.fill(out, canonical);
      return 0;
    }),
    addr_humanize: priced(WASM_GAS.address, (canonical, out) => {
      const words = bech32.toWords(guest.read(canonical));
      guest.fill(out, Buffer.from(bech32.encode(ADDRESS_PREFIX, words, false)));
      return 0;
    }),
    secp256k1_verify: priced(WASM_GAS.secp256k1Verify, (hash, signature, key) =>
      crypto.secp256k1Verify(guest.read(hash), guest.read(signature), guest.read(key)),
    ),
    secp256k1_recover_pubkey: priced(WASM_GAS.secp256k1Recover, (hash, signature, id) =>
      packed(crypto.secp256k1Recover(guest.read(hash), guest.read(signature), id)),
    ),
    secp256k1_sign: priced(WASM_GAS.secp256k1Sign, (message, key) =>
      packed(crypto.secp256k1Sign(guest.read(message), guest.read(key))),
    ),
    ed25519_verify: priced(WASM_GAS.ed25519Verify, (message, signature, key) =>
      crypto.ed25519Verify(guest.read(message), guest.read(signature), guest.read(key)),
    ),
    ed25519_batch_verify: (messages, signatures, keys) => {
      const sections = (region: number): Uint8Array[] => splitSections(guest.read(region));
      const batch = crypto.pairBatch(sections(messages), sections(signatures), sections(keys));
      if (!batch) return crypto.CODE.batch;
      guest.useGas(WASM_GAS.ed25519BatchBase + WASM_GAS.ed25519BatchEach * batch.length);
      return crypto.ed25519BatchVerify(batch);
    },
    ed25519_sign: priced(WASM_GAS.ed25519Sign, (message, key) =>
      packed(crypto.ed25519Sign(guest.read(message), guest.read(key))),
    ),
    // There is no SGX here to judge a quote, and a made-up verdict would be worse than a failure.
    dcap_quote_verify: priced(WASM_GAS.dcapQuoteVerify, () => {
      throw new EnclaveError("notImplemented");
    }),
    debug: () => undefined,
    query_chain: (request) => guest.give(host.queryChain(guest.read(request), guest.gasLeft)),
    gas_evaporate: (sdkGas) => {
      guest.useGas(Math.max((sdkGas >>> 0) * WASM_GAS_PER_SDK_GAS, WASM_GAS.leastEvaporation));
      return 0;
    },
    check_gas: priced(WASM_GAS.checkGas, () => BigInt(Math.floor(guest.gasUsed / WASM_GAS_PER_SDK_GAS))),
  };
}

/** The parts of a bech32 address of any length, or the error text for the contract. */
function decodeAddress(human: Buffer): { prefix: string; words: number[] } | string {
  if (human.length === 0) return "Input is empty";
  if (!isUtf8(human)) return "Input is not valid UTF-8";
  const text = human.toString();
  if (human.length < 8) return "invalid length";
  if (!text.includes("1")) return 'missing human-readable separator, "1"';
  if (text !== text.toLowerCase() && text !== text.toUpperCase()) return "mixed-case strings not allowed";
  const stranger = /[^ac-hj-np-z02-9]/iu.exec(text.slice(text.lastIndexOf("1") + 1));
  if (stranger) return `invalid character (code=${stranger[0]})`;
  return bech32.decodeUnsafe(text, false) || "invalid checksum";
}

/** Each section is followed by its length as a big-endian u32. */
function splitSections(data: Buffer): Uint8Array[] {
  const sections: Uint8Array[] = [];
  for (let end = data.length - 4; end >= 0; ) {
    const start = end - data.readUInt32BE(end);
    if (start < 0) throw new EnclaveError("memoryRead");
    sections.push(data.subarray(start, end));
    end = start - 4;
  }
  return sections.reverse();
}
