// A sponsor may be busy, forgetful, gone or lying. The gateway's stored receipt decides.
import { afterEach, expect, it, vi } from "vitest";
import { NETWORK, statusAnswer } from "../testing/fixtures.ts";
import { followSponsor } from "./follow-sponsor.ts";

const route = { via: "sponsor", url: "http://sponsor.invalid", envelope: { sealed: {} }, id: "ab" };
const REFUSAL = { request_id: "01", status: "refused", code: "closed", message: "too late" };
const json = (body, init) => () => Response.json(body, init);

/** `answers` are the sponsor's, in order; the last one repeats. */
function follow(answers, { stored, expired = false, id = route.id } = {}) {
  const requests = [];
  const time = new Date();
  vi.stubGlobal(
    "WebSocket",
    class {
      close = vi.fn();
    },
  );
  vi.stubGlobal("fetch", async (url, { method = "GET" }) => {
    if (url === NETWORK.secret.rpc) return Response.json(statusAnswer(NETWORK.secret.chainId, time));
    if (url.startsWith(NETWORK.secret.rest)) return Response.json({ block: { header: { time } } });
    return (answers[requests.push(method) - 1] ?? answers.at(-1))();
  });
  const tracker = {
    network: NETWORK,
    expires: new Date(time.getTime() + (expired ? -1 : 60_000)),
    report: vi.fn(),
    storedReceipt: async () => stored,
    openReceipt: (data) => (data.length === 1 ? REFUSAL : undefined),
  };
  return { requests, ending: followSponsor(tracker, { ...route, id: id ?? undefined }) };
}

function wavering() {
  let turn = 0;
  return () => Response.json({ status: ["queued", "submitted"][turn++ % 2] });
}

afterEach(() => vi.unstubAllGlobals());

it("posts the envelope again to a sponsor that has lost it", async () => {
  const answers = [
    json({}, { status: 404 }),
    json({ id: "ab" }),
    json({ status: "delivered", receipt: "AA==" }),
  ];
  const { requests, ending } = follow(answers);
  expect(await ending).toMatchObject({ status: "refused", code: "closed", deliveredByOther: false });
  expect(requests).toEqual(["GET", "POST", "GET"]);
});

it.each([
  ["claims a delivery with a receipt that does not open", json({ status: "delivered", receipt: "AAAA" })],
  ["never moves", json({ status: "queued" })],
  ["goes back and forth", wavering()],
  ["is gone", () => Promise.reject(new Error("refused"))],
])("promise 7: asks the gateway when the sponsor %s", async (_name, answer) => {
  expect(await follow([answer], { stored: REFUSAL }).ending).toMatchObject({
    status: "refused",
    code: "closed",
  });
  expect(await follow([answer], { expired: true }).ending).toEqual({ status: "timed_out", refunded: false });
});

it("promise 7: does not believe in a failure when the gateway has a receipt", async () => {
  const failed = json({ status: "failed", error: "out of gas" });
  expect(await follow([failed], { stored: REFUSAL }).ending).toMatchObject({ status: "refused" });
  expect(await follow([failed]).ending).toMatchObject({
    status: "rejected",
    code: "not_delivered",
    message: "out of gas",
  });
});

it("passes on why the sponsor will not take an envelope, and for how long", async () => {
  const limited = json({ error: { code: "rate_limited" } }, { status: 429, headers: { "retry-after": "7" } });
  await expect(follow([limited], { id: null }).ending).rejects.toMatchObject({
    name: "SponsorError",
    reason: "rate_limited",
    retryAfterSeconds: 7,
    advice: expect.stringMatching(/^Try again in 7 s, or send it over IBC\. .* could still deliver/),
  });
});
