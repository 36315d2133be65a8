import { sha256 } from "@noble/hashes/sha2.js";
import { base58, hex } from "@scure/base";
import fc from "fast-check";
import { expect, it } from "vitest";
import { accountOf, sameAccount, toBech32, toEthereumAddress } from "./address.ts";
import { toUtf8 } from "./bytes.ts";
import { InvalidInputError } from "./errors.ts";

const account = hex.decode("5aaeb6053f3e94c9b9a09f33669435e7ef1beaed");
const osmo = toBech32("osmo", account);

it("reads every spelling as one account", () => {
  const spellings = [
    osmo,
    osmo.toUpperCase(),
    toBech32("secret", account),
    `0x${hex.encode(account)}`,
    toEthereumAddress(account),
  ];
  for (const address of spellings) expect(accountOf(address)).toEqual(account);
  expect(sameAccount(osmo, toBech32("osmo", new Uint8Array(20)))).toBe(false);
});

it("writes the checksum of EIP-55's own example", () => {
  expect(toEthereumAddress(account)).toBe("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed");
});

it.each([
  [`${osmo.slice(0, -1)}${osmo.endsWith("q") ? "p" : "q"}`, "checksum is wrong"],
  [`O${osmo.slice(1)}`, "mixes upper and lower case"],
  ["0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD", "checksum is wrong"],
  ["0x1234", "40 hex digits"],
  [toBech32("osmo", new Uint8Array(32)), "does not hold 20 bytes"],
  [toBech32("osmo1", account), "prefix holds a 1"],
  ["", "expected bech32"],
  ["a".repeat(10_000), "too long"],
])("names what is wrong with a bad address (%#)", (address, cause) => {
  expect(() => accountOf(address)).toThrow(cause);
});

const randomKey = fc.string().map((seed) => sha256(toUtf8(seed)));

it("never takes a mistyped bech32 address for a Solana one", () => {
  const check = fc.property(randomKey, fc.nat(42), fc.constantFrom(..."qpzQP"), (bytes, at, letter) => {
    const address = toBech32("osmo", bytes.subarray(0, 20));
    fc.pre(address[at] !== letter);
    expect(() => accountOf(address.slice(0, at) + letter + address.slice(at + 1))).toThrow(InvalidInputError);
  });
  fc.assert(check, { seed: 1, numRuns: 500 });
});

it("takes Solana addresses", () => {
  const check = fc.property(randomKey, (key) => {
    expect(accountOf(base58.encode(key))).toHaveLength(20);
  });
  fc.assert(check, { seed: 1, numRuns: 300 });
});
