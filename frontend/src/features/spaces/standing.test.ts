import type { Proposal } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { arrange } from "./standing.ts";

const proposals = [
  { phase: "open", closesAt: new Date(9) },
  { phase: "closed", result: { outcome: "passed" } },
  { phase: "scheduled", opensAt: new Date(1) },
  { phase: "awaiting_tellers" },
  { phase: "open", closesAt: new Date(5) },
  { phase: "closed", result: { outcome: "rejected" } },
  { phase: "cancelled" },
].map((proposal, at) => ({ id: at + 1, ...proposal }) as Proposal);

test.each([
  ["All", [5, 1, 3, 4, 7, 6, 2]],
  ["Open", [5, 1]],
  ["Upcoming", [3]],
  ["Passed", [2]],
  ["Ended", [4, 7, 6, 2]],
] as const)("%s", (filter, ids) => {
  expect(arrange(proposals, filter).map(({ id }) => id)).toEqual(ids);
});
