// The Merkle tree of a weighted electorate, as docs/extensions.md specifies it.
import { sha256 } from "@noble/hashes/sha2.js";
import { base64, hex } from "@scure/base";
import { accountOf, toBech32 } from "../address.ts";
import { vouchedBy } from "./check.ts";
import { ACCOUNT_BYTES, CompactList, compareBytes, WEIGHT_BYTES } from "./compact.ts";
import { Roll } from "./roll.ts";

const HASH_BYTES = 32;
const LEAF_TAG = 0;
const NODE_TAG = 1;

export interface ElectorateEntry {
  readonly address: string;
  readonly weight: bigint;
}

/** What a ballot carries to show that its signer is in the electorate. */
export interface Membership {
  readonly weight: string;
  readonly proof: string[];
}

export interface Electorate {
  /** Hex. The same voters give the same root, in any order and spelling. */
  readonly root: string;
  readonly size: number;
  readonly totalWeight: bigint;
  /** The voter's weight and proof, or `undefined` for an account that is not listed. */
  membership(address: string): Membership | undefined;
}

/** An electorate that can be handed on. */
export interface VoterList extends Electorate {
  /** For a snapshot: where it came from, which a proposal records. See `repeatSnapshot`. */
  readonly source?: string;
  /** The compact form, which the clerk serves and `decodeElectorate` reads. */
  encode(): Uint8Array;
  /** The voters, heaviest first, spelled with this bech32 prefix: all of them, or the first `count`. */
  heaviest(prefix: string, count?: number): ElectorateEntry[];
}

export function buildElectorate(entries: Iterable<ElectorateEntry>): VoterList {
  const roll = new Roll();
  let position = 0;
  for (const { address, weight } of entries) roll.add(++position, address, () => weight);
  return treeOf(CompactList.of(roll.close().voters));
}

/** Root, size and total are computed from the bytes. Compare them with the chain's: see `checkElectorate`. */
export function decodeElectorate(bytes: Uint8Array): VoterList {
  return treeOf(new CompactList(new Uint8Array(bytes)));
}

export function treeOf(list: CompactList): VoterList {
  const levels: Uint8Array[] = [];
  let level = leavesOf(list);
  for (; level.length > HASH_BYTES; level = parentsOf(level)) levels.push(level);
  const summary = { root: hex.encode(level), size: list.size, totalWeight: list.totalWeight };
  return {
    ...summary,
    membership(address: string): Membership | undefined {
      const index = list.indexOf(accountOf(address));
      if (index === undefined) return undefined;
      const proof = levels.map((hashes, height) => base64.encode(hashAt(hashes, (index >> height) ^ 1)));
      return vouchedBy(summary, { weight: list.weight(index).toString(), proof });
    },
    encode: () => list.bytes.slice(),
    heaviest: (prefix, count) =>
      Array.from({ length: list.size }, (_, index) => index)
        .sort((first, second) => compareBytes(list.weightBytes(second), list.weightBytes(first)))
        .slice(0, count)
        .map((index) => ({ address: toBech32(prefix, list.account(index)), weight: list.weight(index) })),
  };
}

function leavesOf(list: CompactList): Uint8Array {
  // Filled to a power of two, so that a proof's length does not tell whose it is.
  const leaves = new Uint8Array(HASH_BYTES * 2 ** (32 - Math.clz32(list.size - 1)));
  const leaf = new Uint8Array(1 + ACCOUNT_BYTES + WEIGHT_BYTES);
  leaf[0] = LEAF_TAG;
  for (let index = 0; index < list.size; index += 1) {
    const weight = list.weightBytes(index);
    leaf.set(list.account(index), 1);
    leaf.set(weight, leaf.length - weight.length);
    leaves.set(sha256(leaf), index * HASH_BYTES);
  }
  return leaves;
}

function parentsOf(level: Uint8Array): Uint8Array {
  const parents = new Uint8Array(level.length / 2);
  const node = new Uint8Array(1 + 2 * HASH_BYTES);
  node[0] = NODE_TAG;
  for (let index = 0; index * HASH_BYTES < parents.length; index += 1) {
    const [left, right] = [hashAt(level, 2 * index), hashAt(level, 2 * index + 1)];
    const ordered = compareBytes(left, right) <= 0;
    node.set(ordered ? left : right, 1);
    node.set(ordered ? right : left, 1 + HASH_BYTES);
    parents.set(sha256(node), index * HASH_BYTES);
  }
  return parents;
}

function hashAt(level: Uint8Array, index: number): Uint8Array {
  return level.subarray(index * HASH_BYTES, (index + 1) * HASH_BYTES);
}
