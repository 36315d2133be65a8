// The other side is written here with Node's own cryptography, so that noble is not checked against itself.
import { createCipheriv, createDecipheriv, createECDH, hkdfSync } from "node:crypto";
import { expect, it } from "vitest";
import { LimitError } from "../errors.ts";
import { keySigner } from "../signers/key.ts";
import { senderSigner, signText } from "../signers/signer.ts";
import { GATEWAY_PRIVATE_KEY, NETWORK, TARGET } from "../testing/fixtures.ts";
import { seal } from "./envelope.ts";
import { hookMemo } from "./memo.ts";
import { paddedLength } from "./padding.ts";
import { openReceipt } from "./receipt.ts";

const recipient = { ...TARGET, keyId: 1, publicKey: NETWORK.gateway.encryptionKey };
const associated = Buffer.from(`sealgate/v1\n${TARGET.chainId}\n${TARGET.contract}`);
const bytes = (text) => Buffer.from(text, "base64");

function derive({ sealed }, use) {
  const ecdh = createECDH("secp256k1");
  ecdh.setPrivateKey(GATEWAY_PRIVATE_KEY);
  const salt = Buffer.concat([bytes(sealed.ephemeral_key), bytes(recipient.publicKey)]);
  return Buffer.from(
    hkdfSync("sha256", ecdh.computeSecret(bytes(sealed.ephemeral_key)), salt, `sealgate/v1/${use}`, 32),
  );
}

function open(envelope) {
  const ciphertext = bytes(envelope.sealed.ciphertext);
  const decipher = createDecipheriv(
    "chacha20-poly1305",
    derive(envelope, "request"),
    bytes(envelope.sealed.nonce),
  );
  decipher.setAAD(associated).setAuthTag(ciphertext.subarray(-16));
  return Buffer.concat([decipher.update(ciphertext.subarray(0, -16)), decipher.final()]);
}

function receiptFor(envelope, outcome) {
  const nonce = Buffer.alloc(12, 1);
  const cipher = createCipheriv("chacha20-poly1305", derive(envelope, "receipt"), nonce).setAAD(associated);
  return Buffer.concat([
    nonce,
    cipher.update(JSON.stringify(outcome).padEnd(512)),
    cipher.final(),
    cipher.getAuthTag(),
  ]);
}

it("seals what the gateway's key opens, padded, and never twice alike", async () => {
  const signed = await signText("héllo", [keySigner("ed25519")]);
  const [first, second] = [
    seal(signed, recipient).envelope,
    seal(signed, recipient, { paddedLength: 700 }).envelope,
  ];
  expect(JSON.parse(open(first).toString())).toEqual(signed);
  expect([open(first).length, open(second).length]).toEqual([256, 768]);
  expect(first.sealed.ephemeral_key).not.toBe(second.sealed.ephemeral_key);
});

it("opens only this envelope's receipt, for this deployment", async () => {
  const signed = await signText("text", [keySigner("secp256k1")]);
  const { envelope, receiptKey } = seal(signed, recipient);
  const outcome = { request_id: "ab", status: "refused", code: "closed", message: "too late" };
  const receipt = receiptFor(envelope, outcome);
  expect(openReceipt(receipt, receiptKey, TARGET)).toEqual(outcome);
  expect(() => openReceipt(receipt, seal(signed, recipient).receiptKey, TARGET)).toThrow("another envelope");
  expect(() => openReceipt(receipt, receiptKey, { ...TARGET, chainId: "secret-4" })).toThrow("damaged");
  expect(() => openReceipt(receipt.subarray(0, 5), receiptKey, TARGET)).toThrow("damaged");
  expect(() => openReceipt(receiptFor(envelope, { status: "odd" }), receiptKey, TARGET)).toThrow("format");
});

it.each(["adr036", "adr036-keccak", "eip191", "eip712", "passkey", "ed25519", "secp256k1", "secp256r1"])(
  "the length known before signing has room for a credential of kind %s",
  async (kind) => {
    const signers = [keySigner(kind, undefined, { prefix: "a-long-bech32-prefix" })];
    const credentials = (await signText("", signers)).credentials;
    for (let size = 0; size < 256; size++) {
      const text = "x".repeat(size);
      expect(JSON.stringify({ text, credentials }).length).toBeLessThanOrEqual(paddedLength(text, signers));
    }
  },
);

it("refuses what the contract or the chain would", async () => {
  const signer = keySigner("ed25519");
  expect(() => paddedLength("x".repeat(16_384), [signer])).toThrow(LimitError);
  expect(() => paddedLength("x", Array(9).fill(signer))).toThrow("9 credentials, but the limit is 8");
  expect(() => hookMemo(TARGET.contract, { a: "x".repeat(32_768) })).toThrow(LimitError);
  const bySender = await signText("x", [senderSigner(TARGET.contract)]);
  expect(() => seal(bySender, recipient)).toThrow("cannot be sealed");
  const signed = await signText("x", [signer]);
  expect(() => seal(signed, { ...recipient, publicKey: "AAAA" })).toThrow("not a compressed secp256k1 key");
});
