import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

test.each([
  ['=HYPERLINK("x")', '"\'=HYPERLINK(""x"")"'],
  ["  +1", '"\'  +1"'],
  ["@a", '"\'@a"'],
  ["＝a", '"\'＝a"'],
  ["a;=b\n-c", "\"a;'=b\n'-c\""],
  ["007", '"\'007"'],
  ["1/2", '"\'1/2"'],
  ["1e5", '"\'1e5"'],
  ["March 1", '"\'March 1"'],
  ["TRUE", '"\'TRUE"'],
  ["2027 budget, Zürich", '"2027 budget, Zürich"'],
  ["May", '"May"'],
  [999_999_999_999_999n, "999999999999999"],
  [1_000_000_000_000_001n, '"\'1000000000000001"'],
  [undefined, ""],
])("the cell %s", (cell, expected) => {
  expect(toCsv([[cell, 1]])).toBe(`\ufeff${expected},1\r\n`);
});
