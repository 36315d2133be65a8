// The long fault run: [--packets N] [--seed N] [--embedded]. The last line is its result as JSON.
import { parseArgs } from "node:util";
import { startRig } from "@sealgate/rig";
import { optionalTool } from "../../../../scripts/test-support.ts";
import { faultRun } from "./run.ts";

const { values } = parseArgs({
  options: {
    packets: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    embedded: { type: "boolean", default: false },
  },
});
const [packets, seed] = [Number(values.packets), Number(values.seed)];
if (!Number.isInteger(packets) || packets < 1 || !Number.isInteger(seed)) {
  throw new Error("--packets and --seed take whole numbers");
}
const redisServer = values.embedded ? undefined : optionalTool("redis");
if (!values.embedded && !redisServer) throw new Error("install Redis, or pass --embedded");

const rig = await startRig({ blockTimeMs: 250 });
try {
  const result = await faultRun(rig, { packets, seed, redisServer, rounds: 4, onProgress: console.error });
  console.log(JSON.stringify({ seed, queue: redisServer ? "redis" : "embedded", ...result }));
} finally {
  await rig.stop();
}
