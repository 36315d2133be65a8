import type { ViteUserConfig } from "vitest/config";

/** Tests import the workspace's packages as source, so nothing has to be built first. */
export const sharedConfig: ViteUserConfig = {
  ssr: { resolve: { conditions: ["sealgate-source", "node"] } },
  // Generous limits: they end a hung test, they do not measure speed.
  test: { testTimeout: 120_000, hookTimeout: 180_000, maxWorkers: 2 },
};
