// The Merkle tree of a weighted electorate, as docs/extensions.md specifies it.
import { numberToBytesBE } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base64, hex } from "@scure/base";
import { accountOf } from "../address.ts";
import { Roll } from "./roll.ts";

const HASH_BYTES = 32;
const LEAF_TAG = Uint8Array.of(0);
const NODE_TAG = Uint8Array.of(1);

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

export function buildElectorate(entries: Iterable<ElectorateEntry>): Electorate {
  const roll = new Roll();
  let position = 0;
  for (const { address, weight } of entries) roll.add(++position, address, () => weight);
  roll.assertValid();

  const voters = [...roll.voters].sort(([first], [second]) => (first < second ? -1 : 1));
  // Filled to a power of two, so that a proof's length does not tell whose it is.
  let level: Uint8Array = new Uint8Array(HASH_BYTES * 2 ** (32 - Math.clz32(voters.length - 1)));
  for (const [index, [account, { weight }]] of voters.entries()) {
    level.set(
      sha256(concatBytes(LEAF_TAG, hex.decode(account), numberToBytesBE(weight, 16))),
      index * HASH_BYTES,
    );
  }
  const levels: Uint8Array[] = [];
  for (; level.length > HASH_BYTES; level = parentsOf(level)) levels.push(level);

  const places = new Map(voters.map(([account, { weight }], index) => [account, { index, weight }]));
  return {
    root: hex.encode(level),
    size: voters.length,
    totalWeight: roll.totalWeight,
    membership(address: string): Membership | undefined {
      const place = places.get(hex.encode(accountOf(address)));
      if (!place) return undefined;
      const proof = levels.map((hashes, height) =>
        base64.encode(hashAt(hashes, (place.index >> height) ^ 1)),
      );
      return { weight: place.weight.toString(), proof };
    },
  };
}

function parentsOf(level: Uint8Array): Uint8Array {
  const parents = new Uint8Array(level.length / 2);
  for (let index = 0; index * HASH_BYTES < parents.length; index += 1) {
    const pair = [hashAt(level, 2 * index), hashAt(level, 2 * index + 1)].sort(compareHashes);
    parents.set(sha256(concatBytes(NODE_TAG, ...pair)), index * HASH_BYTES);
  }
  return parents;
}

function hashAt(level: Uint8Array, index: number): Uint8Array {
  return level.subarray(index * HASH_BYTES, (index + 1) * HASH_BYTES);
}

function compareHashes(first: Uint8Array, second: Uint8Array): number {
  const at = first.findIndex((byte, index) => byte !== second[index]);
  return (first[at] ?? 0) - (second[at] ?? 0);
}
