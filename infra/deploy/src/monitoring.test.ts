import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { startStack } from "@sealgate/cli";
import { seedQueue } from "@sealgate/rig/queue-template";
import { balances, connect, expectExecuted, ibcTransport, mnemonicWallet, secrets } from "@sealgate/sdk";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { optionalTool } from "../../../scripts/test-support.ts";
import { pathOf, read } from "./files.ts";

const promtool = optionalTool("promtool");
const rules: { alert: string; expr: string }[] = parse(read("prometheus/alerts.yml")).groups[0].rules;
const clerkRules: typeof rules = parse(read("prometheus/clerk-alerts.yml")).groups[0].rules;
const panels: { targets: { expr: string }[] }[] = JSON.parse(read("grafana/dashboards/relayer.json")).panels;
const charted = panels.flatMap(({ targets }) => targets.map(({ expr }) => expr));

async function scratch(): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), "sealgate-monitoring-"));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

describe.skipIf(!promtool)("promtool", () => {
  const verdict = async (...args: string[]) => (await promisify(execFile)(promtool ?? "", args)).stdout;

  it("accepts the configuration and its rules", async () => {
    expect(await verdict("check", "config", pathOf("prometheus/prometheus.yml"))).toContain(
      `${rules.length} rules found`,
    );
  });

  it("sees each alert fire when it should, and none otherwise", async () => {
    const cases = "prometheus/alerts.test.yml";
    expect(rules.filter(({ alert }) => !read(cases).includes(`alertname="${alert}"`))).toEqual([]);
    expect(await verdict("test", "rules", pathOf(cases))).toContain("SUCCESS");
  });

  it("sees each of the clerk's alerts fire too", async () => {
    const cases = "prometheus/clerk-alerts.test.yml";
    expect(clerkRules.filter(({ alert }) => !read(cases).includes(`alertname="${alert}"`))).toEqual([]);
    expect(await verdict("test", "rules", pathOf(cases))).toContain("SUCCESS");
  });

  it("parses the dashboard's queries", async () => {
    const file = join(await scratch(), "panels.yml");
    const recorded = charted.map((expr, index) => ({ record: `panel_${index}`, expr }));
    await writeFile(file, JSON.stringify({ groups: [{ name: "panels", rules: recorded }] }));
    expect(await verdict("check", "rules", file)).toContain(`${charted.length} rules found`);
  });
});

it("a working relayer serves every metric and label that the alerts and the dashboard use", async () => {
  const dir = await scratch();
  await seedQueue(join(dir, "relayer-data"));
  const { network, stop } = await startStack({ dir });
  onTestFinished(stop);
  const wallet = await mnemonicWallet(network.accounts?.[1]?.mnemonic ?? "", { prefix: "osmo" });
  const gateway = connect(network, { signer: wallet.signer });
  expectExecuted(await balances(gateway).deposit("1OSMO", { transport: ibcTransport(wallet) }));
  expectExecuted(await secrets(gateway).store({ text: "sponsored" }));
  const samples = (await (await fetch(`${network.relayer?.url}/metrics`)).text()).split("\n");

  const uses = [...rules.map(({ expr }) => expr), ...charted].flatMap((expr) => {
    const grouped = Array.from(expr.matchAll(/by \((.*?)\)/g), ([, list = ""]) => list.split(", ")).flat();
    return Array.from(expr.matchAll(/(sealgate_\w+)(?:\{(\w+))?/g), ([, name, matched]) => ({
      name,
      labels: matched ? [...grouped, matched] : grouped,
    }));
  });
  const isServed = ({ name, labels }: (typeof uses)[number]) =>
    samples.some(
      (line) => line.split(/[{ ]/)[0] === name && labels.every((label) => line.includes(`${label}="`)),
    );
  expect(uses.length).toBeGreaterThan(rules.length);
  expect(uses.filter((use) => !isServed(use))).toEqual([]);

  const ofClerk = await (await fetch(`${network.clerk?.url}/metrics`)).text();
  const watched = clerkRules.flatMap(({ expr }) => expr.match(/sealgate_clerk_\w+/g) ?? []);
  expect(watched.filter((name) => !new RegExp(`^${name}[{ ]`, "m").test(ofClerk))).toEqual([]);
});
