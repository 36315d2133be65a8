/** A persistent AVL tree with values in its leaves, shaped as IAVL is. Versions share unchanged nodes. */
import type { RawEntry, RawKey } from "./cache.ts";

interface NodeBase {
  /** In an inner node, a key above all on the left and at most the least on the right. */
  readonly key: RawKey;
  readonly version: number;
  readonly height: number;
  readonly size: number;
  /** Latin1, filled in on first use: a string takes far less memory than a Buffer. */
  hash: string | undefined;
}

export interface Leaf extends NodeBase {
  readonly value: Uint8Array;
  readonly left: undefined;
  readonly right: undefined;
}

export interface Inner extends NodeBase {
  readonly value: undefined;
  readonly left: TreeNode;
  readonly right: TreeNode;
}

export type TreeNode = Leaf | Inner;
export type Tree = TreeNode | undefined;

export function lookUp(tree: Tree, key: RawKey): Uint8Array | undefined {
  let node = tree;
  while (node?.left) node = key < node.key ? node.left : node.right;
  return node?.key === key ? node.value : undefined;
}

export function insert(tree: Tree, key: RawKey, value: Uint8Array, version: number): TreeNode {
  if (tree?.left) {
    return key < tree.key
      ? balance(insert(tree.left, key, value, version), tree.key, tree.right, version)
      : balance(tree.left, tree.key, insert(tree.right, key, value, version), version);
  }
  const leaf: Leaf = {
    key,
    version,
    height: 0,
    size: 1,
    hash: undefined,
    value,
    left: undefined,
    right: undefined,
  };
  if (!tree || tree.key === key) return leaf;
  return key < tree.key ? join(leaf, tree.key, tree, version) : join(tree, key, leaf, version);
}

export function remove(tree: Tree, key: RawKey, version: number): Tree {
  if (!tree?.left) return tree?.key === key ? undefined : tree;
  const left = key < tree.key ? remove(tree.left, key, version) : tree.left;
  const right = key < tree.key ? tree.right : remove(tree.right, key, version);
  if (left === tree.left && right === tree.right) return tree;
  return left && right ? balance(left, tree.key, right, version) : (left ?? right);
}

export function* entries(
  tree: Tree,
  start: RawKey,
  end: RawKey | undefined,
  reverse: boolean,
): IterableIterator<RawEntry> {
  const pending: Tree[] = [tree];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    const beforeEnd = end === undefined || node.key < end;
    if (node.left) {
      const left = start < node.key ? node.left : undefined;
      const right = beforeEnd ? node.right : undefined;
      pending.push(reverse ? left : right, reverse ? right : left);
    } else if (node.key >= start && beforeEnd) {
      yield [node.key, node.value];
    }
  }
}

function join(left: TreeNode, key: RawKey, right: TreeNode, version: number): Inner {
  const height = Math.max(left.height, right.height) + 1;
  return {
    key,
    version,
    height,
    size: left.size + right.size,
    hash: undefined,
    value: undefined,
    left,
    right,
  };
}

function balance(left: TreeNode, key: RawKey, right: TreeNode, version: number): Inner {
  if (left.left && left.height > right.height + 1) {
    const middle = left.right;
    if (middle.left && middle.height > left.left.height) {
      const lower = join(left.left, left.key, middle.left, version);
      return join(lower, middle.key, join(middle.right, key, right, version), version);
    }
    return join(left.left, left.key, join(middle, key, right, version), version);
  }
  if (right.left && right.height > left.height + 1) {
    const middle = right.left;
    if (middle.left && middle.height > right.right.height) {
      const upper = join(middle.right, right.key, right.right, version);
      return join(join(left, key, middle.left, version), middle.key, upper, version);
    }
    return join(join(left, key, middle, version), right.key, right.right, version);
  }
  return join(left, key, right, version);
}
