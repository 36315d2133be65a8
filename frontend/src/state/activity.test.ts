import { type Gateway, type Outcome, parseNetwork, SponsorError, type Ticket } from "@sealgate/sdk";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { networkJson } from "../testing/network.ts";
import type { Account } from "./account.ts";
import { isUnderWay } from "./action-record.ts";
import { type ActionRequest, Activity } from "./activity.ts";
import { createShelf } from "./shelf.ts";

const TEN_MINUTES = 600_000;
const EXECUTED: Outcome = { requestId: "1", status: "executed", data: null, deliveredByOther: true };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A browser in which one payment gets its ticket and then ends as `end` says. */
async function pay(end: (rejected: Outcome) => Promise<Outcome>) {
  const items: Record<string, string> = {};
  const storage: Storage = Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => Reflect.set(items, key, value),
  });
  const shelf = createShelf(parseNetwork(networkJson), () => storage);
  const resume = vi.fn(async (): Promise<Outcome> => EXECUTED);
  const gateway = { with: vi.fn(), now: async () => new Date(), resume } as unknown as Gateway;
  const store = { getState: () => ({ wallet: { account: "someone" } }) };
  const account = { signerFor: vi.fn(), store } as unknown as Account;
  const open = () => {
    const activity = new Activity({ gateway, account, lasting: shelf, tab: shelf, onChange: vi.fn() });
    activity.restore();
    return activity;
  };
  const deliverableUntil = new Date(Date.now() + TEN_MINUTES);
  const rejected: Outcome = {
    requestId: "1",
    status: "rejected",
    code: "x",
    message: "no",
    refunded: false,
    deliverableUntil,
  };
  const send: ActionRequest["send"] = async (_gateway, { onProgress, onTicket }) => {
    onProgress?.({ step: "signed", requestId: "1", text: "text", at: 0 });
    await onTicket?.({ expires: deliverableUntil.toISOString() } as Ticket);
    return end(rejected);
  };
  const activity = open();
  const id = await activity.start({ action: "transfer", title: "Pay", summary: "", send }, "sponsor", "/");
  return { resume, rejected, reload: open, record: () => activity.store.getState().records[id] };
}

test("a rejected payment that somebody delivers after all ends as done", async () => {
  const { record, resume } = await pay(async (rejected) => rejected);
  await vi.advanceTimersByTimeAsync(TEN_MINUTES);
  expect(resume).not.toHaveBeenCalled();
  expect(record()).toSatisfy(isUnderWay);
  await vi.advanceTimersByTimeAsync(TEN_MINUTES);
  expect(record()?.ending).toEqual({ status: "executed" });
});

test("a rejection is final once the gateway has been asked after the expiry", async () => {
  const { record, resume, rejected, reload } = await pay(async (outcome) => outcome);
  resume.mockResolvedValue(rejected);
  await vi.advanceTimersByTimeAsync(2 * TEN_MINUTES);
  expect(record()?.ending).toMatchObject({ status: "rejected", final: true });
  reload();
  await vi.advanceTimersByTimeAsync(TEN_MINUTES);
  expect(resume).toHaveBeenCalledTimes(1);
});

test("a payment that the sponsor saw and declined is kept, and a reload does not send it", async () => {
  const { record, resume, reload } = await pay(() => Promise.reject(new SponsorError("budget_exhausted")));
  expect(record()?.interruption).toContain("budget exhausted");
  reload();
  expect(resume).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(TEN_MINUTES);
  reload();
  expect(resume).toHaveBeenCalledTimes(1);
});
