import { sharedConfig } from "../../vitest.shared.ts";

/** The runs that need Go or Hermes. The first build of the Go chain can take ten minutes. */
export default {
  ...sharedConfig,
  test: {
    include: ["src/**/*.conformance.ts"],
    testTimeout: 300_000,
    hookTimeout: 1_200_000,
    maxWorkers: 1,
    reporters: ["verbose"],
  },
};
