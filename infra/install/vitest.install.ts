import { mergeConfig } from "vitest/config";
import { sharedConfig } from "../../vitest.shared.ts";

// An empty npm cache on a slow line takes minutes.
export default mergeConfig(sharedConfig, {
  test: {
    include: ["src/*.install.ts"],
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
    reporters: "verbose",
  },
});
