import { once } from "node:events";
import { pino } from "pino";
import { expect, it, vi } from "vitest";
import { Metrics } from "../metrics.ts";
import { DEFAULT_SETTINGS } from "../settings.ts";
import { Rota } from "./rota.ts";

it("repeats a failing chore until it recovers, beside one that hangs, and stops both", async () => {
  let broken = true;
  const hanging = vi.fn(async (signal) => void (await once(signal, "abort")));
  const flaky = vi.fn(async () => {
    if (broken) throw new Error("the node is down");
  });
  const rota = new Rota(
    [
      { name: "hanging", round: hanging },
      { name: "flaky", round: flaky },
    ],
    { settings: { ...DEFAULT_SETTINGS, pollMs: 1 }, metrics: new Metrics(), log: pino({ level: "silent" }) },
  );
  await expect.poll(() => flaky.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(2);
  expect(rota.failing).toEqual(["flaky"]);
  broken = false;
  await expect.poll(() => rota.failing, { timeout: 30_000 }).toEqual([]);
  await rota.stop();
  expect(hanging).toHaveBeenCalledOnce();
});
