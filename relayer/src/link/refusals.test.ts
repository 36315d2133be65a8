import { expect, it } from "vitest";
import { UnexplainedRefusals } from "./refusals.ts";
import type { TransitMessage } from "./transit-message.ts";

const message = () => ({ maxBatch: Infinity, notBefore: 0, failedTxs: 0 }) as TransitMessage;

it("blames nothing while the chain takes nothing, and batches again when it does", () => {
  const [refusals, one, other] = [new UnexplainedRefusals(), message(), message()];
  refusals.refused([one, other], 1);
  for (let height = 2; height < 100; height++) expect(refusals.refused([one], height)).toBeUndefined();
  expect([one.maxBatch, other.maxBatch, one.notBefore]).toEqual([1, 1, 99 + 16]);
  refusals.acceptedOne();
  expect([one.maxBatch, other.maxBatch]).toEqual([Infinity, Infinity]);
});

it("blames a message that is refused again and again while others are taken", () => {
  const [refusals, poison] = [new UnexplainedRefusals(), message()];
  const verdicts = [1, 2, 3, 4].map((height) => {
    const blamed = refusals.refused([poison], height);
    refusals.acceptedOne();
    return blamed;
  });
  expect(verdicts).toEqual([undefined, undefined, undefined, poison]);
  expect(poison.maxBatch).toBe(1);
});
