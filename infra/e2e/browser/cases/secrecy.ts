import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expectExecuted, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { deployFirstRelease } from "../../compatibility/first-release.ts";
import { OPTIONS, type Site, serve } from "../support/site.ts";

const [NORTH, SOUTH, WEST] = OPTIONS;

async function rowsOf(page: Page, table: string): Promise<string[]> {
  const rows = await page.getByRole("table", { name: table }).locator("tbody tr").allInnerTexts();
  return rows.map((row) => row.replace(/\s+/g, " ").trim());
}

export function secrecyCases(site: () => Site): void {
  test("a weighted vote shows its exposure, defaults to shares, and opens for two of three tellers", async () => {
    const people = await Promise.all([site().demo(0), site().demo(1), site().demo(2)]);
    const [large, small, absent] = people;
    const entries = people.map(({ address }, at) => ({ address, weight: [600n, 250n, 150n][at] ?? 0n }));
    const { user, page } = await site().open("/proposals/new");
    await user.connect(large.name);
    await user.fill({ Title: "Raise the fee", "Open for": "20" });
    await page.getByLabel("Unit of time").selectOption("minutes");
    await user.pick("A weighted list");
    const buffer = Buffer.from(entries.map(({ address, weight }) => `${address},${weight}\n`).join(""));
    await page
      .getByLabel("List of voters")
      .setInputFiles({ name: "voters.csv", mimeType: "text/csv", buffer });
    await user.sees(
      "Typically gives away 3 of 3 ballots",
      page.locator("label", { hasText: "Exact totals" }),
    );
    await user.sees(
      "Typically gives away 1 of 3 ballots",
      page.locator("label", { hasText: "Only the outcome" }),
    );
    await user.sees(/has 60% of the weight.*the outcome alone in 100%/);
    expect(await page.getByRole("radio", { name: "Rough shares" }).isChecked()).toBe(true);
    await user.fill({ Tellers: `${large.address}\n${large.address.toUpperCase()}` });
    await user.press("Create proposal");
    await user.sees("is listed twice");
    await user.fill({ Tellers: people.map(({ address }) => address).join("\n") });
    await user.audit("exposure");
    await user.press("Create proposal");
    await user.sees(/off by up to 5 points/, user.card("Cast your ballot"));
    await user.sees(/signed by 2 of the 3 tellers/, user.card("Cast your ballot"));
    await user.sees("with a weight of 600");
    await user.sees("You hold over half of the weight");
    await user.audit("ballot-with-tellers");
    await user.vote("Yes");
    const proposalId = Number(page.url().split("/").at(-1));
    const membership = buildElectorate(entries).membership(small.address);
    expectExecuted(await voting(small.gateway).vote({ proposalId, option: "no", membership }));

    await site().passMinutes(21);
    await user.submit("Close and count");
    await user.sees("after 2 more signatures");
    await user.fill({ "The hash from another source": "ab".repeat(32) });
    await user.press("Sign as a teller");
    await user.sees("That is not the hash");
    await user.audit("teller");
    await user.fill({ "The hash from another source": "" });
    await user.submit("Sign as a teller");
    await user.sees("after 1 more signature.");
    expect(await user.card("Result").count()).toBe(0);

    // What this browser has recorded binds it, whichever account is connected.
    await user.connect(absent.name);
    const swapRecord = (value: string) =>
      page.evaluate(
        (replacement) =>
          new Promise<string>((resolve) => {
            const opening = indexedDB.open("sealgate-teller");
            opening.onsuccess = () => {
              const reading = opening.result
                .transaction("signed", "readwrite")
                .objectStore("signed")
                .openCursor();
              reading.onsuccess = () => {
                resolve(reading.result?.value);
                reading.result?.update(replacement);
              };
            };
          }),
        value,
      );
    const recorded = await swapRecord("another tally");
    await user.press("Sign as a teller");
    await user.sees("this teller has signed another tally");
    await swapRecord(recorded);
    await user.submit("Sign as a teller");

    await user.sees("Passed", user.card("Result"));
    const tellers = await user.card("Tellers").locator(".badge").allInnerTexts();
    expect(tellers.map((text) => text.trim())).toEqual(["Signed", "Not needed", "Signed"]);
    // 600 of 850 is 70.6%.
    expect((await rowsOf(page, "Shares by option"))[0]).toMatch(/^Yes (6[6-9]|7[0-5])% ± 5$/);
    expect(await page.getByRole("table", { name: "Totals by option" }).count()).toBe(0);
    await user.audit("shares");
  });

  test("an approval vote takes several marks, and a vote may publish only its outcome", async () => {
    const [creator, other] = await Promise.all([site().demo(3), site().demo(2)]);
    const polls = voting(other.gateway);
    const terms = {
      name: "Only the winner",
      options: OPTIONS,
      durationSeconds: 1200,
      reveal: "outcome",
    } as const;
    const quiet = polls.createProposal(terms).then(expectExecuted);
    const { user, page } = await site().open("/proposals/new");
    await user.connect(creator.name);
    await user.pick("My own options");
    await user.fill({
      Title: "Which days suit you?",
      "Option names": "yes\nno\nno_with_veto\u200b",
      Tellers: "",
    });
    await user.press("Create proposal");
    await user.sees("Option 3 holds U+200B");
    await user.fill({ "Option names": OPTIONS.join("\n"), "Open for": "20" });
    await page.getByLabel("Unit of time").selectOption("minutes");
    await page.getByRole("checkbox", { name: "Let voters approve of several options" }).check();
    await user.press("Create proposal");
    await user.sees("There are no tellers.", user.card("Cast your ballot"));

    await user.unlock();
    await user.press("Cast sealed ballot");
    await user.sees("Mark at least one option");
    for (const name of [NORTH, WEST]) await page.getByRole("checkbox", { name }).check();
    await user.audit("approval");
    await user.submit("Cast sealed ballot");
    await user.sees(`${NORTH}, ${WEST}`, user.card("Your ballot"));
    const proposalId = Number(page.url().split("/").at(-1));
    const ballots = [
      polls.vote({ proposalId, options: [WEST] }),
      polls.vote({ ...(await quiet), option: SOUTH }),
    ];
    (await Promise.all(ballots)).map(expectExecuted);

    await site().passMinutes(21);
    (await Promise.all([polls.close(proposalId), polls.close((await quiet).proposalId)])).map(expectExecuted);
    await user.sees(`Chosen: ${WEST}`);
    expect(await rowsOf(page, "Totals by option")).toEqual([
      `${NORTH} 1 50%`,
      `${SOUTH} 0 0%`,
      `${WEST} 2 100%`,
    ]);
    await page.goto(new URL(`/proposals/${(await quiet).proposalId}`, page.url()).href);
    await user.sees(`Chosen: ${SOUTH}`);
    await user.sees("publishes only its outcome");
    expect(await page.getByRole("table").count()).toBe(0);
    await user.audit("outcome");
  });

  test("on a gateway of release 0.1.0 the app still votes, and warns that it leaks", async () => {
    const { stack } = site();
    const file = join(dirname(stack.networkFile), "first-release.json");
    await writeFile(file, JSON.stringify(await deployFirstRelease(stack)));
    const web = await serve(file);
    onTestFinished(() => web.stop());
    const { user } = await site().open(`${web.url}/proposals/new`);
    await user.sees("release 0.1.0, which leaks");
    await user.sees("always publishes exact totals");
    await user.connect((await site().demo(5)).name);
    await user.fill({ Title: "As before" });
    await user.press("Create proposal");
    await user.sees("can read the running totals", user.card("Cast your ballot"));
    await user.vote("Abstain");
    await user.sees("1 ballot", user.card("Details"));
    await user.audit("first-release");
  });
}
