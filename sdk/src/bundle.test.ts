// What a browser has to load. esbuild fails here on any import of a Node module.
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";

const HEAVY = [
  "secretjs",
  "@cosmjs/stargate",
  "@cosmjs/proto-signing",
  "@cosmjs/amino",
  "cosmjs-types",
  "@scure/bip32",
  "@scure/bip39",
  "ws",
];

async function bundle(entry, options) {
  const entryPoints = [fileURLToPath(new URL(entry, import.meta.url))];
  return build({
    entryPoints,
    bundle: true,
    minify: true,
    platform: "browser",
    write: false,
    metafile: true,
    ...options,
  });
}

it("the sealing entry point is at most 40 kB gzipped, and runs with no Node global and no eval", async () => {
  const { outputFiles } = await bundle("seal/index.ts", { format: "iife", globalName: "sdk" });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(40_000);
  const page = createContext(
    { TextEncoder, TextDecoder, crypto },
    { codeGeneration: { strings: false, wasm: false } },
  );
  const signing = `${outputFiles[0].text}; sdk.signText("text", [sdk.keySigner("eip712")])`;
  expect((await runInContext(signing, page)).credentials).toHaveLength(1);
});

it("the root entry point loads its heavy dependencies only on use, and is at most 75 kB gzipped without them", async () => {
  const { outputFiles, metafile } = await bundle("index.ts", {
    format: "esm",
    splitting: true,
    outdir: "out",
    external: HEAVY,
  });
  const eager = new Set([Object.keys(metafile.outputs).find((path) => path.endsWith("index.js"))]);
  for (const path of eager) {
    for (const { path: imported, kind, external } of metafile.outputs[path].imports) {
      if (kind === "dynamic-import") continue;
      expect(external ? imported : undefined).toBeUndefined();
      eager.add(imported);
    }
  }
  // With code splitting, esbuild gives a dynamically imported CommonJS package only a default export.
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const lazyPackages = imports.filter(({ kind, external }) => kind === "dynamic-import" && external);
  expect(lazyPackages.filter(({ path }) => /^(@cosmjs|cosmjs-types|secretjs)/.test(path))).toEqual([]);
  const files = outputFiles.filter((file) => [...eager].some((path) => file.path.endsWith(path)));
  expect(files).toHaveLength(eager.size);
  expect(files.reduce((sum, file) => sum + gzipSync(file.contents).length, 0)).toBeLessThanOrEqual(75_000);
  for (const { text } of files) expect(text).not.toMatch(/\beval\(|\bFunction\(/);
});

it("the exports are the ones that were released", async () => {
  const entries = {
    ".": "./index.ts",
    "./seal": "./seal/index.ts",
    "./ccl": "./ccl/index.ts",
    "./deploy": "./deploy/index.ts",
    "./electorate": "./electorate/index.ts",
    "./spaces": "./extensions/spaces/index.ts",
  };
  const names = await Promise.all(
    Object.entries(entries).map(
      async ([name, file]) =>
        `${name}: ${Object.keys(await import(file))
          .sort()
          .join(" ")}`,
    ),
  );
  expect(names).toMatchSnapshot();
});
