// The line at the head of a snapshot's file that says where it came from. The root in it shows a later edit.

import { isCompact } from "./compact.ts";
import { decodeText } from "./files/text.ts";

const HEAD_LENGTH = 2000;
const STAMP = /sealgate-snapshot root=([0-9a-f]{64}) (v\d+(?: [\w=+/:.-]+)+)/;

export function stampOf(root: string, source: string): string {
  return `sealgate-snapshot root=${root} ${source}`;
}

export function findStamp(file: Uint8Array | string): { root: string; source: string } | undefined {
  if (typeof file !== "string" && isCompact(file)) return undefined;
  const [, root, source] = STAMP.exec(decodeText(file.slice(0, HEAD_LENGTH))) ?? [];
  return root && source ? { root, source } : undefined;
}
