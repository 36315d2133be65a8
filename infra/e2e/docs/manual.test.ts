import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { ROOT, startProcess } from "../support/command.ts";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ path: join(ROOT, page), text: readFileSync(join(ROOT, page), "utf8") }));

// That guide quotes the example's own files, and ticket-desk/guide.test.ts holds it to them.
const QUOTES_SOURCE = "writing-an-extension.md";

it("every TypeScript sample type-checks on its own", async () => {
  // Inside this package, so that the samples' imports resolve.
  const folder = mkdtempSync(join(import.meta.dirname, "samples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const samples = pages
    .filter(({ path }) => basename(path) !== QUOTES_SOURCE)
    .flatMap(({ path, text }) =>
      [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
        name: `${basename(path)}-${index + 1}.ts`,
        code,
      })),
    );
  for (const { name, code } of samples) writeFileSync(join(folder, name), code ?? "");
  const config = {
    extends: join(ROOT, "tsconfig.base.json"),
    compilerOptions: { lib: ["ES2023", "DOM"], incremental: false },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));

  const tsc = await startProcess(process.execPath, [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "-p",
    folder,
  ]).ended;
  expect(samples.map(({ name }) => name)).toContain("README.md-1.ts");
  expect([tsc.stdout, tsc.code]).toEqual(["", 0]);
});

it("every link leads to a file, and to a heading that it has", () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${basename(path)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

function anchorsOf(path: string): string[] {
  const headings = readFileSync(path, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
