import { isUtf8 } from "node:buffer";
import { mkdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { CliError, messageOf } from "./errors.ts";

const MAX_INPUT_BYTES = 64 * 1024 * 1024;

/** `what` names the file in errors: "the network file". */
export async function readBytes(path: string, what: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size <= MAX_INPUT_BYTES) return await readFile(path);
  } catch (error) {
    throw new CliError(`Cannot read ${what} ${path}.`, { details: messageOf(error), cause: error });
  }
  throw new CliError(`${path} is over ${MAX_INPUT_BYTES / 2 ** 20} MiB, too large for ${what}.`);
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export async function readText(path: string, what: string): Promise<string> {
  const bytes = await readBytes(path, what);
  const [first, second] = bytes;
  const utf16 =
    first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : undefined;
  return new TextDecoder(utf16).decode(bytes);
}

/** Text that gives the same bytes back. Decoding anything but UTF-8 would lose some in silence. */
export async function readExactText(input: NodeJS.ReadableStream): Promise<string> {
  const bytes = await buffer(input);
  if (isUtf8(bytes)) return bytes.toString();
  throw new CliError("The input is not UTF-8 text, so nothing was sent.", {
    advice: "Convert it, or encode it as base64.",
  });
}

export async function readTextIfPresent(path: string, what: string): Promise<string | undefined> {
  const present = await stat(path).then(Boolean, (error: NodeJS.ErrnoException) => error.code !== "ENOENT");
  return present ? readText(path, what) : undefined;
}

/** A reader sees the old file or the whole new one, even if this process dies midway. */
export async function writeAtomically(path: string, text: string, mode = 0o644): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, text, { mode, flush: true });
  await rename(draft, path);
}

export function writeJson(path: string, value: unknown, mode?: number): Promise<void> {
  return writeAtomically(path, `${JSON.stringify(value, null, 2)}\n`, mode);
}

/** Where the command keeps what must outlast one run. */
export function stateFolder(name: string): string {
  return join(process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "sealgate", name);
}
