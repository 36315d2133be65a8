import { CommitmentProof, HashOp } from "cosmjs-types/cosmos/ics23/v1/proofs";
import type { ProofOp } from "cosmjs-types/tendermint/crypto/proof";
import { INNER_PREFIX, LEAF_PREFIX, merklePath, merkleRoot } from "../consensus/merkle.ts";
import type { Branch, RawKey, RawReader, StoreSource } from "./cache.ts";
import { leafBody, leafOp, prove, treeHash } from "./proof.ts";
import { entries, insert, lookUp, remove, type Tree } from "./tree.ts";

/** Every store at one version. It never changes. */
export class Snapshot implements StoreSource {
  readonly appHash: Buffer;

  /** `trees` is in the order of its names. */
  private constructor(private readonly trees: ReadonlyMap<string, Tree>) {
    this.appHash = merkleRoot(this.leaves());
  }

  static empty(names: readonly string[]): Snapshot {
    return new Snapshot(new Map(names.toSorted().map((name) => [name, undefined])));
  }

  has(name: string): boolean {
    return this.trees.has(name);
  }

  store(name: string): RawReader {
    if (!this.has(name)) throw new Error(`no module declares the store "${name}"`);
    const tree = this.trees.get(name);
    return {
      get: (key) => lookUp(tree, key),
      range: (start, end, reverse) => entries(tree, start, end, reverse),
    };
  }

  /** The next version. The work is proportional to the writes, not to the state. */
  apply(branch: Branch, version: number): Snapshot {
    const changed = [...branch.stores].filter(([, store]) => store.writes.size > 0);
    if (changed.length === 0) return this;
    const trees = new Map(this.trees);
    for (const [name, { writes }] of changed) {
      let tree = trees.get(name);
      for (const key of [...writes.keys()].sort()) {
        const value = writes.get(key);
        tree = value ? insert(tree, key, value, version) : remove(tree, key, version);
      }
      trees.set(name, tree);
    }
    return new Snapshot(trees);
  }

  /** The key within its store, then the store within the app hash. An empty store has no proofs. */
  prove(name: string, key: RawKey): ProofOp[] | undefined {
    const tree = this.trees.get(name);
    if (!tree) return undefined;
    const path = merklePath(this.leaves(), [...this.trees.keys()].indexOf(name)).map(({ hash, side }) => ({
      hash: HashOp.SHA256,
      prefix: side === "left" ? Buffer.concat([INNER_PREFIX, hash]) : INNER_PREFIX,
      suffix: side === "right" ? hash : new Uint8Array(),
    }));
    const exist = { key: Buffer.from(name), value: treeHash(tree), leaf: leafOp(LEAF_PREFIX), path };
    return [
      {
        type: "ics23:iavl",
        key: Buffer.from(key, "latin1"),
        data: CommitmentProof.encode(prove(tree, key)).finish(),
      },
      { type: "ics23:simple", key: exist.key, data: CommitmentProof.encode({ exist }).finish() },
    ];
  }

  private leaves(): Buffer[] {
    return [...this.trees].map(([name, tree]) => leafBody(name, treeHash(tree)));
  }
}
