import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toBech32 } from "../address.ts";
import { buildElectorate } from "./tree.ts";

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
