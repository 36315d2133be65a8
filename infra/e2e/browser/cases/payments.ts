import { auctions, balances, expectExecuted, keySigner } from "@sealgate/sdk";
import { expect, test } from "vitest";
import type { Site } from "../support/site.ts";

export function paymentCases(site: () => Site): void {
  test("deposit, send, withdraw to the end, and read the history", async () => {
    const [payer, payee, cashier] = await Promise.all([site().demo(4), site().demo(5), site().demo(6)]);
    const onOsmosis = async () =>
      (await cashier.gateway.walletBalances(cashier.address)).find(({ denom }) => denom === "uosmo")
        ?.amount ?? 0n;
    const { user, traffic } = await site().open("/balance");
    await user.connect(payer.name);
    await user.unlock();
    await user.fill({ Amount: "10" });
    await user.submit("Deposit");
    await user.sees(/^10 OSMO$/, user.card("Private balance"));

    await user.pick("Send");
    await user.sendBy("Through the sponsor");
    await user.fill({
      Recipient: `${payee.address.slice(0, -6)}qqqqqq`,
      Amount: "99",
      Note: "For the <i>marmalade</i>",
    });
    await user.press("Send privately");
    await user.sees(/checksum/);
    await user.fill({ Recipient: payee.address });
    await user.press("Send privately");
    await user.sees("covers 10 OSMO, not 99 OSMO, so nothing was sent");
    await user.fill({ Amount: "2.5" });
    await user.submit("Send privately");
    expect((await balances(payee.gateway).balance()).amount).toBe(2_500_000n);
    expect(traffic.holding("marmalade")).toEqual([]);

    const before = await onOsmosis();
    await user.pick("Withdraw");
    await user.fill({ "Osmosis address": cashier.address, Amount: "4" });
    await user.submit("Withdraw");
    await user.sees("The coins have arrived on Osmosis.");
    expect((await onOsmosis()) - before).toBe(4_000_000n);
    await user.sees(/^3.5 OSMO$/, user.card("Private balance"));
    for (const text of ["+10 OSMO", "−2.5 OSMO", "For the <i>marmalade</i>", "−4 OSMO"])
      await user.sees(text, user.card("History"));
    await user.audit("balance");

    await user.pick("To Secret");
    await user.fill({ "Secret address": cashier.address, Amount: "0.5" });
    await user.press("Withdraw");
    await user.sees("Enter an address on Secret");
    await user.fill({ "Secret address": keySigner("adr036", undefined, { prefix: "secret" }).address });
    await user.submit("Withdraw");
    await user.sees("The coins have arrived on Secret.");
    await user.sees(/^3 OSMO$/, user.card("Private balance"));
  });

  test("a dead channel is told before a deposit, and requests go through the sponsor", async () => {
    const { user, page } = await site().open("/balance", (blank) =>
      // The other cases need the real channel.
      blank.route(`${site().stack.network.secret.rest}/ibc/core/client/v1/client_status/*`, (route) =>
        route.fulfill({ json: { status: "Expired" }, headers: { "access-control-allow-origin": "*" } }),
      ),
    );
    await user.sees(/channel-1 on secret-devnet-1 is stopped, because its light client has expired/);
    await user.connect((await site().demo(4)).name);
    await user.sees("Nothing can be deposited");
    expect(await page.getByRole("button", { name: "Deposit", exact: true }).count()).toBe(0);
    await user.pick("Send");
    await user.sees(/free, and your address stays off the chain/);
    await user.pick("Withdraw");
    expect(await page.getByRole("radio", { name: "To Secret" }).isChecked()).toBe(true);
    await user.audit("dead-channel");
  });

  test("create an auction, bid, close it, and learn the price", async () => {
    const [seller, winner, rival] = await Promise.all([site().demo(0), site().demo(1), site().demo(2)]);
    await Promise.all(
      [winner, rival].map(async ({ gateway }) => expectExecuted(await balances(gateway).deposit("10OSMO"))),
    );
    const { user, page } = await site().open("/auctions/new");
    await user.connect(seller.name);
    await user.fill({ Title: "A signed first edition", Reserve: "1", "Open for": "20" });
    await page.getByLabel("Unit of time").selectOption("minutes");
    await user.pick("Second price");
    await user.audit("new-auction");
    await user.press("Create auction");
    await user.sees("Place a bid");

    const auctionId = Number(page.url().split("/").at(-1));
    expectExecuted(await auctions(rival.gateway).bid({ auctionId, amount: "3OSMO" }));
    await user.connect(winner.name);
    await user.unlock();
    await user.fill({ Amount: "0.5" });
    await user.press("Place sealed bid");
    await user.sees("Bid at least the reserve, 1 OSMO.");
    await user.fill({ Amount: "5" });
    await user.submit("Place sealed bid");
    await user.sees("5 OSMO", user.card("Your bid"));
    await user.audit("auction");

    await site().passMinutes(21);
    await user.submit("Close and settle");
    await user.sees("You won, and paid 3 OSMO.");
    await user.sees("Known to the winner and the seller", user.card("Result"));
    await user.audit("auction-result");
  });

  test("store, show and delete a secret", async () => {
    const { user, page, traffic } = await site().open("/secrets");
    await user.connect((await site().demo(3)).name);
    await user.unlock();
    await user.fill({ Name: "Safe", Secret: "left 31\nright 7, then hazelnut" });
    await user.submit("Seal and store");
    await user.press("Show Safe");
    await user.sees("then hazelnut", user.card("Your secrets"));
    await user.audit("secrets");
    expect(traffic.holding("hazelnut")).toEqual([]);
    expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toMatch(/hazelnut|Safe/);
    await user.press("Delete Safe");
    await user.submit("Delete it");
    await user.sees("None stored yet.");
  });
}
