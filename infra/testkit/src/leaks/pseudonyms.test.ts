import type { StorageAccess } from "@sealgate/devnet/harness";
import { expect, test } from "vitest";
import { Pseudonyms } from "./pseudonyms.ts";

/** `"ra wb"` is a call that reads `a` and writes `b`. */
function seen(...calls: string[]) {
  const names = new Pseudonyms(["k", "l"]);
  const access = ([op, key = ""]: string): StorageAccess => ({
    op: op === "r" ? "read" : "write",
    key,
    keyLength: 1,
    valueLength: 8,
  });
  return calls.map((call) => names.rename(call.split(" ").map(access)));
}

test("traces are alike if one is the other with its new keys renamed", () => {
  expect(seen("ra rb wa wb", "rb")).toEqual(seen("rx ry wy wx", "ry"));
  expect(seen("wa wb", "ra rb ra")).toEqual(seen("wa wb", "rb ra rb"));
});

test.each([
  ["a key comes up again in only one", ["ra", "ra"], ["ra", "rb"]],
  ["another of the keys read is written", ["ra rb wa"], ["ra rb wb"]],
  ["they read different keys that existed before", ["rk"], ["rl"]],
  ["keys written together are told apart later", ["wa wb", "ra ra"], ["wa wb", "ra rb"]],
  ["a key written twice is read", ["wa wb", "wa", "ra"], ["wa wb", "wa", "rb"]],
])("traces differ if %s", (_, first, second) => {
  expect(seen(...first)).not.toEqual(seen(...second));
});
