import {
  balances,
  expectExecuted,
  mnemonicWallet,
  type Network,
  secretTransport,
  sponsorTransport,
  voting,
} from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { spaces } from "@sealgate/sdk/spaces";
import { expect, test } from "vitest";
import { OPTIONS, type Site } from "../support/site.ts";

const [NORTH, SOUTH] = OPTIONS;
const PATIENTLY = { interval: 250, timeout: 60_000 };

async function countTimeouts({ secret }: Network): Promise<number> {
  const search = `${secret.rpc}/tx_search?query="timeout_packet.packet_src_channel='${secret.channel}'"`;
  return Number((await (await fetch(search)).json()).result.total_count);
}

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
    await expect.poll(() => countTimeouts(network), PATIENTLY).toBe(1);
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

  test("a payout whose timeout went unreported is recovered on its motion's page", async () => {
    const { network, devnet } = site().stack;
    const [founder, timeoutsBefore] = await Promise.all([site().demo(6), countTimeouts(network)]);
    const payer = await mnemonicWallet(network.accounts?.[6]?.mnemonic ?? "", {
      prefix: network.secret.prefix,
    });
    const direct = founder.gateway.with({ transport: secretTransport(payer) });
    const electorate = buildElectorate([{ address: founder.address, weight: 1n }]);
    const space = { name: "Unlucky", electorate, minDurationSeconds: 600, tellers: [] };
    expectExecuted(await balances(founder.gateway).deposit("4OSMO"));
    expectExecuted(await spaces(direct).createSpace(space));
    expectExecuted(await spaces(direct).fund(space.name, "4OSMO"));
    const payouts = [{ to: founder.address, amount: "4OSMO", withdraw: true }];
    const { proposalId } = expectExecuted(
      await voting(direct).createProposal({ space: space.name, name: "Pay", payouts, durationSeconds: 600 }),
    );
    const membership = electorate.membership(founder.address);
    expectExecuted(await voting(direct).vote({ proposalId, option: "yes", membership }));
    devnet.contracts.dropTimeoutCallbacks = true;
    await site().withRelayerDown(async () => {
      await site().passMinutes(11);
      const enactment = async () => (await voting(direct).proposal(proposalId))?.enactment?.status;
      await expect.poll(enactment, PATIENTLY).toBe("enacted");
      await site().passMinutes(74 * 60);
    });
    await expect.poll(() => countTimeouts(network), PATIENTLY).toBe(timeoutsBefore + 1);

    const { user } = await site().open(`/proposals/${proposalId}`);
    await user.connect(founder.name);
    await user.sees("Recover it");
    await user.audit("payout-recovery");
    await user.submit("Recover it");
    await user.sees("Came back to the treasury", user.card("Payouts"));
  });
}
