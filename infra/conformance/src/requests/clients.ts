// Reads out of our clients' source what they ask of a node, and what they listen for.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Client } from "./requests.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const FOLDERS: Readonly<Record<string, Client | "neither">> = {
  "sdk/src": "sdk",
  "infra/cli/src": "cli",
  "relayer/src": "relayer",
  "infra/clerk/src": "neither",
  "frontend/src": "neither",
};
/** Where the relayer talks to chains. The SDK keeps its texts in one table. */
const RELAYERS_MATCHERS = /^relayer\/src\/((chain|ibc|link|sponsor|tx|worker)\/|cli\/doctor)/;

const ASKING = [
  // A REST route, up to its parameters.
  /["`](\/(?:cosmos|ibc|osmosis|compute|registration)\/[^"`?]+)/g,
  /"(\/[a-z][\w.]+\.(?:Query|Service)\/\w+|\/store\/\w+\/key)"/g,
  // A method of a query client that cosmjs-types generates.
  /(?:Queries\([\w.]+\)|\bqueries)\s*\.([A-Z]\w+)\(/g,
  /(?:\.call\(|\bcall\(chain,|jsonrpc: "2.0",[^}]*?method:)\s*"([a-z_]+)"/g,
];

export interface Use {
  readonly client: Client | "neither";
  readonly file: string;
  readonly found: string;
}

const files = Object.entries(FOLDERS).flatMap(([folder, client]) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|\/testing\//.test(file))
    .map((file) => ({ client, file, text: readFileSync(join(ROOT, file), "utf8") })),
);

export function requestsMade(): Use[] {
  return files.flatMap(({ text, ...place }) =>
    ASKING.flatMap((pattern) => [...text.matchAll(pattern)]).map(([, found = ""]) => ({
      ...place,
      found: found.replace(/(\$\{[^}]*\})+/g, "*"),
    })),
  );
}

export function relayersCodes(): string[] {
  return files
    .filter(({ file }) => RELAYERS_MATCHERS.test(file))
    .flatMap(({ text }) => Array.from(text.matchAll(/"([a-z]+\/\d+)"/g), ([, code = ""]) => code));
}

/** Its regular expressions that hold words. */
export function relayersPatterns(): RegExp[] {
  const patterns: RegExp[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node) && /[a-z:] [a-z(]/i.test(node.text)) {
      const end = node.text.lastIndexOf("/");
      patterns.push(new RegExp(node.text.slice(1, end), node.text.slice(end + 1)));
    }
    ts.forEachChild(node, visit);
  };
  for (const { file, text } of files.filter(({ file }) => RELAYERS_MATCHERS.test(file))) {
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  }
  return patterns;
}

/** A pattern's outermost alternatives: one that is real must not cover for one that is made up. */
export function alternativesOf({ source, flags }: RegExp): RegExp[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of source.matchAll(/\\.|\[[^\]]*\]|./g)) {
    depth += Number(piece === "(") - Number(piece === ")");
    parts.push(piece === "|" && depth === 0 ? "" : `${parts.pop()}${piece}`);
  }
  return parts.map((part) => new RegExp(part, flags));
}
