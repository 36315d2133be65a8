import fc from "fast-check";
import { expect, it } from "vitest";
import { byteLength } from "../bytes.ts";
import { TARGET } from "../testing/fixtures.ts";
import { longestString } from "./padding.ts";
import { grantText, lineOf, queryText, requestText } from "./text.ts";

const common = {
  ...TARGET,
  account: "osmo1me",
  issued: new Date(0),
  expires: new Date(60_000),
  id: "0".repeat(32),
};

it("writes a request that a person can read", () => {
  const text = requestText({
    ...common,
    action: { bid: { amount: 5n } },
    leastFunds: { amount: 5n, denom: "uscrt" },
  });
  expect(text.split("\n")).toEqual([
    "Sealgate request v1",
    "Chain: secret-test-1",
    `Contract: ${TARGET.contract}`,
    "Account: osmo1me",
    'Action: {"bid":{"amount":"5"}}',
    "Least funds: 5 uscrt",
    "Issued: 1970-01-01T00:00:00.000Z",
    "Expires: 1970-01-01T00:01:00.000Z",
    `Id: ${"0".repeat(32)}`,
  ]);
});

it("lists signers only when they are not just the account", () => {
  const signedBy = (signers) => lineOf(queryText({ ...common, signers, query: { q: {} } }), "Signed by");
  expect(signedBy(["osmo1me"])).toBeUndefined();
  expect(signedBy(["osmo1me", "0xyou"])).toBe("osmo1me, 0xyou");
});

it("grants nothing that is not named", () => {
  const text = grantText({ ...common, grantee: "osmo1you", queries: ["my_vote", "balance"] });
  expect(text).toContain("May do: nothing\nMay read: my_vote, balance\nMay spend: nothing");
});

it("keeps any text of the user's on one line, and unchanged", () => {
  const tricky = fc.string({
    unit: fc.constantFrom("\n", "\r", "\u0085", "\u2028", "\u202e", "\u2066", '"', "\\", "é", "😀"),
  });
  const check = fc.property(tricky, (note) => {
    const line = lineOf(requestText({ ...common, action: { pay: { note } } }), "Action") ?? "";
    expect(line).not.toMatch(/[\p{Cc}\u2028\u202e\u2066]/u);
    expect(JSON.parse(line)).toEqual({ pay: { note } });
  });
  fc.assert(check, { seed: 3 });
});

it("refuses fields that could forge a line, and actions without one name", () => {
  expect(() => requestText({ ...common, account: "a\nAction: x", action: { a: {} } })).toThrow(
    "printable ASCII",
  );
  expect(() => grantText({ ...common, grantee: "b", actions: ["vote, withdraw"] })).toThrow("is not a name");
  expect(() => requestText({ ...common, action: { a: {}, b: {} } })).toThrow("one key");
});

it("promise 5: a padded text has one length, and escapes to no more than the longest one", () => {
  const padAs = { pay: { note: longestString(16) } };
  const longest = requestText({ ...common, action: padAs });
  const unit = fc.constantFrom("a", '"', "\\", "\n", "\u0000", "\u007f", "\u0085", "\u202e", "😀");
  const notes = fc.string({ unit, maxLength: 16, size: "max" }).filter((note) => byteLength(note) <= 16);
  const check = fc.property(notes, (note) => {
    const text = requestText({ ...common, action: { pay: { note } }, padAs });
    expect(byteLength(text)).toBe(byteLength(longest));
    expect(byteLength(JSON.stringify(text))).toBeLessThanOrEqual(byteLength(JSON.stringify(longest)));
  });
  fc.assert(check, { seed: 4, examples: [['"'.repeat(16)], ["\u0000".repeat(16)]] });
});
