import { expect, it } from "vitest";
import { toBech32 } from "../../address.ts";
import { MAX_VOTERS } from "../limits.ts";
import { Census } from "./census.ts";

it("beyond the limit names the least weight that fits, and that weight does", () => {
  const account = Buffer.alloc(20);
  const holdings = Array.from({ length: MAX_VOTERS + 2 }, (_, at) => {
    account.writeUInt32BE(at);
    return { address: toBech32("osmo", account), amount: BigInt(10 * (at + 1)) };
  });
  const census = new Census(77, undefined);
  census.count(holdings, 0n);
  expect(() => census.close({ minWeight: 1n })).toThrow(/131074 voters.*--min-weight 21 --height 77/);
  expect(census.close({ minWeight: 21n }).size).toBe(MAX_VOTERS);
});
