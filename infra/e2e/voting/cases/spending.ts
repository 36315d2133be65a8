import { auctions, balances, createSession, expectExecuted, keySigner } from "@sealgate/sdk";
import { expect, it, vi } from "vitest";
import { user } from "../world.ts";

const UNSENT = { status: "refused", code: "insufficient_funds", unsent: true };

export function spendingCases(): void {
  it("a payment that the balance does not cover is refused unsigned, where it can be read with no prompt", async () => {
    const key = keySigner("adr036");
    const sign = vi.fn(key.sign);
    const [local, wallet] = [user(key), user({ ...key, sign })];
    const payment = { to: user().address, amount: "5uscrt" };
    const onProgress = vi.fn();
    expect(await balances(local).transfer(payment, { onProgress })).toMatchObject(UNSENT);
    expect(await balances(local).withdraw(payment, { onProgress })).toMatchObject(UNSENT);
    const [reading, blind] = await Promise.all([
      createSession(local, { queries: ["balance"] }),
      createSession(local, { actions: ["transfer"], spend: ["9uscrt"] }),
    ]);
    expect(await balances(wallet).transfer(payment, { checkBalance: reading })).toMatchObject(UNSENT);
    expect([onProgress.mock.calls, sign.mock.calls]).toEqual([[], []]);

    const sent = await Promise.all([
      balances(wallet).transfer(payment),
      balances(user(blind)).transfer(payment),
      balances(local).transfer(payment, { checkBalance: false }),
    ]);
    for (const outcome of sent) {
      expect(outcome).toMatchObject({ code: "insufficient_funds" });
      expect(outcome).not.toHaveProperty("unsent");
    }
    expect(sign).toHaveBeenCalledOnce();
  });

  it("coins on their way, coins that travel along and an earlier bid all count, and other payments count against", async () => {
    const lot = { name: "Lamp", pricing: "first_price", denom: "uscrt", durationSeconds: 3600 } as const;
    const { auctionId } = expectExecuted(await auctions(user()).createAuction(lot));
    const bidder = user();
    const bid = (amount: number, options = {}) =>
      auctions(bidder).bid({ auctionId, amount: `${amount}uscrt` }, options);
    (await Promise.all([balances(bidder).deposit("100uscrt"), bid(70)])).map(expectExecuted);
    expectExecuted(await bid(90));
    expect(await bid(101)).toMatchObject(UNSENT);
    expectExecuted(await bid(101, { funds: "11uscrt" }));

    const pay = () => balances(bidder).transfer({ to: user().address, amount: "6uscrt" });
    expect(await Promise.all([pay(), pay()])).toMatchObject([{ status: "executed" }, UNSENT]);
  });
}
