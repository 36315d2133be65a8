import { readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { balances, expectExecuted, keySigner, mnemonicWallet, voting } from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { buildElectorate, publishElectorate } from "@sealgate/sdk/electorate";
import { spaces } from "@sealgate/sdk/spaces";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { chunkWith, SCRIPT_BUDGET, scriptBytes } from "../support/script-size.ts";
import { type Site, serve } from "../support/site.ts";

const RELEASED_WASM = fileURLToPath(
  new URL("../../compatibility/fixtures/0.1.0/gateway.wasm", import.meta.url),
);
const TITLE = '=1+1, "Audit"';
const TEXT = `## Why

We **need** one, as [the report](https://report.invalid/a) says. ![chart](https://tracker.invalid/c.png)

<img src="https://tracker.invalid/raw.png">

| Part | OSMO |
| --- | ---: |
| Review | 12.5 |

${"Words to fill the page. ".repeat(40)}
<!-- ${"x".repeat(1500)} -->

The last line.`;

async function downloaded(page: Page, button: string): Promise<string> {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return readFile(await file.path(), "utf8");
}

export function spaceCases(site: () => Site): void {
  test("found a space, fund it, propose a payout, vote from three accounts: it is paid with nobody closing", async () => {
    const members = await Promise.all([site().demo(0), site().demo(1), site().demo(2)]);
    const [founder, second, third] = members;
    const auditor = keySigner("adr036").address;
    const deposit = balances(founder.gateway).deposit("1500OSMO");
    const { user, page } = await site().open("/");
    await user.connect(founder.name);
    await page.getByRole("link", { name: "New space" }).click();
    await user.fill({ Name: "Hârbour" });
    await user.press("Create space");
    await user.sees("Use the letters A to Z");
    await user.fill({
      Name: "Harbour Guild",
      Description: "We keep the *harbour*.",
      "Votes are open at least": "30",
    });
    await page.getByLabel("Unit of time").selectOption("minutes");
    const buffer = Buffer.from(
      `address,weight\n${members.map(({ address }, at) => `${address},${[50, 30, 20][at]}`).join("\n")}`,
    );
    await page
      .getByLabel("List of voters")
      .setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
    await user.sees("3 voters, with a total weight of 100");
    await user.sees("A vote may be over before the members have seen it.");
    await user.sees(/too large to hide\. See “Secrecy”/);
    await user.audit("new-space");
    await user.press("Create space");
    await user.sees("Only a passed motion can change", user.card("Rules"));
    expect(new URL(page.url()).pathname).toBe("/spaces/harbour-guild");

    expectExecuted(await deposit);
    await page.getByText("Add funds").click();
    await user.sees("the amount and its time will show");
    await user.fill({ Amount: "1500" });
    await user.submit("Fund the treasury");
    await user.sees("1,500 OSMO", user.card("Treasury"));
    await user.sees("Your weight is 50.", user.card("Members"));
    await user.audit("space-funded");

    await user.connect(second.name);
    await page.getByRole("link", { name: "New proposal" }).click();
    await user.pick("A payout");
    await user.fill({
      Title: TITLE,
      Description: TEXT,
      Recipient: auditor,
      Amount: "12.5",
      "Open for": "29",
    });
    await page.getByLabel("Unit of time").selectOption("minutes");
    await user.press("Add a payout");
    const toThird = page.getByRole("group", { name: "Payout 2" });
    await toThird.getByLabel("Recipient").fill(third.address);
    await toThird.getByLabel("Amount").fill("1");
    await toThird.getByLabel("Paid to").selectOption("private");
    await user.press("Create proposal");
    await user.sees("Choose from 30 minutes to 366 days.");
    await user.fill({ "Open for": "30" });
    await user.audit("propose-payout");
    await user.press("Create proposal");

    const terms = user.card("If this passes, the space pays");
    await user.sees(auditor, terms);
    await user.sees("12.5 OSMO", terms);
    await page.getByRole("heading", { name: "Why" }).waitFor();
    await user.sees("The last line.");
    await user.sees('<img src="https://tracker.invalid/raw.png">');
    expect(await page.locator("main img").count()).toBe(0);
    await user.audit("motion");
    for (const [member, option] of [
      [second, "Yes"],
      [founder, "Yes"],
      [third, "No"],
    ] as const) {
      await user.connect(member.name);
      await user.vote(option);
    }

    await site().passMinutes(31);
    await user.sees("Arrived", user.card("Payouts"));
    expect(await founder.gateway.walletBalances(auditor)).toEqual([{ denom: "uosmo", amount: 12_500_000n }]);
    await user.audit("motion-paid");
    const [header, yes] = (await downloaded(page, "Download CSV")).split("\r\n");
    expect(header).toMatch(/^\ufeff"proposal","title","option","weight","percent"/);
    expect(yes).toMatch(/^\d+,"'=1\+1, ""Audit""","yes",,(7[5-9]|8[0-5]),5,"passed"/);
    expect(JSON.parse(await downloaded(page, "Download JSON"))).toMatchObject({
      name: TITLE,
      result: { outcome: "passed" },
      electorateCheck: { status: "verified" },
    });

    const motion = page.url();
    const crawler = { headers: { "user-agent": "Twitterbot/1.0" } };
    const [head = ""] = (await (await fetch(motion, crawler)).text()).split("</head>");
    expect(head).toContain("<title>=1+1, &quot;Audit&quot; · Sealgate</title>");
    expect(head).toContain('<meta property="og:description" content="Why: We need one, as the report says.');
    const [, picture = ""] = /property="og:image" content="([^"]+)"/.exec(head) ?? [];
    expect((await fetch(picture)).headers.get("content-type")).toBe("image/png");

    // A first load shows the text as typed, and needs no Markdown parser for that.
    const parser = await chunkWith("Infinite loop on byte");
    const passerBy = await site().open("/spaces/HARBOUR%20GUILD", (blank) =>
      blank.route(`**/${parser}`, (route) => route.abort()),
    );
    const sizes: Record<string, number> = {};
    await passerBy.user.sees("1,486.5 OSMO");
    await passerBy.user.sees("2 payouts made");
    await passerBy.page.getByRole("table", { name: "Members" }).waitFor();
    sizes.space = await scriptBytes(passerBy.page, parser);
    expect(await passerBy.page.title()).toBe("Harbour Guild · Sealgate");
    await passerBy.page.goto(motion);
    await passerBy.user.sees("Arrived");
    await passerBy.user.sees("## Why");
    sizes.motion = await scriptBytes(passerBy.page, parser);
    console.info("Gzipped script, in bytes:", sizes);
    expect(Math.max(...Object.values(sizes))).toBeLessThanOrEqual(SCRIPT_BUDGET);
  });

  test("schedule, filter and cancel; change the rules as an admin, and then only by motion", async () => {
    const [admin, stranger] = await Promise.all([site().demo(3), site().demo(4)]);
    const electorate = buildElectorate([{ address: admin.address, weight: 1n }]);
    const space = { name: "New", electorate, governance: "admins" } as const;
    expectExecuted(await spaces(admin.gateway).createSpace(space));
    await publishElectorate(site().stack.network, electorate, { space: "New" });
    const older = voting(admin.gateway).createProposal({
      space: "New",
      name: "Open now",
      payouts: [{ to: admin.address, amount: "1OSMO" }],
      durationSeconds: 86_400,
    });
    const { user, page } = await site().open("/");
    await user.connect(stranger.name);
    await page.getByRole("link", { name: "New", exact: true }).waitFor();
    expectExecuted(await older);
    await user.sees("Open now");
    await user.audit("spaces");
    await page.getByRole("link", { name: "New", exact: true }).click();
    await user.sees("could empty the treasury", user.card("Rules"));
    await page.getByRole("link", { name: "New proposal" }).click();
    await user.sees("You are not listed.");

    await user.connect(admin.name);
    await user.fill({ Title: "Opens later" });
    await user.pick("Later");
    await page.getByLabel("Opening time").fill("2020-01-01T12:00");
    await user.press("Create proposal");
    await user.sees("Choose a time that has yet to come.");
    const inAWeek = new Date((await admin.gateway.now()).getTime() + 7 * 86_400_000);
    await page.getByLabel("Opening time").fill(inAWeek.toISOString().slice(0, 16));
    await user.press("Create proposal");
    await user.sees("You may cancel it until it opens.");
    await user.audit("scheduled");
    await page.getByRole("link", { name: "New", exact: true }).first().click();
    const titles = () => user.card("Proposals").getByRole("link").allTextContents();
    await expect.poll(titles, { timeout: 30_000 }).toEqual(["Open now", "Opens later"]);
    await user.audit("space");
    await user.pick("Upcoming");
    expect(await titles()).toEqual(["Opens later"]);
    await page.getByRole("link", { name: "Opens later" }).click();
    await user.submit("Cancel the proposal");
    await user.sees(/^Cancelled$/);

    await page.goto(`${site().web.url}/spaces/n-ew/settings`);
    await user.press("Save the change");
    await user.sees("Nothing has been changed.");
    await user.sees("1 holder is too large to hide.");
    await user.pick("Only a passed motion");
    await user.fill({ "Threshold (%)": "51" });
    await user.submit("Save the change");
    await user.fill({ Title: "Raise the quorum", "Quorum (%)": "60" });
    await user.audit("amend");
    await user.press("Propose the change");
    await user.sees(/^Quorum Changes$/);
    await user.sees("Now: 33.4%");
    expect(await page.getByText("Changes", { exact: true }).count()).toBe(1);
    await user.audit("amendment");
    await page.getByRole("link", { name: "New", exact: true }).first().click();
    await user.sees(/earlier members or weaker rules.*Open now/);
    await user.audit("space-changed");
  });

  test("a change that keeps the members but gives them a false total is flagged", async () => {
    const [large, small] = await Promise.all([site().demo(4), site().demo(5)]);
    const electorate = buildElectorate([
      { address: large.address, weight: 90n },
      { address: small.address, weight: 10n },
    ]);
    expectExecuted(await spaces(small.gateway).createSpace({ name: "Uneven", electorate }));
    await publishElectorate(site().stack.network, electorate, { space: "Uneven" });
    const { settings } = await spaces(small.gateway).space("Uneven");
    const amendment = { ...settings, electorate: { ...settings.electorate, totalWeight: 10n } };
    const motion = { space: "Uneven", name: "Tidy up", durationSeconds: 86_400, amendment };
    const { proposalId } = expectExecuted(await voting(small.gateway).createProposal(motion));
    const { user } = await site().open(`/proposals/${proposalId}`);
    await user.sees(
      "but its list has 2 voters with a total weight of 100",
      user.card("If this passes, the space gets these settings"),
    );
  });

  test("on a gateway of release 0.1.0 the app opens on its proposals", async () => {
    const { network, networkFile, devnet } = site().stack;
    const { gateway } = await deployGateway({
      secret: network.secret,
      withdrawPrefix: network.source.prefix,
      wallet: await mnemonicWallet(devnet.accounts[6]?.mnemonic ?? "", { prefix: network.secret.prefix }),
      wasm: await readFile(RELEASED_WASM),
    });
    const file = join(dirname(networkFile), "released-network.json");
    await writeFile(file, JSON.stringify({ ...network, gateway }));
    const released = await serve(file);
    onTestFinished(() => released.stop());
    const { user, page } = await site().open(released.url);
    await user.sees("which has no spaces");
    await user.sees("No proposals yet");
    await page.goto(`${released.url}/spaces/new`);
    await user.sees("which has no spaces");
  });
}
