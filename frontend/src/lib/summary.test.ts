import { expect, test } from "vitest";
import { summaryOf } from "./summary.ts";

test.each([
  [
    "## Why\n\nWe **need** an [audit](https://a.example).\n\n|a|b|\n|-|-|\n\n- soon",
    "Why: We need an audit. soon",
  ],
  ["no_with_veto is 2 * 3 * 4, #1", "no_with_veto is 2 * 3 * 4, #1"],
  ["🗳".repeat(300), `${"🗳".repeat(199)}…`],
])("the summary of %j", (text, expected) => {
  expect(summaryOf(text)).toBe(expected);
});
