import { open, readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { HttpError, Mutex } from "@sealgate/relayer/daemon-parts";
import { type DataFolder, isMissing } from "../data-folder.ts";

/** `public/` mirrors the routes, so that a static host can serve a copy of it. */
const FOLDER = "public/electorates";
/** A small file still takes a block of the disk. */
const BLOCK_BYTES = 4096;

const nameOf = (root: string): string => `${FOLDER}/${root}.bin`;
const onDisk = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;

/** The lists on disk. Nothing is cached, so an operator may add and remove files while the clerk runs. */
export class ListShelf {
  readonly #writes = new Mutex();

  constructor(
    private readonly folder: DataFolder,
    readonly quotaBytes: number,
  ) {}

  async open(root: string): Promise<{ readonly bytes: number; readonly stream: Readable } | undefined> {
    const file = await open(this.folder.pathOf(nameOf(root))).catch(absent);
    return file && { bytes: (await file.stat()).size, stream: file.createReadStream() };
  }

  /** Replaces what lies under the root, which mends a damaged file. Tells whether the list is new. */
  put(root: string, list: Uint8Array): Promise<boolean> {
    return this.#writes.run(async () => {
      const earlier = await stat(this.folder.pathOf(nameOf(root))).catch(absent);
      if (!earlier && (await this.usage()).bytes + onDisk(list.length) > this.quotaBytes) {
        throw new HttpError(507, "quota_exceeded", "the clerk has no room for another list");
      }
      await this.folder.write(nameOf(root), list);
      return !earlier;
    });
  }

  async usage(): Promise<{ readonly count: number; readonly bytes: number }> {
    const folder = this.folder.pathOf(FOLDER);
    const names = (await readdir(folder).catch(absent)) ?? [];
    let bytes = 0;
    for (const name of names) bytes += onDisk((await stat(join(folder, name)).catch(absent))?.size ?? 0);
    return { count: names.length, bytes };
  }
}

function absent(error: unknown): undefined {
  if (!isMissing(error)) throw error;
}
