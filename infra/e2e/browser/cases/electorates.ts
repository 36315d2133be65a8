import { readFile } from "node:fs/promises";
import { expectExecuted, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { expect, test } from "vitest";
import { ROOT } from "../../support/command.ts";
import type { Site } from "../support/site.ts";

export function electorateCases(site: () => Site): void {
  test("a vote is made from a staking snapshot, and a voter in a fresh profile needs no file", async () => {
    const [organiser, voter, outsider] = await Promise.all([site().demo(0), site().demo(1), site().demo(7)]);
    // As on a real node, the page is not shown the header with the height.
    const { user, page, traffic } = await site().open("/proposals/new", (opening) =>
      opening.context().route("**/cosmos/staking/**", async (route) => {
        const headers = { "access-control-allow-origin": "*" };
        await route.fulfill({ response: await route.fetch(), headers });
      }),
    );
    await user.connect(organiser.name);
    await user.fill({ Title: "Raise the commission cap" });
    await user.pick("A weighted list");
    await user.pick("Stakers");
    await user.fill({ "Least weight": "500000000" });
    await user.press("Take snapshot");
    await user.sees("4 voters, with a total weight of 2,980,000,000");
    await user.sees("Left out 2 accounts that cannot sign");
    await user.audit("snapshot");
    await user.press("Create proposal");
    await user.sees("with a weight of 990,000,000.");
    expect(traffic.requests.join()).toContain("Query/ValidatorDelegations");

    const fresh = await site().open(page.url());
    await fresh.user.connect(voter.name);
    await fresh.user.sees("with a weight of 890,000,000.");
    await fresh.user.vote("Yes");
    await fresh.user.sees("1 of 4 voters");
    await fresh.user.press("Check against the chain");
    await fresh.user.sees("The chain gives this very electorate.");
    await fresh.user.connect(outsider.name);
    await fresh.user.sees("You are not listed.");
    const toClerk = fresh.traffic.requests.filter((request) =>
      request.startsWith(`${site().stack.clerk?.url}/`),
    );
    expect(toClerk).toEqual([expect.stringMatching(/^\S+\/electorates\/[0-9a-f]{64}\.bin\n/)]);
  });

  test("an export is read through the column picker, and a failed upload is repeated", async () => {
    const [organiser, voter] = await Promise.all([site().demo(2), site().demo(3)]);
    const { user, page } = await site().open("/proposals/new");
    const choose = (name: string, buffer: Buffer) =>
      page.getByLabel("List of voters").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
    await user.connect(organiser.name);
    await user.fill({ Title: "Share out the fees" });
    await user.pick("A weighted list");
    await choose("voters.xlsx", await readFile(`${ROOT}sdk/src/testing/electorates/voters.xlsx`));
    await user.sees("3 voters, with a total weight of 723");

    const rows = [`${organiser.address},1.25,9`, `${voter.address},2,9`, `${voter.address},0.5,9`];
    await choose("export.csv", Buffer.from(`Holder,Locked,Earned\n${rows.join("\n")}`));
    await user.sees('it could be "Locked" or "Earned"');
    await page.getByLabel("Weights' column").selectOption("Locked");
    await user.sees("is not a whole number");
    await user.audit("column-picker");
    await page.getByLabel("Decimals", { exact: true }).selectOption("2");
    await page.getByRole("checkbox", { name: "Add up repeated accounts" }).check();
    await user.sees("2 voters, with a total weight of 375");
    const [download] = await Promise.all([page.waitForEvent("download"), user.press("Download the list")]);
    expect(await readFile(await download.path(), "utf8")).toBe(
      `address,weight\n${organiser.address},125\n${voter.address},250\n`,
    );

    const full = { error: { code: "quota_exceeded", message: "the clerk has no room for another list" } };
    await page.route("**/electorates/*", (route) =>
      route.fulfill({ status: 507, json: full, headers: { "access-control-allow-origin": "*" } }),
    );
    await user.press("Create proposal");
    await user.sees("no room for another list");
    await page.unrouteAll();
    await user.press("Publish the list");
    await page.getByRole("button", { name: "Publish the list" }).waitFor({ state: "detached" });
    const fresh = await site().open(page.url());
    await fresh.user.connect(voter.name);
    await fresh.user.sees("with a weight of 250.");
  });

  test("a false total is flagged and takes no ballot, with a file that release 0.1.0 stored", async () => {
    const [large, small, organiser] = await Promise.all([site().demo(4), site().demo(5), site().demo(7)]);
    const list = buildElectorate([
      { address: large.address, weight: 90n },
      { address: small.address, weight: 10n },
    ]);
    const proposal = { name: "Rigged", durationSeconds: 86_400, electorate: { ...list, totalWeight: 10n } };
    const { proposalId } = expectExecuted(await voting(organiser.gateway).createProposal(proposal));
    const { user, page } = await site().open(`/proposals/${proposalId}`);
    await user.connect(small.name);
    await user.sees("The list of voters has not been published.");
    await page.evaluate(
      ([key, text]) =>
        new Promise((resolve) => {
          const opening = indexedDB.open("keyval-store");
          opening.onsuccess = () => {
            const writing = opening.result.transaction("keyval", "readwrite");
            writing.objectStore("keyval").put(new TextEncoder().encode(text).buffer, key);
            writing.oncomplete = () => resolve(undefined);
          };
        }),
      [`sealgate/v1/electorate/${list.root}`, `Wallet;Votes\r\n${large.address};90\r\n${small.address};10`],
    );
    await page.reload();
    await user.sees("but its list has 2 voters with a total weight of 100");
    await user.sees("No ballot is sent from here");
    expect(await page.getByRole("button", { name: "Cast sealed ballot" }).count()).toBe(0);
  });
}
