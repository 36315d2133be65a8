import { UnfundedError, UnreachableError } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { groupDigits, messageOf, percentOf } from "./text.ts";
import { formatDuration } from "./time.ts";

test("errors become sentences, and an address in them is left as it is", () => {
  expect(messageOf({ code: 4001, message: "user said no" })).toBe("User said no.");
  expect(messageOf(new UnfundedError("osmo1abc", "osmosis-1"))).toMatch(/^osmo1abc has.*sponsor/);
  expect(messageOf(new UnreachableError("https://node.invalid:81/path", "Failed to fetch"))).toBe(
    "No usable answer came from node.invalid:81. It may be down, or you may be offline.",
  );
});

test("shares are exact for weights beyond a float", () => {
  expect(percentOf(2n ** 127n - 2n ** 125n, 2n ** 127n)).toBe(75);
  expect([percentOf(2n, 3n), percentOf(0n, 0n)]).toEqual([66.7, 0]);
});

test("only the whole part of an amount is grouped", () => {
  expect(["1234567.123456 OSMO", "12 u1000"].map(groupDigits)).toEqual(["1,234,567.123456 OSMO", "12 u1000"]);
});

test("a duration shows its two largest units", () => {
  expect([0, 59_000, 3_601_000, 90_061_000].map(formatDuration)).toEqual(["0 s", "59 s", "1 h", "1 d 1 h"]);
});
