import {
  calculateExistenceRoot,
  iavlSpec,
  ics23,
  tendermintSpec,
  verifyMembership,
  verifyNonMembership,
} from "@confio/ics23";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Branch } from "./cache.ts";
import { Snapshot } from "./multistore.ts";
import { insert, remove, type Tree } from "./tree.ts";

const NAMES = ["acc", "bank", "ibc", "transfer", "compute"];
const key = fc
  .uint8Array({ minLength: 1, maxLength: 2, max: 12 })
  .map((bytes) => String.fromCharCode(...bytes.map((b) => b * 21)));
const write = fc.tuple(
  key,
  fc.option(fc.uint8Array({ minLength: 1, maxLength: 40 }), { nil: undefined, freq: 3 }),
);
const writes = fc.array(write, { maxLength: 60, size: "max" });

function applied(base, changes, model, name = "ibc") {
  const branch = new Branch(base);
  for (const [at, value] of changes) {
    branch.store(name).writes.set(at, value);
    if (value) model.set(at, value);
    else model.delete(at);
  }
  return branch;
}

function proves(snapshot, name, at, value) {
  const [inner, outer] = snapshot.prove(name, at).map(({ data }) => ics23.CommitmentProof.decode(data));
  const root = calculateExistenceRoot(inner.exist ?? inner.nonexist.left ?? inner.nonexist.right);
  const bytes = Buffer.from(at, "latin1");
  const held = value
    ? verifyMembership(inner, iavlSpec, root, bytes, value)
    : verifyNonMembership(inner, iavlSpec, root, bytes);
  return held && verifyMembership(outer, tendermintSpec, snapshot.appHash, Buffer.from(name), root);
}

describe("the store", () => {
  it("proves presence and absence at every past version to @confio/ics23, and nothing false", () => {
    const history = fc.array(writes, { minLength: 1, maxLength: 5 });
    const probes = fc.array(key, { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(history, probes, fc.constantFrom(...NAMES), (blocks, keys, name) => {
        let snapshot = Snapshot.empty(NAMES);
        const model = new Map();
        const versions = blocks.map((changes, index) => {
          snapshot = snapshot.apply(applied(snapshot, changes, model, name), 1 + index * 5_000);
          return { snapshot, model: new Map(model) };
        });
        for (const past of versions.filter((version) => version.model.size > 0)) {
          for (const at of [...keys, [...past.model.keys()][0]]) {
            const value = past.model.get(at);
            expect(proves(past.snapshot, name, at, value)).toBe(true);
            expect(proves(past.snapshot, name, at, value ? undefined : Uint8Array.of(1))).toBe(false);
            expect(proves(past.snapshot, name, at, Uint8Array.of(...(value ?? []), 0))).toBe(false);
          }
        }
      }),
      { seed: 23, numRuns: 30 },
    );
  });

  it("iterates any range of nested branches as a sorted map does", () => {
    fc.assert(
      fc.property(
        writes,
        writes,
        writes,
        key,
        fc.option(key, { nil: undefined }),
        fc.boolean(),
        (a, b, c, start, end, reverse) => {
          const model = new Map();
          const empty = Snapshot.empty(NAMES);
          const top = applied(applied(empty.apply(applied(empty, a, model), 1), b, model), c, model);
          const keys = [...model.keys()]
            .filter((at) => at >= start && (end === undefined || at < end))
            .sort();
          if (reverse) keys.reverse();
          expect([...top.store("ibc").range(start, end, reverse)]).toEqual(
            keys.map((at) => [at, model.get(at)]),
          );
        },
      ),
      { seed: 7, numRuns: 150 },
    );
  });

  it("stays balanced, and one write makes only one path of new nodes", () => {
    const name = (n) => String(n).padStart(5, "0");
    let tree: Tree;
    for (let n = 0; n < 10_000; n++) tree = insert(tree, name(n), Uint8Array.of(1), 1);
    for (let n = 0; n < 9_000; n++) tree = remove(tree, name((n * 7) % 10_000), 1);
    const nodes = (node) => (node.left ? [node, ...nodes(node.left), ...nodes(node.right)] : [node]);
    expect(tree.size).toBe(1_000);
    expect(nodes(tree).every(({ left, right }) => !left || Math.abs(left.height - right.height) <= 1)).toBe(
      true,
    );
    const next = insert(tree, "05000a", Uint8Array.of(2), 2);
    expect(nodes(next).filter(({ version }) => version === 2).length).toBeLessThanOrEqual(tree.height + 4);
  });
});
