// Lists are kept under their root, so one serves every proposal with the same voters. Without storage they are
// only fetched or asked for again.
import { del, get, set } from "idb-keyval";

/** `due`: its creator wants it published. `withheld`: the clerk does not have it, and nobody has said that it should. */
export type Unpublished = "due" | "withheld";

const listKey = (root: string): string => `sealgate/v1/electorate/${root}`;
const markKey = (root: string): string => `sealgate/v1/unpublished/${root}`;

async function quietly<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch {
    return undefined;
  }
}

export function rememberList(root: string, bytes: Uint8Array): Promise<void> {
  return quietly(() => set(listKey(root), bytes.slice().buffer));
}

/** The compact form, or the file itself where release 0.1.0 stored it. */
export async function recallList(root: string): Promise<Uint8Array | undefined> {
  const buffer = await quietly(() => get<unknown>(listKey(root)));
  return buffer instanceof ArrayBuffer ? new Uint8Array(buffer) : undefined;
}

export function markUnpublished(root: string, mark: Unpublished | undefined): Promise<void> {
  return quietly(() => (mark ? set(markKey(root), mark) : del(markKey(root))));
}

export function unpublishedMark(root: string): Promise<Unpublished | undefined> {
  return quietly(() => get<Unpublished>(markKey(root)));
}
