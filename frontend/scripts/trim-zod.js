// Turbopack keeps every kind of schema that zod has. esbuild keeps those that the built SDK names, which is half.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const sdk = dirname(createRequire(import.meta.url).resolve("@sealgate/sdk/package.json"));
const offered = Object.keys(createRequire(join(sdk, "package.json"))("zod/mini"));
const code = readdirSync(join(sdk, "dist"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".js"))
  .map((file) => readFileSync(join(sdk, "dist", file), "utf8"))
  .join("\n");
const named = new Set(Array.from(code.matchAll(/\bz\s*\.([\w$]+)/g), ([, name]) => name));

buildSync({
  stdin: {
    contents: `export { ${offered.filter((name) => named.has(name))} } from "zod/mini";`,
    resolveDir: sdk,
  },
  outfile: fileURLToPath(new URL("../dist/zod-mini.js", import.meta.url)),
  bundle: true,
  format: "esm",
});
