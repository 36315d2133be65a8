// Type declarations for a bundle. Our packages are not installed beside it, so their names become relative paths.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root } from "./pnpm.mjs";

const OURS = /"(@sealgate\/[^"]+)"/g;

/**
 * Mirrors the repository's folders under `outDir`.
 * @param {string} entry
 * @param {string} outDir
 * @param {(specifier: string) => string} sourceOf The file behind an import of one of our packages.
 * @returns {Promise<void>}
 */
export async function writeDeclarations(entry, outDir, sourceOf) {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    ...{ noEmit: false, noCheck: true, incremental: false, stripInternal: true },
    ...{ declaration: true, emitDeclarationOnly: true, rootDir: root, outDir },
  };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      text.startsWith("@sealgate/")
        ? { resolvedModule: { resolvedFileName: sourceOf(text), extension: ".ts" } }
        : ts.resolveModuleName(text, from, options, host, undefined, undefined, ts.ModuleKind.ESNext),
    );
  host.writeFile = (file, text) => {
    const folder = dirname(file);
    const pathTo = (/** @type {string} */ specifier) =>
      relative(folder, join(outDir, relative(root, sourceOf(specifier)))).replaceAll("\\", "/");
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      file,
      text.replace(OURS, (_, specifier) => `"./${pathTo(specifier)}"`),
    );
  };
  const { diagnostics } = ts.createProgram([entry], options, host).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
}
