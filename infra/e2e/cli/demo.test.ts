import { expect, it } from "vitest";
import { sealgate } from "../support/command.ts";

it("the demo shows every step and a memo, and its tally equals the ballots cast", async () => {
  const run = await sealgate(["demo", "--voters", "11", "--json"]);
  expect(run.code, run.stderr).toBe(0);
  for (const step of ["sealed", "sent", "relayed", "executed", "acknowledged"]) {
    expect(run.stderr).toMatch(new RegExp(`voter 11 +${step}`));
  }
  expect(run.stderr).toMatch(/^\{"wasm":.*"sealed":.*"ciphertext":/m);
  const { cast, tally, packets } = run.json();
  expect(Object.values<number>(cast).reduce((sum, count) => sum + count)).toBe(11);
  expect(tally).toEqual(cast);
  expect(packets).toEqual({ sent: 13, acknowledged: 13 });
});
