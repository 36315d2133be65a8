// Anyone may post, so a full page of the longest that they can must still be answered.
import { HOUR, numbered, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { close } from "./actions.ts";
import { propose } from "./polls.ts";

const people = (count: number) => Array.from({ length: count }, (_, index) => numbered(index).address);
const electorate = { root: "00".repeat(32), size: 9, total_weight: "9", source: '"'.repeat(512) };
const settings = {
  description: '"'.repeat(2048),
  admins: people(16),
  governance: "motions",
  proposers: "anyone",
  least_weight: "0",
  electorate,
  quorum_bps: 0,
  threshold_bps: 0,
  min_duration_seconds: 1,
  reveal: "totals",
  noise_points: 5,
  tellers: [],
};
const text = { name: '"'.repeat(128), description: "\u0001".repeat(2048) };

test.each([
  ["amendments", { amendment: { ...settings, tellers: people(9) } }],
  ["options", { options: [..."abcdefghijklmnop"].map((letter) => letter.padEnd(64, '"')) }],
])("100 proposals with the longest texts and %s are listed", (_, terms) => {
  const gateway = new TestGateway();
  gateway.must(numbered(0), { create_space: { name: "club", settings } });
  const ids = Array.from({ length: 100 }, () => propose(gateway, { space: "club", ...text, ...terms }));
  gateway.chain.advance(HOUR);
  for (const id of ids) gateway.must(numbered(0), close(id));
  expect(gateway.publicly({ space_proposals: { space: "club", limit: 100 } })).toHaveLength(100);
  expect(gateway.publicly({ proposal: { proposal_id: 1 } })).toMatchObject({ ...text, truncated: false });
});

test("100 of the longest spaces are listed, and none may be longer", () => {
  const gateway = new TestGateway();
  const create = (name: string, fields: object = {}) =>
    gateway.direct(numbered(0), {
      create_space: { name, settings: { ...settings, tellers: people(9), ...fields } },
    });
  for (let index = 0; index < 100; index++) create(`club ${index}`);
  expect(gateway.publicly({ spaces: { limit: 100 } })).toHaveLength(100);
  expect(create("other", { description: "\u0001" }).result.error).toMatch(
    /description holds a control character/,
  );
});
