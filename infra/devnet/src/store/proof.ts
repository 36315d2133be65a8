/** IAVL's node hashes and their ICS-23 proofs: https://github.com/cosmos/ics23 */
import { hash } from "node:crypto";
import {
  type CommitmentProof,
  type ExistenceProof,
  HashOp,
  type InnerOp,
  type LeafOp,
  LengthOp,
} from "cosmjs-types/cosmos/ics23/v1/proofs";
import { sha256 } from "../app/bytes.ts";
import type { RawKey } from "./cache.ts";
import { entries, type Tree, type TreeNode } from "./tree.ts";

const HASH_LENGTH = "\x20";

export function treeHash(tree: Tree): Buffer {
  return tree ? bytes(nodeHash(tree)) : sha256("");
}

/** A proof of the key's value, or of its absence. An empty tree has neither. */
export function prove(tree: TreeNode, key: RawKey): CommitmentProof {
  const [right] = entries(tree, key, undefined, false);
  if (right?.[0] === key) return { exist: existence(tree, key) };
  const [left] = entries(tree, "", key, true);
  return {
    nonexist: {
      key: bytes(key),
      left: left && existence(tree, left[0]),
      right: right && existence(tree, right[0]),
    },
  };
}

export function leafOp(prefix: Uint8Array): LeafOp {
  return {
    hash: HashOp.SHA256,
    prehashKey: HashOp.NO_HASH,
    prehashValue: HashOp.SHA256,
    length: LengthOp.VAR_PROTO,
    prefix,
  };
}

/** What `leafOp` hashes after its prefix. */
export function leafBody(key: RawKey, value: Uint8Array): Buffer {
  return bytes(varint(key.length) + key + HASH_LENGTH + hash("sha256", value, "binary"));
}

function existence(tree: TreeNode, key: RawKey): ExistenceProof {
  const path: InnerOp[] = [];
  let node = tree;
  while (node.left) {
    const goesLeft = key < node.key;
    const sibling = HASH_LENGTH + nodeHash(goesLeft ? node.right : node.left);
    path.unshift({
      hash: HashOp.SHA256,
      prefix: bytes(nodePrefix(node) + (goesLeft ? "" : sibling) + HASH_LENGTH),
      suffix: bytes(goesLeft ? sibling : ""),
    });
    node = goesLeft ? node.left : node.right;
  }
  return { key: bytes(key), value: node.value, leaf: leafOp(bytes(nodePrefix(node))), path };
}

/** Only nodes made since the last call are hashed. */
function nodeHash(node: TreeNode): string {
  node.hash ??= hash(
    "sha256",
    node.left
      ? bytes(nodePrefix(node) + HASH_LENGTH + nodeHash(node.left) + HASH_LENGTH + nodeHash(node.right))
      : Buffer.concat([bytes(nodePrefix(node)), leafBody(node.key, node.value)]),
    "binary",
  );
  return node.hash;
}

/** Height, size and version as zigzag varints, which doubles a number that is not negative. */
function nodePrefix({ height, size, version }: TreeNode): string {
  return varint(2 * height) + varint(2 * size) + varint(2 * version);
}

function varint(value: number): string {
  return value < 128
    ? String.fromCharCode(value)
    : String.fromCharCode(128 + (value % 128)) + varint(Math.floor(value / 128));
}

function bytes(latin1: string): Buffer {
  return Buffer.from(latin1, "latin1");
}
