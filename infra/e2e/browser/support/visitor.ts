import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

const WIDE = { width: 1280, height: 900 };
const NARROW = { width: 375, height: 740 };

/** One person in one browser, who finds things by their role and name as a screen reader would. */
export class Visitor {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get dialog(): Locator {
    return this.page.getByRole("dialog");
  }

  /** The newest action's card. */
  get action(): Locator {
    return this.page.getByRole("article").first();
  }

  card(name: string): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  async press(name: string | RegExp, within: Locator | Page = this.page): Promise<void> {
    await within.getByRole("button", { name, exact: true }).first().click();
  }

  async pick(name: string): Promise<void> {
    await this.page.getByRole("radio", { name, exact: true }).check();
  }

  async fill(fields: Record<string, string>): Promise<void> {
    for (const [name, value] of Object.entries(fields)) {
      await this.page.getByRole("textbox", { name, exact: true }).fill(value);
    }
  }

  async sees(text: string | RegExp, within: Locator | Page = this.page): Promise<void> {
    try {
      await within.getByText(text).filter({ visible: true }).first().waitFor();
    } catch (cause) {
      throw new Error(
        `Expected ${text}, but the page shows:\n${await this.page.locator("body").ariaSnapshot()}`,
        { cause },
      );
    }
  }

  async goTo(section: string): Promise<void> {
    await this.page.getByRole("navigation").getByRole("link", { name: section }).click();
    await this.page.getByRole("heading", { level: 1, name: section }).waitFor();
  }

  /** Connects the option with this name, or switches to it. */
  async connect(option: string | RegExp): Promise<void> {
    await this.page
      .getByRole("banner")
      .getByRole("button", { name: /^(Connect$|Account:)/, disabled: false })
      .click();
    const title = await this.dialog.getByRole("heading", { level: 2 }).textContent();
    if (title === "Your account") await this.press("Switch account");
    await this.press(option, this.dialog);
    await this.dialog.waitFor({ state: "detached" });
  }

  async address(): Promise<string> {
    await this.press(/^Account:/);
    const address = await this.dialog.locator("code").getAttribute("title");
    await this.page.keyboard.press("Escape");
    return address ?? "";
  }

  async unlock(cap?: string): Promise<void> {
    await this.press("Unlock");
    if (cap) await this.fill({ "Spending cap": cap });
    await this.press("Sign and unlock");
    await this.dialog.waitFor({ state: "detached" });
  }

  async sendBy(route: "Over IBC" | "Through the sponsor"): Promise<void> {
    const summary = this.page.locator("summary", { hasText: /^(Over IBC|Through the sponsor)/ });
    await summary.click();
    await this.pick(route);
    await summary.click();
  }

  /** Submits a form, and waits until the action that it starts has this status. */
  async submit(button: string, status = "Done"): Promise<void> {
    const previous = await this.page
      .getByRole("article")
      .evaluateAll((cards) => cards.map((card) => card.dataset.action));
    await this.press(button);
    const isNew = previous.map((id) => `:not([data-action="${id}"])`).join("");
    await this.sees(new RegExp(`^${status}$`), this.page.locator(`article${isNew}`).getByRole("status"));
  }

  async vote(option: string, status = "Done"): Promise<void> {
    await this.pick(option);
    await this.submit("Cast sealed ballot", status);
  }

  /** Holds the screen to axe, wide and light, then narrow and dark, where it must not scroll sideways. */
  async audit(screen: string): Promise<void> {
    const { page } = this;
    if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
    for (const [colorScheme, size] of [
      ["dark", NARROW],
      ["light", WIDE],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(size);
      const findings = await page.evaluate(async () => {
        const { violations } = await (Reflect.get(window, "axe") as typeof axe).run({
          resultTypes: ["violations"],
        });
        const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
        const overflow = document.documentElement.scrollWidth > window.innerWidth ? ["scrolls sideways"] : [];
        return [
          ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          ...overflow,
        ];
      });
      expect.soft(findings, `${screen}, ${colorScheme}`).toEqual([]);
      const folder = process.env.SEALGATE_SCREENSHOTS;
      if (folder) await page.evaluate(() => window.scrollTo(0, 0));
      if (folder)
        await page.screenshot({
          path: `${folder}/${size.width}-${screen}.png`,
          fullPage: (await this.dialog.count()) === 0,
        });
    }
  }
}
