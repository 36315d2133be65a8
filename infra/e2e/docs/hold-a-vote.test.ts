import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startStack } from "@sealgate/cli";
import { connect } from "@sealgate/sdk";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, startProcess } from "../support/command.ts";

const guide = readFileSync(join(ROOT, "docs/hold-a-vote.md"), "utf8");
const [start, setUp, ...steps] = [...guide.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands]) => commands);
const MAIN = `--conditions=sealgate-source "${ROOT}scripts/from-source.mjs" infra/cli/src/main.ts`;

test("the organiser's guide, run as it is written, pays the auditor", { timeout: 600_000 }, async () => {
  const cwd = mkdtempSync(join(tmpdir(), "sealgate-guide-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "bin"));
  writeFileSync(join(cwd, "bin/sealgate"), `#!/bin/sh\nexec "${process.execPath}" ${MAIN} "$@"\n`, {
    mode: 0o755,
  });
  const env = { PATH: `${join(cwd, "bin")}:${process.env.PATH}`, XDG_STATE_HOME: join(cwd, "state") };
  async function run(blocks: readonly (string | undefined)[]) {
    const { code, stdout, stderr } = await startProcess("bash", ["-ec", [setUp, ...blocks].join("")], {
      cwd,
      env,
    }).ended;
    expect(code, stderr).toBe(0);
    return stdout;
  }

  // The devnet runs in this process, so that the test can move its clock instead of waiting.
  expect(start).toBe("sealgate devnet --dir .sealgate\n");
  const stack = await startStack({ dir: join(cwd, ".sealgate"), logLevel: "silent" });
  onTestFinished(() => stack.stop());
  const auditorsCoins = async () =>
    (await connect(stack.network).walletBalances(guide.match(/^auditor=(.+)$/m)?.[1] ?? ""))[0]?.amount ?? 0n;

  await run(steps.slice(0, -1));
  stack.devnet.advanceClock(120_000);
  await expect.poll(auditorsCoins, { timeout: 120_000 }).toBe(120_000_000n);
  const shown = await run(steps.slice(-1));
  expect(shown).toMatch(/passed/i);
  expect(shown).toContain("380 OSMO");
});
