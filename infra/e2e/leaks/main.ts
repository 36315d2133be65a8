// `npm run leaks`: docs/leak-test.md.
import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { describeLeaks, findLeaks } from "@sealgate/testkit";
import { CURRENT, subject } from "./subjects.ts";

const USAGE = "npm run leaks -- [--minutes N] [--seed S] [--wasm FILE] [--from FILE] [--only NAME]…";

function number(flag: string, text: string | undefined, pattern: RegExp): number | undefined {
  if (text !== undefined && !pattern.test(text))
    throw new Error(`--${flag} takes a number, and got "${text}".`);
  return text === undefined ? undefined : Number(text);
}

async function main(): Promise<number> {
  const text = { type: "string" } as const;
  const options = {
    minutes: text,
    seed: text,
    wasm: text,
    from: text,
    only: { ...text, multiple: true },
  } as const;
  const { values } = parseArgs({ options });
  const minutes = number("minutes", values.minutes, /^\d+(\.\d+)?$/);
  const seed = number("seed", values.seed, /^\d{1,15}$/) ?? randomInt(1e9);
  const wasmFile = values.wasm ?? CURRENT;
  const test = values.from
    ? { ...subject(values.from), migrateTo: readFileSync(wasmFile) }
    : subject(wasmFile);
  const started = Date.now();
  console.log(`Seed ${seed}\n`);
  const report = await findLeaks({
    ...test,
    seed,
    minutes,
    only: values.only,
    onFinding: (finding) => void console.log(`${describeLeaks({ findings: [finding] })}\n`),
  });
  const gaps = describeLeaks({ ...report, findings: [] });
  if (gaps) console.log(`${gaps}\n`);
  console.table(report.compared);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${report.findings.length} findings in ${report.trials} trials and ${seconds} s.`);
  return describeLeaks(report) === "" ? 0 : 1;
}

process.exitCode = await main().catch((error: Error) => {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  return 2;
});
