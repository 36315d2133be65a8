import { readFileSync } from "node:fs";
import { describeLeaks, findLeaks } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { CURRENT, RELEASED, subject } from "./subjects.ts";

test("promises 5 and 6: no observer tells two worlds apart that differ in one secret", async () => {
  expect(describeLeaks(await findLeaks({ ...subject(CURRENT), rounds: 6 }))).toBe("");
});

test("what release 0.1.0 stored stops leaking when it is migrated", async () => {
  const only = ["vote/old", "bid", "transfer"];
  const report = await findLeaks({ ...subject(RELEASED), migrateTo: readFileSync(CURRENT), only, rounds: 6 });
  expect(describeLeaks(report)).toBe("");
});
