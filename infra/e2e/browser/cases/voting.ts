import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { BALLOT_MARK, OPTIONS, type Site } from "../support/site.ts";
import { secrecyCases } from "./secrecy.ts";

const [NORTH, SOUTH, WEST] = OPTIONS;

function upload(page: Page, buffer: Buffer): Promise<void> {
  return page
    .getByLabel("List of voters")
    .setInputFiles({ name: "voters.csv", mimeType: "text/csv", buffer });
}

function storedText(page: Page): Promise<string> {
  return page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
}

export function votingCases(site: () => Site): void {
  test("create, vote from three accounts, change a vote, close, and read the chart", async () => {
    const [first, second, third] = await Promise.all([site().demo(0), site().demo(1), site().demo(2)]);
    const { user, page, traffic } = await site().open("/proposals/new");
    await user.connect(first.name);
    await user.press("Create proposal");
    await user.sees("Fill this in.");
    await user.pick("My own options");
    await user.fill({ Title: "Where do we meet?", "Option names": OPTIONS.join("\n"), "Open for": "30" });
    await page.getByLabel("Unit of time").selectOption("minutes");
    await user.press("Create proposal");
    await user.sees(/Open · (29|30) min/);

    await user.unlock();
    await user.sees("You have not voted yet.");
    await user.vote(SOUTH);
    await user.vote(NORTH);
    await user.sees(NORTH, user.card("Your ballot"));
    const steps = user.action.getByRole("listitem");
    expect(await steps.locator("strong").allTextContents()).toEqual(
      ["Signed and sealed", "Sent on Osmosis", "Relayed", "Executed on Secret", "Acknowledged"].map(
        (step) => `${step}: done`,
      ),
    );
    expect(await steps.locator("time").count()).toBe(5);
    const hash = await steps.nth(1).locator("code").getAttribute("title");
    const onChain = await (await fetch(`${site().stack.network.source.rpc}/tx?hash=0x${hash}`)).json();
    const memo = await user.action
      .getByRole("figure", { name: "The transfer's memo" })
      .locator("pre")
      .evaluate((bytes) => bytes.textContent);
    expect(Buffer.from(onChain.result.tx, "base64").toString()).toContain(memo);
    await user.sees(
      `"marks":["${NORTH}: 1","${SOUTH}: 0","${WEST}: 0"]`,
      user.action.getByRole("figure", { name: "The signed text" }),
    );
    await user.audit("proposal");

    expect(await storedText(page)).toContain(BALLOT_MARK);
    await user.press("Lock");
    await user.sees("This browser forgot the contents");
    await user.sees("Unlock to read your ballot.");
    expect(await storedText(page)).not.toContain(BALLOT_MARK);

    await user.connect(second.name);
    await user.vote(NORTH);
    await user.connect(third.name);
    await user.sendBy("Through the sponsor");
    await user.vote(WEST);
    await user.sees("3 ballots", user.card("Details"));

    await site().passMinutes(31);
    await user.submit("Close and count");
    await user.sees(`Chosen: ${NORTH}`);
    await user.sees(/the clerk\s+Signed/, user.card("Tellers"));
    const rows = await page
      .getByRole("table", { name: "Totals by option" })
      .locator("tbody tr")
      .allInnerTexts();
    expect(rows.map((row) => row.replace(/\s+/g, " ").trim())).toEqual([
      `${NORTH} 2 66.7%`,
      `${SOUTH} 0 0%`,
      `${WEST} 1 33.3%`,
    ]);
    await user.audit("result");

    // The search for ballots sees through a transaction's encoding, and has frames to look at.
    expect(traffic.holding(memo)).not.toEqual([]);
    expect(traffic.frames).not.toEqual([]);
  });

  test("an electorate is previewed with its errors, and a voter's copy is checked and remembered", async () => {
    const [creator, voter, outsider] = await Promise.all([site().demo(0), site().demo(1), site().demo(2)]);
    const list = (weight: number) =>
      Buffer.from(
        `\ufeffAddress;Weight\r\n${creator.address};3\r\n${voter.address.toUpperCase()};${weight}\r\n`,
        "utf16le",
      );
    const { user, page } = await site().open("/proposals/new");
    await user.connect(creator.name);
    await user.fill({ Title: "Adopt the budget" });
    await user.pick("A weighted list");
    await upload(
      page,
      Buffer.from(`address,weight\n${creator.address},1\n${voter.address}x,2\n${creator.address},3\n`),
    );
    await user.sees("Line 3:");
    await user.sees("Line 4:");
    await page.getByText("Rules", { exact: true }).click();
    await user.fill({ "Quorum (%)": "66.67" });
    await user.audit("new-proposal");
    await upload(page, list(7));
    await user.sees("2 voters, with a total weight of 10");
    await page.getByRole("checkbox", { name: /^Publish the list/ }).uncheck();
    await user.press("Create proposal");
    await user.sees("You are on the list, with a weight of 3.");
    await user.sees("66.67%", user.card("Details"));

    const other = await site().open(page.url());
    await other.user.connect(voter.name);
    await upload(other.page, list(8));
    await other.user.sees("This is not the proposal's list");
    await upload(other.page, list(7));
    await other.user.sees("with a weight of 7.");
    await other.page.reload();
    await other.user.vote("No with veto");
    await other.user.sees("1 of 2 voters");
    await other.user.connect(outsider.name);
    await other.user.sees("This account is not on the list of voters.");
  });

  secrecyCases(site);

  test("markup in a title stays text", async () => {
    const title = `<img src=x onerror="document.title='hit'"><script>alert(1)</script> & ${"w".repeat(50)}`;
    const { user, page } = await site().open("/proposals/new");
    await user.connect((await site().demo(3)).name);
    await user.fill({ Title: title, Description: "<b>bold</b>\n<a href='/'>link</a>" });
    await user.press("Create proposal");
    await page.getByRole("heading", { level: 1, name: title, exact: true }).waitFor();
    await user.sees("<b>bold</b>");
    await user.goTo("Proposals");
    await page.getByRole("link", { name: title, exact: true }).waitFor();
    expect(await page.locator("main :is(img, script, b)").count()).toBe(0);
    await user.audit("proposals");
  });
}
