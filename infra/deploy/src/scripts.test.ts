// The containers' start-up scripts, run on this machine.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@sealgate/cli/ports";
import { expect, it, onTestFinished } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { startProcess } from "../../e2e/support/command.ts";
import { pathOf } from "./files.ts";

const hasRedis = optionalTool("redis") !== undefined;

// Stands in for the relayer: it opens the URL that the script has built, with the relayer's own client.
const CLIENT = `
const { Redis } = require("node:module").createRequire(${JSON.stringify(pathOf("../../relayer/package.json"))})("ioredis");
const redis = new Redis(process.env.REDIS_URL).on("error", (error) => { console.log(error.message); process.exit(); });
redis.call(...process.argv.slice(2)).then((answer) => { console.log(answer); process.exit(); }, () => {});`;

it.skipIf(!hasRedis)("Redis takes any password from its file, and keeps its data over a kill", async () => {
  const cwd = await mkdtemp(join(tmpdir(), "sealgate-scripts-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  await writeFile(join(cwd, "right"), 'a "b" \\ $c @d/e%+é\r\n');
  await writeFile(join(cwd, "wrong"), "another\n");
  await writeFile(join(cwd, "bin.js"), CLIENT);
  const port = String(await freePort());
  const start = (script: string, password: string, ...args: string[]) => {
    const env = { REDIS_PASSWORD_FILE: password, REDIS_ADDRESS: `127.0.0.1:${port}` };
    const started = startProcess("sh", [pathOf(script), ...args], { cwd, env });
    onTestFinished(async () => void (await started.stop()));
    return started;
  };
  const startRedis = async () => {
    const server = start("redis.sh", "right", "--port", port, "--bind", "127.0.0.1");
    await server.prints(/Ready to accept/);
    return server;
  };
  const ask = async (password: string, ...command: string[]) =>
    (await start("relayer.sh", password, ...command).ended).stdout.trim();

  const first = await startRedis();
  expect(await ask("wrong", "ping")).toMatch(/WRONGPASS/);
  expect(await ask("right", "set", "job", "kept")).toBe("OK");
  await first.stop("SIGKILL");
  await startRedis();
  expect(await ask("right", "get", "job")).toBe("kept");
});
