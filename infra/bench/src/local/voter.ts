/// <reference lib="dom" />
import { type Stack, startStack } from "@sealgate/cli";
import { freePort } from "@sealgate/cli/ports";
import { ensureWebBuild, startWebApp } from "@sealgate/cli/web";
import { connect, expectExecuted, ibcTransport, mnemonicWallet, voting } from "@sealgate/sdk";
import { buildElectorate, ELECTORATE_LIMITS, publishElectorate } from "@sealgate/sdk/electorate";
import { chromium, type Page } from "playwright-core";
import { optionalTool } from "../../../../scripts/test-support.ts";
import { voters } from "./electorate.ts";

/** So wide that every weight takes all 16 bytes, which makes the largest download there can be. */
const WIDEST_WEIGHT = 2n ** 126n;
const TICK_MS = 10;

export interface VoterRun {
  readonly voters: number;
  readonly downloadMegabytes: number;
  /** From the list's last byte to the page showing the voter's weight, which comes with the proof. */
  readonly proofSeconds: number;
  /** The longest that a timer on the page was kept waiting meanwhile. */
  readonly longestPauseMs: number;
}

/** A voter of the largest electorate opens the proposal in Chromium, with nothing stored, and votes. */
export async function voterInBrowser(): Promise<VoterRun | undefined> {
  const executablePath = optionalTool("chromium");
  if (!executablePath) return undefined;
  await ensureWebBuild();
  const cleanups: (() => Promise<unknown>)[] = [];
  try {
    const stack = await startStack({ blockTimeMs: 500 });
    cleanups.push(stack.stop);
    const path = await propose(stack);
    const web = await startWebApp(stack.networkFile, await freePort());
    cleanups.push(web.stop);
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-background-networking"],
    });
    cleanups.push(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(web.url);
    await page.getByRole("banner").getByRole("button", { name: "Connect", disabled: false }).click();
    await page
      .getByRole("dialog")
      .getByRole("button", { name: new RegExp(`^${stack.devnet.accounts[0]?.name}$`, "i") })
      .click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    return await vote(page, new URL(path, web.url).href);
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}

async function propose({ network, devnet }: Stack): Promise<string> {
  const wallet = await mnemonicWallet(devnet.accounts[0]?.mnemonic ?? "", { prefix: network.source.prefix });
  const electorate = buildElectorate([
    ...voters(ELECTORATE_LIMITS.voters - 1),
    { address: wallet.address, weight: WIDEST_WEIGHT },
  ]);
  const client = voting(connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) }));
  const { proposalId } = expectExecuted(
    await client.createProposal({ name: "The largest vote", durationSeconds: 3600, electorate }),
  );
  await publishElectorate(network, electorate, { proposalId });
  return `/proposals/${proposalId}`;
}

async function vote(page: Page, url: string): Promise<VoterRun> {
  await page.addInitScript(`{
    globalThis.ticks = [];
    setInterval(() => ticks.push(Date.now()), ${TICK_MS});
  }`);
  const arrival = page.context().waitForEvent("requestfinished", {
    predicate: (request) => request.url().endsWith(".bin"),
    timeout: 120_000,
  });
  await page.goto(url);
  await page.getByText("You are on the list").waitFor();
  const shownAt = Date.now();
  const download = await arrival;
  const { startTime, responseEnd } = download.timing();
  const arrivedAt = startTime + responseEnd;
  const ticks = await page.evaluate<number[]>("ticks");
  const pauses = ticks.flatMap((tick, at) => {
    const previous = ticks[at - 1] ?? tick;
    return tick > arrivedAt && previous < shownAt ? [tick - previous] : [];
  });
  const bytes = Number(await (await download.response())?.headerValue("content-length"));

  await page.getByRole("radio", { name: "Yes", exact: true }).check();
  await page.getByRole("button", { name: "Cast sealed ballot" }).click();
  await page.getByText(/^1 of 131,072 voters/).waitFor();
  return {
    voters: ELECTORATE_LIMITS.voters,
    downloadMegabytes: bytes / 1e6,
    proofSeconds: (shownAt - arrivedAt) / 1000,
    longestPauseMs: Math.max(...pauses),
  };
}
