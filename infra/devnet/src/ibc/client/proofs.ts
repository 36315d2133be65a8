/** ICS-23 proofs through two trees: a key in a module's store, then that store in the app hash. */
import { iavlSpec, type ics23, verifyExistence, verifyNonExistence } from "@confio/ics23";
import { BinaryReader } from "cosmjs-types/binary";
import { MerkleProof } from "cosmjs-types/ibc/core/commitment/v1/commitment";
import { messageOf, toUpperHex } from "../../app/index.ts";
import { commitmentErrors, within } from "../errors.ts";

export interface Claim {
  readonly store: Uint8Array;
  readonly key: string;
  /** `undefined` claims that the key is absent. */
  readonly value: Uint8Array | undefined;
}

export function decodeMerkleProof(bytes: Uint8Array): ics23.ICommitmentProof[] {
  try {
    // The two libraries' messages differ only in the names of their enums.
    return MerkleProof.decode(bytes).proofs as ics23.ICommitmentProof[];
  } catch {
    throw commitmentErrors.invalidProof("failed to unmarshal proof into ICS 23 commitment merkle proof");
  }
}

export function verifyMerkleProof(
  proofs: readonly ics23.ICommitmentProof[],
  specs: readonly ics23.IProofSpec[],
  root: Uint8Array,
  { store, key, value }: Claim,
): void {
  if (proofs.length === 0) throw commitmentErrors.invalidMerkleProof("proof cannot be empty");
  if (specs.length !== proofs.length) {
    throw commitmentErrors.invalidMerkleProof(
      `length of specs: ${specs.length} not equal to length of proof: ${proofs.length}`,
    );
  }
  const [inner, outer] = proofs;
  const [innerSpec, outerSpec] = specs;
  if (!inner || !outer || !innerSpec || !outerSpec || specs.length !== 2) {
    throw commitmentErrors.invalidProof(`path length 2 not same as proof ${specs.length}`);
  }
  // The outer proof names the store's root, so neither tree is hashed twice.
  const storeRoot = outer.exist?.value ?? new Uint8Array();
  verifyTreeProof(inner, innerSpec, storeRoot, Buffer.from(key), value);
  within(`proof did not commit to expected root: ${toUpperHex(root)}`, () =>
    verifyTreeProof(outer, outerSpec, root, store, storeRoot),
  );
}

/** Checks that in the one tree with this root, `key` holds `value` or is absent. */
export function verifyTreeProof(
  { exist, nonexist }: ics23.ICommitmentProof,
  spec: ics23.IProofSpec,
  root: Uint8Array,
  key: Uint8Array,
  value: Uint8Array | undefined,
): void {
  try {
    const branches = (value ? [exist] : [nonexist?.left, nonexist?.right]).filter((branch) => !!branch);
    if (!branches[0]) throw new Error("the proof is of the wrong kind");
    if (isIavl(spec)) branches.forEach(checkIavlNodes);
    if (value) verifyExistence(branches[0], spec, root, key, value);
    else verifyNonExistence(nonexist ?? {}, spec, root, key);
  } catch (error) {
    const failure = value
      ? `chained membership proof failed to verify membership of value: ${toUpperHex(value)}`
      : `could not verify absence of key ${Buffer.from(key)}`;
    throw commitmentErrors.invalidProof(`${failure} (${messageOf(error)})`);
  }
}

function isIavl({ innerSpec }: ics23.IProofSpec): boolean {
  return innerSpec?.childSize === iavlSpec.innerSpec?.childSize;
}

/** The rules on node prefixes that Go's ICS-23 has and the JavaScript library lacks. */
function checkIavlNodes({ leaf, path }: ics23.IExistenceProof): void {
  for (const [layer, node] of [leaf, ...(path ?? [])].entries()) {
    const reader = new BinaryReader(node?.prefix ?? new Uint8Array());
    const [height, size, version] = [reader.sint64(), reader.sint64(), reader.sint64()];
    const rest = reader.len - reader.pos;
    const wellFormed =
      layer === 0
        ? height === 0n && size === 1n && rest === 0
        : height >= BigInt(layer) && size >= 0n && (rest === 1 || rest === 34);
    if (!wellFormed || version < 0n) throw new Error(`malformed IAVL node in layer ${layer}`);
  }
}
