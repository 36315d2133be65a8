import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { projects: ["{sdk,relayer,frontend}/vitest.config.ts", "infra/*/vitest.config.ts"], maxWorkers: 2 },
});
