import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { DataFolder } from "./data-folder.ts";

const schema = z.object({ version: z.literal(1), signed: z.string() });

async function scratch() {
  const dir = await mkdtemp(join(tmpdir(), "sealgate-clerk-"));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

it("keeps records across a restart, and clears what a crash left half written", async () => {
  const dir = await scratch();
  const first = await DataFolder.open(dir, () => {});
  expect(await first.readRecord("a/b.json", schema)).toBeUndefined();
  await first.writeRecord("a/b.json", { version: 1, signed: "x" });
  await writeFile(join(dir, "drafts/half"), "{");
  await first.close();

  const second = await DataFolder.open(dir, () => {});
  expect(await second.readRecord("a/b.json", schema)).toEqual({ version: 1, signed: "x" });
  expect(await readdir(join(dir, "drafts"))).toEqual([]);
  await second.close();
});

it("never takes a damaged record for a missing one, and leaves no draft of a failed write", async () => {
  const dir = await scratch();
  const folder = await DataFolder.open(dir, () => {});
  for (const text of ["", '{"version":2}']) {
    await writeFile(join(dir, "r.json"), text);
    await expect(folder.readRecord("r.json", schema)).rejects.toThrow(/Cannot read .*r\.json/);
  }
  await mkdir(join(dir, "taken"));
  await expect(folder.write("taken", "x")).rejects.toThrow();
  expect(await readdir(join(dir, "drafts"))).toEqual([]);
  await folder.close();
});
