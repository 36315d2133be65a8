import { readFileSync } from "node:fs";
import { describeLeaks, findLeaks } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { desk } from "./leaks.ts";

const artifacts = new URL("../../../../gateway-contract/artifacts/", import.meta.url);
const wasm = readFileSync(new URL("example.wasm", artifacts));
const schema = JSON.parse(readFileSync(new URL("schema/example.json", artifacts), "utf8"));

test("nobody learns who has a seat", async () => {
  const report = await findLeaks({ wasm, schema, topics: [desk], only: ["reserve"] });
  expect(describeLeaks(report)).toBe("");
});
