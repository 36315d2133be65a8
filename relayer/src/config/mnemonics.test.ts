import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterAll, expect, it } from "vitest";
import { loadKeys } from "../tx/key.ts";
import { readMnemonics } from "./mnemonics.ts";
import { chainSchema } from "./schema.ts";

const FIRST = `${"abandon ".repeat(11)}about`;
const SECOND = `${"zoo ".repeat(11)}wrong`;
const chain = chainSchema.parse({
  id: "a-1",
  kind: "cosmos",
  rpc: "http://127.0.0.1:1",
  prefix: "cosmos",
  gas_price: "1stake",
});

const dir = mkdtempSync(join(tmpdir(), "sealgate-keys-"));
afterAll(() => rmSync(dir, { recursive: true }));

function read(content: string | Uint8Array) {
  writeFileSync(join(dir, "keys"), content);
  return readMnemonics({ ...chain, mnemonic_file: join(dir, "keys") });
}

it.each([
  ["comments, blank lines and a repeat", `# keys\n\n${FIRST} # main\n${SECOND}\n${FIRST}`],
  ["UTF-16 with CRLF", Buffer.from(`\uFEFF${FIRST}\r\n${SECOND}\r\n`, "utf16le")],
  ["quotes, capitals and odd spaces", `"${FIRST.toUpperCase()}"\n\t${SECOND.replaceAll(" ", "\u00A0 ")} `],
])("reads a file with %s", async (_, content) => {
  expect(await read(content)).toEqual([FIRST, SECOND]);
});

it("reads one mnemonic that is numbered, a word to a line", async () => {
  const numbered = FIRST.split(" ").map((word, index) => `${index + 1}. ${word}`);
  expect(await read(numbered.join("\n"))).toEqual([FIRST]);
});

it.each([
  [`${FIRST}\n${SECOND.slice(4)}`, "line 2: expected 12, 15, 18, 21 or 24 words, found 11"],
  [FIRST.replace("about", "abuot"), "line 1: word 12 is not in the English BIP-39 list"],
  [FIRST.replace("about", "zoo"), "line 1: the checksum fails"],
  ["# nothing\n", "holds no mnemonic"],
])("says where a fault is, and quotes no word (%#)", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
  await expect(read(content)).rejects.not.toThrow(/abandon|abuot|zoo/);
});

it("derives keys from the environment, and keeps their secrets out of print", async () => {
  const fromEnv = { ...chain, mnemonic_env: "KEYS" };
  const [key, other] = await loadKeys(fromEnv, { KEYS: `${FIRST}, ${SECOND}` });
  expect(key?.address).toBe("cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4");
  expect(other?.address).not.toBe(key?.address);
  expect(inspect(key, { showHidden: true })).not.toContain("secret");
  await expect(loadKeys(fromEnv, {})).rejects.toThrow("KEYS is not set");
});
