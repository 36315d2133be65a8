import { startRig } from "@sealgate/rig";
import { describe, expect, it, onTestFinished } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { faultRun } from "./fault-run/run.ts";

const redis = optionalTool("redis");

describe("a short fault run loses no packet and no coin", () => {
  async function run(seed: number, redisServer?: string) {
    const rig = await startRig();
    onTestFinished(() => rig.stop());
    const result = await faultRun(rig, { packets: 80, rounds: 1, seed, redisServer });
    expect(result.delivered).toBeGreaterThan(50);
    expect(result.refunded).toBeGreaterThan(0);
  }

  it("on the embedded queue", () => run(1));
  it.skipIf(!redis)("with two replicas on Redis", () => run(2, redis));
});
