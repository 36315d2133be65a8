import { expect, it } from "vitest";
import { describeSecrecy } from "./secrecy.ts";

const listOf = (totalWeight) => ({ root: "", size: 10, totalWeight });
const terms = { reveal: "shares", tellers: ["a", "b", "c", "d"], electorate: listOf(1000n) };

it("warns of exact totals only where weights differ, and of a vote without tellers", () => {
  const told = (changes) => describeSecrecy({ ...terms, ...changes }, 2);
  expect(told({})).toMatchObject({ caution: false, trusted: expect.stringContaining("3 of the 4 tellers") });
  expect(told({ reveal: "totals" })).toMatchObject({
    caution: true,
    published: expect.stringContaining("every ballot"),
  });
  expect(told({ reveal: "totals", electorate: listOf(10n) }).caution).toBe(false);
  expect(told({ tellers: [] })).toMatchObject({
    caution: true,
    trusted: expect.stringContaining("modified node"),
  });
});

it("tells a voter whose own weight is too large for the result to hide", () => {
  const risk = (weight, changes = {}) => describeSecrecy({ ...terms, ...changes }, 2, weight).ownRisk;
  expect([risk(100n), risk(101n, { noisePoints: 6 }), risk(500n, { reveal: "outcome" })]).toEqual(
    Array(3).fill(undefined),
  );
  expect(risk(101n)).toContain("more than the noise covers");
  expect(risk(501n, { reveal: "outcome" })).toContain("over half");
});
