/** RFC 6962 trees, as CometBFT builds them: https://www.rfc-editor.org/rfc/rfc6962#section-2.1 */
import { sha256 } from "../app/bytes.ts";

export const LEAF_PREFIX = Buffer.of(0);
export const INNER_PREFIX = Buffer.of(1);

export interface Sibling {
  readonly hash: Buffer;
  readonly side: "left" | "right";
}

export function leafHash(leaf: Uint8Array): Buffer {
  return sha256(Buffer.concat([LEAF_PREFIX, leaf]));
}

export function merkleRoot(leaves: readonly Uint8Array[]): Buffer {
  const [first] = leaves;
  if (!first) return sha256("");
  if (leaves.length === 1) return leafHash(first);
  const [left, right] = split(leaves);
  return sha256(Buffer.concat([INNER_PREFIX, merkleRoot(left), merkleRoot(right)]));
}

/** The siblings of a leaf, from the bottom up. */
export function merklePath(leaves: readonly Uint8Array[], index: number): Sibling[] {
  if (leaves.length <= 1) return [];
  const [left, right] = split(leaves);
  return index < left.length
    ? [...merklePath(left, index), { hash: merkleRoot(right), side: "right" }]
    : [...merklePath(right, index - left.length), { hash: merkleRoot(left), side: "left" }];
}

function split(leaves: readonly Uint8Array[]): [Uint8Array[], Uint8Array[]] {
  const at = 2 ** (31 - Math.clz32(leaves.length - 1));
  return [leaves.slice(0, at), leaves.slice(at)];
}
