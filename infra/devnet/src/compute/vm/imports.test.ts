import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bech32 } from "@scure/base";
import { describe, expect, it } from "vitest";
import { contractWith } from "../testing/assemble.ts";
import { ContractCode, type ImportName } from "./code.ts";
import { Guest } from "./guest.ts";
import { linkImports } from "./imports.ts";
import { CallStorage } from "./storage.ts";

const module = ContractCode.upload(contractWith({})).load({ refuseFloats: true });

/** Bytes and text are passed as regions, numbers as they are. */
function call(name: ImportName, ...args: (Uint8Array | string | number)[]) {
  const guest = new Guest(module, 1e9, () => ({}));
  const storage = new CallStorage(new Map(), () => {});
  const regions = args.map((arg) => (typeof arg === "number" ? arg : guest.give(arg)));
  const before = guest.gasUsed;
  const result =
    linkImports(guest, { storage, readOnly: false, queryChain: () => "" })[name](...regions) ?? 0;
  return {
    result,
    gas: guest.gasUsed - before,
    code: Number(BigInt(result) >> 32n),
    returned: () => guest.read(Number(result)),
    filled: () => guest.read(regions.at(-1) ?? 0),
  };
}

const secret = new Uint8Array(32).fill(7);
const message = Buffer.from("a message");
const hash = createHash("sha256").update(message).digest();

describe("secp256k1", () => {
  const key = secp256k1.getPublicKey(secret);
  const full = secp256k1.getPublicKey(secret, false);
  const signed = secp256k1.Signature.fromBytes(
    secp256k1.sign(message, secret, { format: "recovered" }),
    "recovered",
  );
  const low = signed.toBytes("compact");
  const high = new secp256k1.Signature(signed.r, secp256k1.Point.Fn.ORDER - signed.s).toBytes("compact");
  const recovery = signed.recovery ?? 0;
  const hybrid = (parity: number) => Uint8Array.of(6 + parity, ...full.subarray(1));

  it.each([
    ["a compressed key", hash, low, key, 0],
    ["an uncompressed key", hash, low, full, 0],
    ["a hybrid key", hash, low, hybrid(key[0] === 3 ? 1 : 0), 0],
    ["a hybrid key of the wrong parity", hash, low, hybrid(key[0] === 3 ? 0 : 1), 10],
    ["high S", hash, high, key, 1],
    ["another hash", secret, low, key, 1],
    ["a zero signature", hash, new Uint8Array(64), key, 1],
    ["an overflowing signature", hash, new Uint8Array(64).fill(255), key, 10],
    ["a short hash", message, low, key, 3],
    ["a short signature", hash, low.subarray(1), key, 4],
    ["a short key", hash, low, key.subarray(0, 32), 5],
  ])("verifies with %s", (_, digest, signature, publicKey, code) => {
    expect(call("secp256k1_verify", digest, signature, publicKey)).toMatchObject({
      result: code,
      gas: 98_304,
    });
  });

  it("recovers 33 bytes, from either S", () => {
    expect(call("secp256k1_recover_pubkey", hash, low, recovery).returned()).toEqual(Buffer.from(key));
    expect(call("secp256k1_recover_pubkey", hash, high, recovery ^ 1).returned()).toEqual(Buffer.from(key));
    expect(call("secp256k1_recover_pubkey", hash, low, 27).code).toBe(10);
    expect(call("secp256k1_recover_pubkey", hash, new Uint8Array(64), 0).code).toBe(10);
  });

  it("hashes what it signs", () => {
    expect(call("secp256k1_sign", message, secret).returned()).toEqual(Buffer.from(low));
    expect(call("secp256k1_sign", message, new Uint8Array(32)).code).toBe(1000);
  });
});

describe("ed25519", () => {
  const pair = generateKeyPairSync("ed25519");
  const key = pair.publicKey.export({ type: "spki", format: "der" }).subarray(-32);
  const signature = sign(null, message, pair.privateKey);
  const sections = (...items: Uint8Array[]) =>
    Buffer.concat(items.flatMap((item) => [item, Uint8Array.of(0, 0, 0, item.length)]));

  it("verifies and signs", () => {
    expect(call("ed25519_verify", message, signature, key)).toMatchObject({ result: 0, gas: 73_728 });
    expect(call("ed25519_verify", hash, signature, key).result).toBe(1);
    expect(call("ed25519_verify", message, hash, key).result).toBe(4);
    expect(call("ed25519_verify", message, signature, message).result).toBe(5);
    const own = call("ed25519_sign", message, secret).returned();
    expect(ed25519.verify(own, message, ed25519.getPublicKey(secret))).toBe(true);
  });

  it("verifies batches, in which one key may stand for all", () => {
    const signatures = sections(signature, sign(null, hash, pair.privateKey));
    const verify = (messages: Buffer) => call("ed25519_batch_verify", messages, signatures, sections(key));
    expect(verify(sections(message, hash))).toMatchObject({ result: 0, gas: 145_000 });
    expect(verify(sections(hash, message)).result).toBe(1);
    expect(verify(sections(message)).result).toBe(7);
  });
});

describe("addresses", () => {
  const bytes = Buffer.alloc(20, 3);
  const address = bech32.encode("secret", bech32.toWords(bytes));
  const foreign = bech32.encode("osmo", bech32.toWords(bytes));
  const room = new Uint8Array(90);

  it("converts both ways", () => {
    expect(call("addr_validate", address)).toMatchObject({ result: 0, gas: 8_192 });
    expect(call("addr_canonicalize", address.toUpperCase(), room).filled()).toEqual(bytes);
    expect(String(call("addr_humanize", bytes, room).filled())).toBe(address);
  });

  it.each<[ImportName, string, string]>([
    ["addr_validate", foreign, "Address is not normalized"],
    ["addr_validate", address.toUpperCase(), "Address is not normalized"],
    ["addr_validate", `${address}q`, "invalid checksum"],
    ["addr_canonicalize", foreign, 'wrong address prefix: "osmo"'],
    ["addr_canonicalize", "   ", "invalid length"],
    ["addr_canonicalize", "", "Input is empty"],
  ])("%s tells the contract what is wrong with '%s'", (name, text, reason) => {
    expect(String(call(name, text, room).returned())).toBe(reason);
  });
});
