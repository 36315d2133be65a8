import { readFile, stat } from "node:fs/promises";
import { ConfigError, messageOf } from "../errors.ts";

const MAX_BYTES = 1 << 20;

/** Reads a small text file as editors save it: UTF-8 or UTF-16, marked or not, any line ending. */
export async function readTextFile(file: string): Promise<string> {
  try {
    if ((await stat(file)).size > MAX_BYTES) throw new Error("it is larger than 1 MiB");
    return decodeText(await readFile(file));
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new ConfigError(`cannot read ${file}: ${missing ? "there is no such file" : messageOf(error)}`);
  }
}

function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  // A legacy code page does no harm in a comment, but elsewhere it would change a value.
  const damaged = text.split("\n").findIndex((line) => /^[^#]*[\uFFFD\0]/.test(line));
  if (damaged >= 0) throw new Error(`line ${damaged + 1} is not UTF-8 or UTF-16 text; save it as UTF-8`);
  return text;
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
