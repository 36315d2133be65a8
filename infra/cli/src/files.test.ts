import { Readable } from "node:stream";
import { expect, it } from "vitest";
import { readExactText } from "./files.ts";

it("keeps a text byte for byte, and refuses what it could not give back", async () => {
  expect(await readExactText(Readable.from(Buffer.from("\ufeffZoë\r\n")))).toBe("\ufeffZoë\r\n");
  await expect(readExactText(Readable.from(Buffer.from("Zoë", "latin1")))).rejects.toThrow("not UTF-8");
});
