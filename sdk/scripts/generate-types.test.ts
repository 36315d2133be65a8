import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { generateTypes, TYPES_FILE } from "./generate-types.ts";

it("the committed message types match the contract's schema (else run `pnpm --filter @sealgate/sdk generate`)", async () => {
  expect(readFileSync(TYPES_FILE, "utf8")).toBe(await generateTypes());
});
