import { balances, expectExecuted, mnemonicWallet, secretTransport, sponsorTransport } from "@sealgate/sdk";
import { expect, test } from "vitest";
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

  test("a withdrawal whose timeout went unreported is found in the history and recovered", async () => {
    const { network, devnet } = site().stack;
    const owner = await site().demo(5);
    const purse = balances(owner.gateway);
    const payer = await mnemonicWallet(network.accounts?.[5]?.mnemonic ?? "", {
      prefix: network.secret.prefix,
    });
    expectExecuted(await purse.deposit("9OSMO"));
    devnet.contracts.dropTimeoutCallbacks = true;
    await site().withRelayerDown(async () => {
      expectExecuted(
        await purse.withdraw({ to: owner.address, amount: "6OSMO" }, { transport: secretTransport(payer) }),
      );
      await site().passMinutes(74 * 60);
    });
    const timeouts = `${network.secret.rpc}/tx_search?query="timeout_packet.packet_src_channel='${network.secret.channel}'"`;
    const countTimeouts = async () => (await (await fetch(timeouts)).json()).result.total_count;
    await expect.poll(countTimeouts, { interval: 250, timeout: 60_000 }).toBe("1");
    const payment = { to: (await site().demo(7)).address, amount: "1uosmo" };
    const aPageOfPayments = Array.from({ length: 10 }, () =>
      purse.transfer(payment, { transport: sponsorTransport() }),
    );
    (await Promise.all(aPageOfPayments)).forEach(expectExecuted);

    const { user } = await site().open("/balance");
    await user.connect(owner.name);
    await user.unlock();
    await user.press("Older");
    await user.sees("Recover it");
    await user.audit("recovery");
    await user.submit("Recover it");
    await user.press("Newer");
    await user.sees("Withdrawal returned", user.card("History"));
    await user.sees("+6 OSMO", user.card("History"));
  });
}
