import { base64 } from "@scure/base";
import { person } from "@sealgate/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sealBytes } from "../../../sdk/src/seal/envelope.ts";
import { alterations } from "./alter.ts";
import { codeOf, Gateway, vote } from "./gateway.ts";

const gateway = new Gateway();
const alice = person("alice");
const SEEDED = { seed: 20_300_101, numRuns: 60 };
/** A panic would be the enclave's error, which has no code. */
const CODED = /^error [a-z_]+$/;
const raw = (text: string) => Buffer.from(text);

test("every field of an envelope, when altered, gives an error and changes nothing", async () => {
  const sealed = gateway.sealAny(await gateway.sign(alice, vote("yes")));
  const extra = ["a further field", { sealed: { ...sealed.envelope.sealed, more: 1 } }] as const;
  for (const [how, altered] of [...alterations(sealed.envelope), extra]) {
    expect(
      gateway.rejected(() => gateway.chain.hook(altered)),
      how,
    ).toMatch(/^error (malformed|unknown_key|undecryptable)$/);
  }
  expect(gateway.deliver(sealed).code).toBe("executed");
});

test("an envelope opens only on its chain and contract, and only when padded", async () => {
  const json = JSON.stringify(await gateway.sign(alice, vote("yes")));
  const code = (plaintext: string, target = {}) =>
    gateway.deliver(sealBytes(raw(plaintext), { ...gateway.target, ...gateway.key, ...target })).code;
  expect(code(json.padEnd(1024), { chainId: "secret-4" })).toBe("error undecryptable");
  expect(code(json.padEnd(1024), { contract: alice.address })).toBe("error undecryptable");
  expect(code(json.padEnd(1023))).toBe("error malformed");
  expect(code("")).toBe("error malformed");
  expect(code(json.padEnd(16_384 + 256))).toBe("error too_large");
  expect(code(json.padEnd(16_384))).not.toMatch(/^error/);
});

test("deep nesting and oversized input are refused before they are parsed", async () => {
  const deep = `${"[".repeat(5000)}${"]".repeat(5000)}`;
  for (const message of [`{"encrypted":{"x":${deep}}}`, `{"config":{}}${" ".repeat(40_000)}`]) {
    expect(codeOf(gateway.chain.execute(raw(message)))).toBe("error too_large");
    expect(codeOf(gateway.chain.tryQuery(raw(message)))).toBe("error too_large");
  }
  // The parser would skip `1"` as one value, where a naive depth count sees a string begin.
  expect(codeOf(gateway.chain.execute(raw(`{"encrypted":{"x":1","y":${deep}}}`)))).toBe("error malformed");
  expect(gateway.submit(`{"text":${deep}}`)).toBe("error too_large");
  const action = { vote: { proposal_id: JSON.parse(`${"[".repeat(99)}${"]".repeat(99)}`) } };
  expect(await gateway.attempt(alice, action)).toBe("invalid");
});

test("public errors repeat nothing from inside the envelope", async () => {
  const signed = await gateway.sign(alice, vote("yes"));
  const contents = [
    { ...signed, hush: 1 },
    { ...signed, credentials: [{ hush: {} }] },
    { ...signed, text: signed.text.replace("Least funds: none", "Least funds: hush") },
    { ...signed, text: signed.text.replace(/Chain: .*/, "Chain: hush") },
    { ...signed, text: `hush\n${signed.text}` },
  ];
  for (const content of contents) {
    expect(gateway.deliver(gateway.sealAny(content)).result.error).toMatch(/^[a-z_]+: (?!.*hush)/);
  }
});

test("arbitrary bytes and JSON never panic, outside an envelope or inside", () => {
  const names = fc.constantFrom(
    "sealed",
    "encrypted",
    "signed",
    "extension",
    "with_permit",
    "with_auth_data",
    "keys",
  );
  const shaped = fc.tuple(names, fc.jsonValue()).map(([name, body]) => raw(JSON.stringify({ [name]: body })));
  fc.assert(
    fc.property(fc.oneof(shaped, fc.uint8Array({ minLength: 1, maxLength: 200 })), (bytes) => {
      expect(codeOf(gateway.chain.execute(bytes))).toMatch(CODED);
      expect(codeOf(gateway.chain.tryQuery(bytes))).toMatch(/^executed$|^error [a-z_]+$/);
      expect(gateway.submit(Buffer.from(bytes).toString("latin1"))).toMatch(CODED);
    }),
    SEEDED,
  );
});

test("keys and signatures of any length never panic", async () => {
  const { text } = await gateway.sign(alice, vote("yes"));
  const bytes = fc
    .constantFrom(0, 1, 31, 32, 33, 37, 64, 65, 66, 72)
    .chain((length) => fc.uint8Array({ minLength: length, maxLength: length }))
    .map((value) => base64.encode(value));
  const pair = { public_key: bytes, signature: bytes };
  const kinds = {
    adr036: fc.record({ ...pair, prefix: fc.string(), keccak: fc.boolean() }),
    eip191: fc.record({ signature: bytes }),
    eip712: fc.record({ signature: bytes }),
    passkey: fc.record({ ...pair, authenticator_data: bytes, client_data: bytes, rp_id: fc.string() }),
    ed25519: fc.record(pair),
    secp256k1: fc.record(pair),
    secp256r1: fc.record(pair),
  };
  const credential = fc.oneof(
    ...Object.entries(kinds).map(([kind, fields]) => fc.record({ [kind]: fields })),
  );
  fc.assert(
    fc.property(credential, (one) => {
      expect(codeOf(gateway.chain.execute({ signed: { text, credentials: [one] } }))).toBe(
        "error bad_credential",
      );
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
