import { setImmediate } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import type { Network } from "../chain/network.ts";
import { sponsorSchema } from "../config/schema.ts";
import type { Request } from "../http/server.ts";
import { Metrics } from "../metrics.ts";
import type { Store } from "../queue/store.ts";
import { deferred } from "../wait.ts";
import { sponsorRoutes } from "./routes.ts";

it("gives the store one look-up at a time, and refuses when too many wait", async () => {
  const answer = deferred<undefined>();
  const getJob = vi.fn(() => answer.promise);
  const store = { queue: () => ({ getJob }), count: async () => 0 } as unknown as Store;
  const network = {
    config: { sponsor: sponsorSchema.parse({ enabled: true }) },
    chain: () => ({ config: { gas_price: "0.1uscrt" } }),
    metrics: new Metrics(),
  } as unknown as Network;
  const route = sponsorRoutes(network, store).find(({ method }) => method === "GET");
  const request = { params: ["0".repeat(64)], query: new URLSearchParams() } as unknown as Request;
  const ask = () => Promise.resolve(route?.handle(request)).catch(({ status }) => status);

  const flood = Array.from({ length: 2000 }, ask);
  expect(await ask()).toBe(503);
  await setImmediate();
  expect(getJob).toHaveBeenCalledTimes(1);
  answer.resolve(undefined);
  expect(new Set(await Promise.all(flood))).toEqual(new Set([404]));
  expect(await ask()).toBe(404);
});
