// pnpm lets every package reach the root's dependencies, so a missing declaration shows only once installed.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../e2e/support/command.ts";
import { checkoutFiles } from "./checkout.ts";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

const BUNDLED = ["sdk", "relayer", "infra/devnet", "infra/clerk", "infra/testkit", "infra/cli"];
/** Needed by a dependency, never imported. */
const PEERS = ["react-dom"];
const SOURCE = /\.(tsx?|m?js|css)$/;
const NOT_SHIPPED = /\.test\.tsx?$|\/testing\//;

const files = checkoutFiles();
const folders = files.filter((file) => /^(infra\/)?[^/]+\/package\.json$/.test(file)).map(dirname);
const read = (file: string): string => readFileSync(join(ROOT, file), "utf8");
const manifestOf = (folder: string): Manifest => JSON.parse(read(`${folder}/package.json`));
const root = manifestOf(".");

function importsOf(file: string): string[] {
  const text = read(file);
  const imported = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  const resolved = text.matchAll(/(?:@import |(?:meta|require|\))\.resolve\()["']([^"']+)/g);
  return [...imported, ...Array.from(resolved, ([, name = ""]) => name)]
    .filter((specifier) => !/^[./]/.test(specifier) && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier);
}

it("the root depends on exactly what the bundled packages do", () => {
  const needed = BUNDLED.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}));
  const specs = (entries: [string, string][]): string[] =>
    [...new Set(entries.map((entry) => entry.join("@")))].sort();
  expect(specs(Object.entries(root.dependencies ?? {}))).toEqual(
    specs(needed.filter(([name]) => !name.startsWith("@sealgate/"))),
  );
});

it("the packages share one version", () => {
  expect(folders).toEqual(expect.arrayContaining([...BUNDLED, "frontend"]));
  expect(folders.filter((folder) => manifestOf(folder).version !== root.version)).toEqual([]);
});

it("the root declares what its scripts import", () => {
  const scripts = files.filter(
    (file) => SOURCE.test(file) && !folders.some((folder) => file.startsWith(`${folder}/`)),
  );
  const declared = { ...root.dependencies, ...root.devDependencies };
  expect(scripts.filter((file) => importsOf(file).some((name) => !(name in declared)))).toEqual([]);
});

describe.each(folders)("%s", (folder) => {
  const { name: own, dependencies = {}, devDependencies = {} } = manifestOf(folder);
  const imports = files
    .filter((file) => file.startsWith(`${folder}/`) && SOURCE.test(file))
    .flatMap((file) => importsOf(file).map((name) => ({ file, name })))
    // The install check's projects import the packed root.
    .filter(({ name }) => name !== own && !(folder === "infra/install" && name === root.name));
  const isShipped = (file: string): boolean =>
    [...BUNDLED, "frontend"].includes(folder) && file.startsWith(`${folder}/src/`) && !NOT_SHIPPED.test(file);

  it("declares what it imports", () => {
    const forDevelopment = { ...dependencies, ...devDependencies, ...root.devDependencies };
    expect(
      imports.filter(({ file, name }) => !(name in (isShipped(file) ? dependencies : forDevelopment))),
    ).toEqual([]);
  });

  it("uses what it declares", () => {
    const used = new Set([...PEERS, ...imports.map(({ name }) => name)]);
    const declared = Object.keys({ ...dependencies, ...devDependencies });
    expect(declared.filter((name) => !used.has(name.replace("@types/", "")))).toEqual([]);
  });
});
