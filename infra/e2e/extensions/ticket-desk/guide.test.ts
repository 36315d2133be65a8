import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateTypes } from "../../../../sdk/scripts/generate-types.ts";

const GUIDE = new URL("../../../../docs/writing-an-extension.md", import.meta.url);
const read = (file: URL) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

test("every sample in the guide is a passage of the file linked above it", () => {
  const guide = read(GUIDE);
  const samples = [...guide.matchAll(/\]\((\S+)\):\n\n```(?:rust|ts|toml)\n(.*?)```/gs)];
  expect(samples).toHaveLength(guide.match(/^```(rust|ts|toml)$/gm)?.length ?? Number.NaN);
  for (const [, path = "", sample] of samples) expect(read(new URL(path, GUIDE))).toContain(sample);
});

test("the desk's message types match its schema (else run this test with --update)", async () => {
  const schema = new URL("../../../../gateway-contract/artifacts/schema/example.json", import.meta.url);
  await expect(await generateTypes(schema)).toMatchFileSnapshot("generated/messages.ts");
});
