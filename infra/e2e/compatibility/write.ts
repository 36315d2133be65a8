// `npm run fixtures [-- --replace]` writes the fixture set of the version in package.json. It needs Redis.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import { startRedis } from "@sealgate/rig/processes";
import { seedQueue } from "@sealgate/rig/queue-template";
import manifest from "../../../package.json" with { type: "json" };
import { optionalTool } from "../../../scripts/test-support.ts";
import { ROOT } from "../support/command.ts";
import { FIXTURES, type Files } from "./fixture.ts";
import { saveEmbedded, saveRedis } from "./queue-state.ts";
import { recordClerk } from "./record-clerk.ts";
import { recordContract } from "./record-contract.ts";
import { recordRelayer } from "./record-relayer.ts";

async function withStack(record: (stack: Stack) => Promise<Files>, relayer = false): Promise<Files> {
  const stack = await startStack({ relayer });
  return record(stack).finally(stack.stop);
}

async function withEmbeddedQueue(stack: Stack): Promise<Files> {
  const dir = join(dirname(stack.networkFile), "queue");
  await seedQueue(dir);
  return {
    ...(await recordContract(stack.network)),
    "network.json": await readFile(stack.networkFile, "utf8"),
    "relayer.toml": await readFile(stack.relayerConfigFile, "utf8"),
    "queue-embedded.json": { ...(await recordRelayer(stack, { dir })), records: await saveEmbedded(dir) },
  };
}

async function withRedisQueue(stack: Stack, binary: string): Promise<Files> {
  const redis = await startRedis(binary);
  try {
    const left = await recordRelayer(stack, { redis_url: redis.url });
    return { "queue-redis.json": { ...left, records: await redis.use(saveRedis) } };
  } finally {
    await redis.stop();
  }
}

const folder = join(FIXTURES, manifest.version);
if (existsSync(folder) && !process.argv.includes("--replace")) {
  console.error(
    `The fixtures of ${manifest.version} exist. Pass --replace only if it has not been released.`,
  );
  process.exit(1);
}
const binary = optionalTool("redis") ?? process.exit(1);
const files = {
  ...(await withStack(recordClerk, true)),
  ...(await withStack(withEmbeddedQueue)),
  ...(await withStack((stack) => withRedisQueue(stack, binary))),
};
await rm(folder, { recursive: true, force: true });
await mkdir(folder, { recursive: true });
for (const [name, content] of Object.entries(files)) {
  const text = typeof content === "string" ? content : JSON.stringify(content);
  // Failed jobs carry stack traces.
  await writeFile(join(folder, name), text.replaceAll(ROOT, "/"));
}
execFileSync(join(ROOT, "node_modules/.bin/biome"), ["format", "--write", folder], { cwd: ROOT });
console.log(`Wrote ${folder}`);
