import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { memoryIn } from "./teller-memory.ts";

it("of many who record at once one wins for good, and a damaged record is not a blank one", async () => {
  const folder = await mkdtemp(join(tmpdir(), "sealgate-teller-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const keep = (key, value) => memoryIn(join(folder, "certified")).keepFirst(key, value);
  const kept = await Promise.all([..."abcdefgh"].map((value) => keep("gateway/1", value)));
  expect(new Set([...kept, await keep("gateway/1", "later")]).size).toBe(1);
  expect(await readdir(join(folder, "certified/gateway"))).toEqual(["1.json"]);
  expect(await keep("gateway/2", "other")).toBe("other");

  await writeFile(join(folder, "certified/gateway/2.json"), "");
  await expect(keep("gateway/2", "again")).rejects.toThrow("nothing was signed");
});
