// `npm run check:install`: packs a copy of the work tree, and uses each package from an empty folder.
import { existsSync } from "node:fs";
import { cp, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { type Stack, startStack } from "@sealgate/cli";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { optionalTool } from "../../../scripts/test-support.ts";
import { ROOT } from "../../e2e/support/command.ts";
import { outputInBrowser } from "./browser.ts";
import { Sandbox } from "./sandbox.ts";

const BALLOT = "yes with weight 7";
const FOLDERS = { sdk: "sdk", relayer: "relayer", sealgate: "." } as const;
type Name = keyof typeof FOLDERS;

const chromium = optionalTool("chromium");
const cargo = optionalTool("cargo");
let sandbox: Sandbox;
let repository: string;
const tarballs = {} as Record<Name, string>;

beforeAll(async () => {
  sandbox = await Sandbox.create();
  repository = await sandbox.repository();
  for (const folder of ["sdk", "relayer", "infra/cli"]) {
    await mkdir(join(repository, folder, "dist"));
    await writeFile(join(repository, folder, "dist/stale.js"), "");
  }
  const pack = async (name: Name): Promise<void> => {
    tarballs[name] = await sandbox.pack(join(repository, FOLDERS[name]));
  };
  // The first installs the workspace.
  await pack("sealgate");
  await Promise.all([pack("sdk"), pack("relayer")]);
});
afterAll(() => sandbox?.remove());

it("packing leaves the clone clean", async () => {
  expect(await sandbox.run(repository, "git", "status", "--porcelain")).toBe("");
});

describe.each(Object.keys(FOLDERS) as Name[])("the tarball of %s", (name) => {
  const files = new Map<string, string>();
  let folder: string;

  beforeAll(async () => {
    const target = join(sandbox.dir, `unpacked-${name}`);
    await mkdir(target);
    await sandbox.run(target, "tar", "-xzf", tarballs[name]);
    folder = join(target, "package");
    for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (entry.isFile()) files.set(relative(folder, path), await readFile(path, "latin1"));
    }
  });

  it("passes publint", async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, pack: false, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it("has a licence and a README, and no tests or stale output", () => {
    const names = [...files.keys()];
    expect(names).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
    expect(names.filter((file) => /stale\.js|\.test\.|\btesting\/|tsbuildinfo/.test(file))).toEqual([]);
  });

  it("names no path of this machine and no registry", async () => {
    const registry = new URL(await sandbox.run(sandbox.dir, "npm", "config", "get", "registry")).host;
    const home = ["cargo", "rustup", "npm", "local"].map((hidden) => join(homedir(), `.${hidden}`));
    const traces = [ROOT, sandbox.dir, ...home, registry, "registry/src/"];
    const found = [...files].flatMap(([file, text]) =>
      traces.filter((trace) => text.includes(trace)).map((trace) => `${file}: ${trace}`),
    );
    expect(found).toEqual([]);
  });
});

describe("the relayer and the SDK, against a devnet", () => {
  let stack: Stack;
  let relayer: string;
  let app: string;

  beforeAll(async () => {
    const { typescript, "@types/node": nodeTypes } = manifest.devDependencies;
    [relayer, app] = await Promise.all([
      sandbox.project("relayer", tarballs.relayer),
      sandbox.project("app", tarballs.sdk, `typescript@${typescript}`, `@types/node@${nodeTypes}`),
    ]);
    await cp(new URL("../consumer", import.meta.url), app, { recursive: true });
    // The devnet runs no relayer, so every packet below is the installed one's work.
    stack = await startStack({ relayer: false, blockTimeMs: 200 });
    const command = join(relayer, "node_modules/.bin/sealgate-relayer");
    const daemon = sandbox.start(relayer, command, "start", "--config", stack.relayerConfigFile);
    await daemon.prints(/"relaying"/);
    return async () => {
      const { code } = await daemon.stop().finally(stack.stop);
      expect(code).toBe(0);
    };
  });

  it("the relayer brings neither the devnet nor the web app", async () => {
    const lock = JSON.parse(await readFile(join(relayer, "package-lock.json"), "utf8"));
    const names = Object.keys(lock.packages).map((path) => path.split("node_modules/").at(-1) ?? "");
    expect(names.filter((name) => /sealgate|^next$|^react|grpc-js/.test(name))).toEqual([
      "@sealgate/relayer",
    ]);
  });

  it("the relayer can be imported", async () => {
    const script = 'console.log(typeof (await import("@sealgate/relayer")).startRelayer)';
    expect(await sandbox.run(relayer, "node", "--input-type=module", "--eval", script)).toBe("function\n");
  });

  it("the SDK type-checks in a strict project, and votes from Node", async () => {
    const { stdout } = await sandbox.start(app, join(app, "node_modules/.bin/tsc")).ended;
    // CosmJS 0.39's declarations name a package that it does not depend on. skipLibCheck would hide ours too.
    expect(stdout.split("\n").filter((line) => line && !line.startsWith("node_modules/@cosmjs/"))).toEqual(
      [],
    );
    expect(JSON.parse(await sandbox.run(app, "node", "out/main.js", stack.networkFile))).toEqual({
      ballot: BALLOT,
      codeHash: stack.network.gateway.codeHash,
      loaded: ["function", "function"],
    });
  });

  it("the SDK bundles with no polyfill, and votes from a browser", async ({ skip }) => {
    const { outputFiles, warnings } = await build({
      absWorkingDir: app,
      entryPoints: ["page.ts"],
      bundle: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    expect(warnings).toEqual([]);
    if (!chromium) return skip();
    expect(await outputInBrowser(chromium, outputFiles[0]?.text ?? "", stack.network)).toBe(BALLOT);
  });
});

it.skipIf(!cargo)(
  "an integrator makes a contract, builds it, tests it and sends it a sealed request",
  async () => {
    const { typescript, "@types/node": nodeTypes } = manifest.devDependencies;
    const tools = [`typescript@${typescript}`, `@types/node@${nodeTypes}`];
    const project = await sandbox.project("integrator", tarballs.sealgate, tarballs.sdk, ...tools);
    const tool = (name: string): string => join(project, "node_modules/.bin", name);
    const crate = join(project, "ticket-desk");
    await sandbox.run(project, tool("sealgate"), "contract", "new", "ticket-desk");
    expect(await sandbox.run(crate, "cargo", "test", "--quiet")).toMatch(/[1-9]\d* passed/);
    await sandbox.run(crate, tool("sealgate"), "contract", "build");

    await cp(new URL("../integrator", import.meta.url), crate, { recursive: true });
    const topic = await readFile(join(ROOT, "infra/e2e/extensions/ticket-desk/leaks.ts"), "utf8");
    await writeFile(join(crate, "leaks.ts"), topic.replaceAll("@sealgate/testkit", "sealgate/testkit"));
    await sandbox.run(crate, tool("tsc"));
    const output = await sandbox.run(crate, "node", "out/main.js");
    expect(JSON.parse(output.trim().split("\n").at(-1) ?? "")).toEqual({
      onVm: 1,
      leaks: { tried: true, found: "" },
      seat: 1,
      mine: 1,
      title: "Recital",
    });
  },
);

it.concurrent.for(["git", "its tarball"])(
  "sealgate installs from %s, and its demo runs",
  async (source, { expect }) => {
    const spec = source === "git" ? `git+${pathToFileURL(repository)}` : tarballs.sealgate;
    const project = await sandbox.project(source.replace(" ", "-"), spec);
    expect(existsSync(join(project, "node_modules/@sealgate"))).toBe(false);
    const command = join(project, "node_modules/.bin/sealgate");
    const output = await sandbox.run(project, command, "demo", "--voters", "2", "--json");
    const { cast, tally, packets } = JSON.parse(output.trim().split("\n").at(-1) ?? "");
    expect(tally).toMatchObject(cast);
    expect(packets.sent).toBeGreaterThanOrEqual(2);
    expect(packets.acknowledged).toBe(packets.sent);
  },
);
