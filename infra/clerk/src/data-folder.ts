import { randomUUID } from "node:crypto";
import { mkdir, open, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { lockFolder, messageOf } from "@sealgate/relayer/daemon-parts";
import { z } from "zod";
import { OperatorError } from "./errors.ts";

const DRAFTS = "drafts";

/** All that the clerk keeps. One clerk has it at a time, and a write that has returned survives a crash. */
export class DataFolder {
  private constructor(
    private readonly root: string,
    readonly close: () => Promise<void>,
  ) {}

  /** `onLost`: another process has taken the folder, so this one must stop. */
  static async open(path: string, onLost: (error: Error) => void): Promise<DataFolder> {
    const root = resolve(path);
    try {
      const unlock = await lockFolder(root, onLost, "is in use by another clerk");
      await rm(join(root, DRAFTS), { recursive: true, force: true });
      await mkdir(join(root, DRAFTS));
      return new DataFolder(root, unlock);
    } catch (cause) {
      throw new OperatorError(`Cannot use the data folder: ${messageOf(cause)}.`, { cause });
    }
  }

  pathOf(name: string): string {
    return join(this.root, name);
  }

  /** A reader sees the old file or the whole new one. */
  async write(name: string, content: Uint8Array | string): Promise<void> {
    const target = this.pathOf(name);
    const draft = join(this.root, DRAFTS, randomUUID());
    await mkdir(dirname(target), { recursive: true });
    try {
      await writeFile(draft, content, { flush: true });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
    // A new name lasts through a power cut only once the folders that lead to it are on disk.
    const folders = name.split("/").slice(0, -1);
    do await flush(join(this.root, ...folders));
    while (folders.pop());
  }

  /** Give each record a `version`. */
  writeRecord(name: string, record: object): Promise<void> {
    return this.write(name, `${JSON.stringify(record)}\n`);
  }

  /** Undefined only if it was never written: a damaged record is an error, not a blank memory. */
  async readRecord<T>(name: string, schema: z.ZodType<T>): Promise<T | undefined> {
    const path = this.pathOf(name);
    try {
      return schema.parse(JSON.parse(await readFile(path, "utf8")));
    } catch (cause) {
      if (isMissing(cause)) return undefined;
      const details = cause instanceof z.ZodError ? z.prettifyError(cause) : messageOf(cause);
      throw new OperatorError(`Cannot read ${path}.`, {
        advice: "Restore it from a backup.",
        details,
        cause,
      });
    }
  }
}

export function isMissing(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "ENOENT";
}

async function flush(folder: string): Promise<void> {
  // Windows cannot open a folder.
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}
