import { type Stack, startStack } from "@sealgate/cli";
import { freePort } from "@sealgate/cli/ports";
import { ensureWebBuild, startWebApp, type WebApp } from "@sealgate/cli/web";
import { loadConfig, startRelayer } from "@sealgate/relayer";
import { connect, expectExecuted, type Gateway, ibcTransport, mnemonicWallet, voting } from "@sealgate/sdk";
import { type Browser, chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { Traffic } from "./traffic.ts";
import { Visitor } from "./visitor.ts";

const QUIET_BROWSER = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const PATIENCE_MS = 30_000;

/** Every option that the tests vote for has this word in it, so that it can be looked for in the traffic. */
export const BALLOT_MARK = "Quillwort";
export const OPTIONS = [`North ${BALLOT_MARK}`, `South ${BALLOT_MARK}`, `West ${BALLOT_MARK}`] as const;

/** The production build in Chromium, on a devnet with its relayer. */
export class Site {
  readonly stack: Stack;
  readonly web: WebApp;
  readonly #browser: Browser;
  #relayer: Stack["relayer"];

  private constructor(stack: Stack, web: WebApp, browser: Browser) {
    this.stack = stack;
    this.web = web;
    this.#browser = browser;
    this.#relayer = stack.relayer;
  }

  static async start(executablePath: string): Promise<Site> {
    await ensureWebBuild();
    const stack = await startStack({ blockTimeMs: 150 });
    const [web, browser] = await Promise.all([
      serve(stack.networkFile),
      chromium.launch({ executablePath, args: QUIET_BROWSER }),
    ]);
    return new Site(stack, web, browser);
  }

  async stop(): Promise<void> {
    await Promise.all([this.#browser.close(), this.web.stop(), this.#relayer?.stop()]);
    await this.stack.stop();
  }

  /** A fresh browser profile. When the test ends, all that it sent is checked. */
  async open<Extra = undefined>(path: string, prepare?: (page: Page) => Promise<Extra>) {
    const context = await this.#browser.newContext({
      viewport: { width: 1280, height: 900 },
      locale: "en-GB",
      reducedMotion: "reduce",
    });
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    const traffic = new Traffic();
    const url = new URL(path, this.web.url);
    await traffic.watch(page);
    onTestFinished(async () => {
      await context.close();
      const { source, secret, relayer, clerk, faucet } = this.stack.network;
      const ours = [
        url.href,
        source.rpc,
        source.rest,
        secret.rpc,
        secret.rest,
        relayer?.url,
        clerk?.url,
        faucet?.url,
      ];
      expect(
        [...traffic.origins].filter((origin) => !ours.some((known) => `${known}/`.startsWith(`${origin}/`))),
        "other hosts",
      ).toEqual([]);
      expect(traffic.holding(BALLOT_MARK), "ballots in clear").toEqual([]);
      expect(traffic.violations, "policy violations").toEqual([]);
      expect(traffic.crashes, "uncaught errors").toEqual([]);
    });
    const extra = (await prepare?.(page)) as Extra;
    await page.goto(url.href);
    return { user: new Visitor(page), page, traffic, extra };
  }

  /** A demo account: the name on its button, and a client for setting things up outside the browser. */
  async demo(index: number): Promise<{ name: RegExp; address: string; gateway: Gateway }> {
    const { network } = this.stack;
    const { name = "", mnemonic = "" } = network.accounts?.[index] ?? {};
    const wallet = await mnemonicWallet(mnemonic, { prefix: network.source.prefix });
    const gateway = connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) });
    return { name: new RegExp(`^${name}$`, "i"), address: wallet.address, gateway };
  }

  /** Returns the path of a new open proposal. */
  async propose(name: string): Promise<string> {
    const { gateway } = await this.demo(7);
    const outcome = await voting(gateway).createProposal({
      name,
      options: [...OPTIONS],
      durationSeconds: 86_400,
    });
    return `/proposals/${expectExecuted(outcome).proposalId}`;
  }

  async passMinutes(minutes: number): Promise<void> {
    const { devnet } = this.stack;
    devnet.advanceClock(minutes * 60_000);
    await Promise.all([devnet.source.nextBlock(), devnet.secret.nextBlock()]);
  }

  async withRelayerDown(meanwhile: () => Promise<void>): Promise<void> {
    await this.#relayer?.stop();
    try {
      await meanwhile();
    } finally {
      this.#relayer = await startRelayer(await loadConfig(this.stack.relayerConfigFile), {
        logLevel: "error",
      });
      await this.#relayer.ready;
    }
  }
}

export async function serve(networkFile: string): Promise<WebApp> {
  return startWebApp(networkFile, await freePort());
}
