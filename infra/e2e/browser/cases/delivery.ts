import { test } from "vitest";
import { OPTIONS, type Site } from "../support/site.ts";

const [NORTH, SOUTH] = OPTIONS;

export function deliveryCases(site: () => Site): void {
  test("with the relayer down, a vote survives a reload in mid-flight and arrives when it is back", async () => {
    const { user, page } = await site().open(await site().propose("Does it survive?"));
    await user.connect((await site().demo(0)).name);
    await site().withRelayerDown(async () => {
      await user.vote(NORTH, "Under way");
      await user.sees("Waiting for a relayer", user.action);
      await page.reload();
      await user.sees("Waiting for a relayer", user.action);
      await user.sendBy("Through the sponsor");
      await user.vote(SOUTH, "Not confirmed");
      await user.goTo("Activity");
      await user.audit("activity");
    });
    await user.sees(/^Done$/, page.getByRole("article").last());
    await user.press("Try again");
    await user.sees(/^Done$/, user.action);
    await user.action.getByRole("link").click();
    await user.unlock();
    await user.sees(SOUTH, user.card("Your ballot"));
  });

  test("a deposit that nobody relays in time ends as refunded", async () => {
    const { user } = await site().open("/balance");
    await user.connect((await site().demo(3)).name);
    await site().withRelayerDown(async () => {
      await user.fill({ Amount: "7" });
      await user.submit("Deposit", "Under way");
      await user.sees("Waiting for a relayer", user.action);
      await site().passMinutes(11);
    });
    await user.sees(/^Refunded$/, user.action);
    await user.sees("Your coins are back on Osmosis", user.action);
  });
}
