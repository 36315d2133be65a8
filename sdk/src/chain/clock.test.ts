import { afterEach, expect, it, vi } from "vitest";
import { fetchAnswering, NETWORK, statusAnswer } from "../testing/fixtures.ts";
import { chainNow, issueTime } from "./clock.ts";

const LOCAL = Date.UTC(2030, 0, 1);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it.each([
  ["the local clock when the last block is a few seconds old", -6_000, 0],
  ["the chain's when it is ahead", 20_000, 20_001],
  ["the chain's when the local clock is far ahead", -3_600_000, -3_599_999],
])("takes %s", async (_name, blockOffset, expectedOffset) => {
  vi.setSystemTime(LOCAL);
  vi.stubGlobal(
    "fetch",
    fetchAnswering(() => statusAnswer(NETWORK.secret.chainId, new Date(LOCAL + blockOffset))),
  );
  expect((await chainNow(NETWORK.secret)).getTime() - LOCAL).toBe(expectedOffset);
});

it("issues rising times, unless that would date a request too far ahead to be accepted", () => {
  const offsets = [0, 0, -5_000, 50, -600_000].map(
    (offset) => issueTime(NETWORK.secret, new Date(LOCAL + offset)).getTime() - LOCAL,
  );
  expect(offsets).toEqual([0, 1, 2, 50, -600_000]);
});

it("dates two requests in the order they were made, even if the node is slower with the first", async () => {
  const answer = fetchAnswering(() => statusAnswer(NETWORK.secret.chainId, new Date()));
  const slowly = (url) => new Promise((resolve) => setTimeout(resolve, 20)).then(() => answer(url));
  vi.stubGlobal("fetch", vi.fn(answer).mockImplementationOnce(slowly));
  const issue = async () => issueTime(NETWORK.secret, await chainNow(NETWORK.secret)).getTime();
  const [first, second] = await Promise.all([issue(), issue()]);
  expect(second).toBeGreaterThan(first);
});
