import { expect, test } from "vitest";
import { addAuthenticator } from "../support/authenticator.ts";
import { injectEthereumWallet } from "../support/ethereum.ts";
import { injectCosmosWallet } from "../support/keplr.ts";
import { OPTIONS, type Site } from "../support/site.ts";
import { injectSolanaWallet } from "../support/solana.ts";

const [NORTH, SOUTH] = OPTIONS;

export function walletCases(site: () => Site): void {
  let proposal: Promise<string> | undefined;
  const sharedProposal = () => (proposal ??= site().propose("Which wallet votes?"));

  test("Keplr with a Ledger: suggested chain, faucet, declined signatures, a vote, and an account switch", async () => {
    const {
      user,
      page,
      extra: keplr,
    } = await site().open(await sharedProposal(), (blank) => injectCosmosWallet(blank, "keplr"));
    await user.connect(/^Keplr/);
    expect(keplr.suggestedChains).toMatchObject([{ chainId: site().stack.network.source.chainId }]);
    await user.pick(NORTH);
    await user.press("Cast sealed ballot");
    await user.sees("too few funds");
    expect(keplr.prompts).toEqual([]);
    await user.press(/^Account:/);
    await user.press("Get test tokens");
    await user.sees("Tokens sent.");
    await page.keyboard.press("Escape");

    for (const declined of ["messages", "transactions"] as const) {
      keplr.declines = declined;
      await user.press("Cast sealed ballot");
      await user.sees("declined in the wallet. Nothing was sent.");
      expect(await page.getByRole("article").count()).toBe(0);
    }
    expect(await page.getByRole("radio", { name: NORTH }).isChecked()).toBe(true);
    keplr.declines = "nothing";
    await user.submit("Cast sealed ballot");
    expect(keplr.prompts.at(-2)).toMatch(new RegExp(`^Sealgate request v1\n.*"${NORTH}: 1"`, "s"));

    await user.unlock();
    await user.sees(NORTH, user.card("Your ballot"));
    const before = await user.address();
    await keplr.switchAccount();
    await user.sees("Unlock to read your ballot.");
    expect(await user.address()).not.toBe(before);
    expect(
      await page.evaluate(() => Object.keys(sessionStorage).filter((key) => key.endsWith("/session"))),
    ).toEqual([]);
  });

  test("Leap: one signature ends the prompts, and spending stops at the cap", async () => {
    const {
      user,
      page,
      extra: leap,
    } = await site().open("/balance", (blank) => injectCosmosWallet(blank, "leap"));
    await user.connect(/^Leap/);
    await user.press("Get test tokens");
    await user.sees("Tokens sent.");
    await user.fill({ Amount: "5" });
    await user.submit("Deposit");
    const Recipient = (await site().demo(7)).address;
    const promptsToSend = async (Amount: string) => {
      const before = leap.prompts.length;
      await user.pick("Send");
      await user.fill({ Recipient, Amount });
      await user.submit("Send privately");
      return leap.prompts.length - before;
    };

    await user.unlock();
    expect(leap.prompts.at(-1)).toContain("May spend: nothing");
    await user.pick("Send");
    await user.sendBy("Through the sponsor");
    expect(await promptsToSend("1")).toBe(1);
    await user.press("Lock");
    await user.unlock("1.5");
    await page.reload();
    await user.sees(/^4 OSMO$/, user.card("Private balance"));
    expect([await promptsToSend("1"), await promptsToSend("1")]).toEqual([0, 1]);
  });

  test("an Ethereum wallet declines, votes through the sponsor, and is followed to another account", async () => {
    const { user, page, extra: wallet } = await site().open(await sharedProposal(), injectEthereumWallet);
    await user.connect(/^Ether Wallet/);
    wallet.declines = true;
    await user.pick(SOUTH);
    await user.press("Cast sealed ballot");
    await user.sees("declined in the wallet");
    wallet.declines = false;
    await user.unlock();
    await page.reload();
    await user.sees("You have not voted yet.");
    await user.vote(SOUTH);
    await user.sees(SOUTH, user.card("Your ballot"));
    expect(wallet.prompts.map((text) => text.split("\n")[0])).toEqual([
      "Sealgate request v1",
      "Sealgate grant v1",
    ]);
    await wallet.switchAccount();
    await user.sees("Unlock to read your ballot.");
  });

  test("a Solana wallet votes", async () => {
    const { user, extra: address } = await site().open(await sharedProposal(), injectSolanaWallet);
    await user.connect(/^Sol Wallet/);
    expect(await user.address()).toBe(address);
    await user.vote(SOUTH);
  });

  test("a passkey votes, and finds its account again in an emptied browser", async () => {
    const { user, page } = await site().open(await sharedProposal(), addAuthenticator);
    await user.connect("Create a passkey");
    await user.vote(NORTH);
    await page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
    await page.reload();
    await user.connect("Use one I have");
    await user.unlock();
    await user.sees(NORTH, user.card("Your ballot"));
  });

  test("a linked passkey votes as its Osmosis account, until that account revokes it", async () => {
    const owner = await site().demo(6);
    const { user, page } = await site().open(await sharedProposal(), addAuthenticator);
    await user.connect(owner.name);
    await user.press(/^Account:/);
    await page.getByText("Link a passkey", { exact: true }).click();
    await user.press("Create and link a passkey");
    await user.sees("Linked until");
    await user.audit("account");
    await page.keyboard.press("Escape");
    await user.connect(/^Linked passkey/);
    expect(await user.address()).toBe(owner.address);
    await user.vote(SOUTH);
    await user.press("Read");
    await user.sees(SOUTH, user.card("Your ballot"));

    const elsewhere = await site().open("/activity");
    await elsewhere.user.connect(owner.name);
    await elsewhere.user.press(/^Account:/);
    await elsewhere.page.getByText("Revoke access").click();
    await elsewhere.user.submit("Revoke everything");
    await user.vote(NORTH, "Refused");
    await user.sees(/revoked/, user.action);
  });
}
