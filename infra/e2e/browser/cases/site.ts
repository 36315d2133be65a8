import { readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BUILD, SCRIPT_BUDGET, scriptBytes } from "../support/script-size.ts";
import { type Site, serve } from "../support/site.ts";

/** What each route shows once it has everything that it needs. */
const ROUTES = {
  "/": /No spaces yet|proposals?$/,
  "/spaces/new": "No account connected",
  "/spaces/nobody": "No such space",
  "/proposals": /No proposals yet|ballots?$/,
  "/proposals/new": "Connect to continue",
  "/proposals/999": "No such proposal",
  "/auctions": /No auctions yet|bidders?$/,
  "/auctions/new": "Connect to continue",
  "/auctions/999": "No such auction",
  "/balance": "No account connected",
  "/secrets": "No account connected",
  "/activity": "No account connected",
};

export function siteCases(site: () => Site): void {
  test("every route loads at most 250 kB of gzipped script before it shows its data", async () => {
    const { user, page } = await site().open("/nowhere");
    await user.sees("Nothing here");
    const sizes: Record<string, number> = {};
    for (const [path, ready] of Object.entries(ROUTES)) {
      await page.goto(site().web.url + path);
      await user.sees(ready);
      sizes[path] = await scriptBytes(page);
    }
    console.info("Gzipped script, in bytes:", sizes);
    expect(Math.min(...Object.values(sizes))).toBeGreaterThan(100_000);
    expect(Math.max(...Object.values(sizes))).toBeLessThanOrEqual(SCRIPT_BUDGET);
  });

  test("it works by keyboard, says that it is a simulator, and keeps the chosen theme", async () => {
    const { user, page } = await site().open("/balance");
    await user.sees("simulator with no enclave");
    await user.sees("No account connected");
    await user.audit("not-connected");
    for (const key of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
    await user.sees("Demo accounts", user.dialog);
    await user.audit("connect");
    await page.keyboard.press("Escape");
    await expect.poll(() => page.locator(":focus").textContent()).toBe("Connect an account");

    await user.press("Switch between light and dark");
    await page.reload();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe("dark");
  });

  test("the policy stops a handler that got into the page", async () => {
    const { page, traffic } = await site().open("/activity");
    await page.evaluate(() =>
      document.body.insertAdjacentHTML("beforeend", `<img src="data:," onerror="document.title='hit'">`),
    );
    await expect.poll(() => traffic.violations, { timeout: 30_000 }).toHaveLength(1);
    expect(traffic.violations.pop()).toMatch(/^script-src/);
    expect(await page.title()).not.toBe("hit");
  });

  test("a node that does not answer is reported, and the page recovers", async () => {
    const nodes = `${site().stack.network.secret.rest}/**`;
    const { user, page } = await site().open("/auctions", (blank) =>
      blank.route(nodes, (route) => route.abort()),
    );
    await user.sees("Could not load the auctions");
    await user.audit("unreachable");
    await page.unroute(nodes);
    await user.sees(ROUTES["/auctions"]);
  });

  test("the same build serves another network, with no demo key anywhere", async () => {
    const { network, networkFile } = site().stack;
    const file = join(dirname(networkFile), "real-network.json");
    await writeFile(file, JSON.stringify({ ...network, simulator: undefined }));
    const other = await serve(file);
    onTestFinished(() => other.stop());

    const mnemonic = network.accounts?.[0]?.mnemonic ?? "";
    const [simulated, real] = await Promise.all([fetch(site().web.url), fetch(other.url)]);
    expect(await simulated.text()).toContain(mnemonic);
    expect(await real.text()).not.toMatch(new RegExp(`${mnemonic}|no enclave`));
    const policies = [simulated, real].map(({ headers }) => headers.get("content-security-policy"));
    expect(policies[0]).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';/);
    expect(policies[0]).not.toBe(policies[1]);
    for (const entry of await readdir(join(BUILD, "static"), { recursive: true, withFileTypes: true })) {
      if (entry.isFile())
        expect((await readFile(join(entry.parentPath, entry.name))).includes(mnemonic), entry.name).toBe(
          false,
        );
    }

    await writeFile(file, "{");
    expect(await (await fetch(other.url)).text()).toContain("No network is set up");
  });
}
