import { expect, test } from "vitest";
import { type ActionRecord, withProgress } from "../state/action-record.ts";
import { withOutcome } from "../state/outcome.ts";
import { stepsOf } from "./steps.ts";
import { statusOf } from "./wording.ts";

const sent: ActionRecord = {
  id: "1",
  account: "someone",
  action: "vote",
  title: "Vote",
  page: "/",
  route: "ibc",
  startedAt: 0,
  steps: { signed: { at: 1 }, sent: { at: 2, txHash: "AA" } },
};
const states = (record: ActionRecord) => stepsOf(record).map(({ state }) => state);
const executed = (data: unknown) =>
  withOutcome(sent, { requestId: "1", status: "executed", data, deliveredByOther: false });

test("a step replayed after a reload keeps its first time and its hash", () => {
  expect(withProgress(sent, { step: "sent", at: 99 }).steps.sent).toEqual({ at: 2, txHash: "AA" });
});

test("a long wait for the relayer is explained", () => {
  expect(states(sent)).toEqual(["done", "done", "current", "ahead", "ahead"]);
  expect(statusOf(sent, 5_000).text).toMatch(/^Waiting for a relayer/);
  expect(statusOf(sent, 30_000).text).toMatch(/^No relayer has picked it up yet/);
});

test("a refund never shows steps that did not happen", () => {
  const settled = withProgress(sent, { step: "acknowledged", at: 9, chainId: "c", txHash: "BB", height: 1 });
  const refunded = withOutcome(settled, { requestId: "1", status: "timed_out", refunded: true });
  expect(states(refunded)).toEqual(["done", "done", "skipped", "skipped", "done"]);
  expect(statusOf(refunded, 0).label).toBe("Refunded");
});

test("a rejection warns while the envelope can still be delivered", () => {
  const outcome = { requestId: "1", status: "rejected", code: "x", message: "no", refunded: false } as const;
  const rejected = withOutcome(sent, { ...outcome, deliverableUntil: new Date(100) });
  expect(statusOf(rejected, 50)).toMatchObject({
    label: "Rejected",
    text: expect.stringContaining("still deliver"),
  });
  expect(statusOf(rejected, 150).text).not.toContain("still deliver");
});

test("what was created is found in a fresh answer and in a resumed one", () => {
  expect(executed({ proposalId: 3 }).createdPage).toBe("/proposals/3");
  expect(executed({ auction_id: 4 }).createdPage).toBe("/auctions/4");
  expect(executed(null).createdPage).toBeUndefined();
});

test("a withdrawal is not done until it is delivered", () => {
  const record = executed({ withdrawal_id: "ab" });
  expect(statusOf(record, 0).label).toBe("Under way");
  const returned = statusOf(
    { ...record, withdrawal: { id: "ab", status: "returned", reason: "rejected", at: 0 } },
    0,
  );
  expect(returned.text).toBe("Osmosis rejected the transfer. The coins are back in your private balance.");
});
