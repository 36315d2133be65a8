// A short, seeded run. `npm run leaks` searches for as long as you like.
import { readFileSync } from "node:fs";
import { describeLeaks, findLeaks } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { CURRENT, RELEASED, subject } from "./subjects.ts";

// One case makes thousands of calls.
const HUNG_MS = 600_000;

test("promises 5 and 6: no observer tells two worlds apart that differ in one secret", {
  timeout: HUNG_MS,
}, async () => {
  const report = await findLeaks({ ...subject(CURRENT), rounds: 2 });
  expect(describeLeaks(report)).toBe("");
});

test("what release 0.1.0 stored stops leaking when it is migrated", async () => {
  const only = ["vote/old", "bid", "transfer"];
  const report = await findLeaks({ ...subject(RELEASED), migrateTo: readFileSync(CURRENT), only, rounds: 2 });
  expect(describeLeaks(report)).toBe("");
});
