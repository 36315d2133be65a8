import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toBech32 } from "../address.ts";
import { buildElectorate, decodeElectorate } from "./tree.ts";

const sha256 = (...parts: Uint8Array[]) => createHash("sha256").update(Buffer.concat(parts)).digest();
const voters = fc.uniqueArray(
  fc.record({ account: fc.uint8Array({ minLength: 20, maxLength: 20 }), weight: fc.bigInt(1n, 2n ** 100n) }),
  { minLength: 1, maxLength: 33, selector: ({ account }) => account.join() },
);

it("gives every voter a proof of one length that leads to the root", () => {
  const property = fc.property(voters, (list) => {
    const electorate = buildElectorate(
      list.map(({ account, weight }) => ({ address: toBech32("osmo", account), weight })),
    );
    for (const { account, weight } of list) {
      const { proof = [], weight: stated } = electorate.membership(toBech32("secret", account)) ?? {};
      let hash = sha256(Uint8Array.of(0), account, Buffer.from(weight.toString(16).padStart(32, "0"), "hex"));
      for (const sibling of proof) {
        hash = sha256(Uint8Array.of(1), ...[hash, Buffer.from(sibling, "base64")].sort(Buffer.compare));
      }
      expect([hash.toString("hex"), proof.length, stated]).toEqual([
        electorate.root,
        Math.ceil(Math.log2(list.length)),
        String(weight),
      ]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it("has no proof for a stranger, and refuses an account listed twice", () => {
  const entry = { address: `0x${"01".repeat(20)}`, weight: 1n };
  expect(buildElectorate([entry]).membership(`0x${"02".repeat(20)}`)).toBeUndefined();
  expect(() => buildElectorate([entry, entry])).toThrow(/same account as line 1/);
});

it("comes back whole from its compact form", () => {
  const property = fc.property(voters, (list) => {
    const entries = list.map(({ account, weight }) => ({ address: toBech32("osmo", account), weight }));
    const built = buildElectorate(entries);
    const decoded = decodeElectorate(built.encode());
    expect(decoded).toMatchObject({ root: built.root, size: list.length, totalWeight: built.totalWeight });
    for (const { address } of entries) expect(decoded.membership(address)).toEqual(built.membership(address));
  });
  fc.assert(property, { seed: 2, numRuns: 20 });
});

const [low, high] = ["01".repeat(20), "02".repeat(20)];
const compact = (rest: string) => Buffer.from(`5347454c${rest.replaceAll(" ", "")}`, "hex");

it("writes the compact form that the manual specifies", () => {
  const list = buildElectorate([
    { address: `0x${high}`, weight: 256n },
    { address: `0x${low}`, weight: 7n },
  ]);
  expect(Buffer.from(list.encode())).toEqual(compact(`01 02 00000002 ${low} 0007 ${high} 0100`));
});

it.each([
  [`02 01 00000001 ${low} 07`, /version 2/],
  ["01 01 00000000", /claims 0 voters/],
  ["01 01 00020001", /claims 131073 voters/],
  [`01 11 00000001 ${low} ${"01".repeat(17)}`, /17 bytes/],
  [`01 01 00000001 ${low} 07 00`, /32 bytes, not 31/],
  [`01 01 00000002 ${high} 07 ${low} 07`, /out of order/],
  [`01 01 00000002 ${low} 07 ${low} 07`, /repeated/],
  [`01 01 00000002 ${low} 07 ${high} 00`, /no weight/],
  [`01 02 00000001 ${low} 0007`, /wider/],
  [`01 10 00000002 ${low} ${"ff".repeat(16)} ${high} ${"ff".repeat(16)}`, /2\^128/],
])("refuses the compact form %s", (rest, cause) =>
  expect(() => decodeElectorate(compact(rest))).toThrow(cause),
);
