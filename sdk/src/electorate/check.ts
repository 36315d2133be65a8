import { SealgateError } from "../errors.ts";
import type { ElectorateSummary } from "../extensions/voting/types.ts";

/** A list is not what the chain says of it. */
export class ElectorateMismatchError extends SealgateError {
  override name = "ElectorateMismatchError";
  override readonly code = "electorate_mismatch";
  /**
   * `other_list`: the roots differ, which says nothing against the proposal.
   * `misstated`: the root is right, so the proposal's own size or total weight is false.
   */
  readonly reason: "other_list" | "misstated";

  constructor(list: ElectorateSummary, stated: ElectorateSummary) {
    const misstated = list.root === stated.root.toLowerCase();
    super(
      misstated
        ? `The electorate is misstated: the chain says ${figuresOf(stated)}, but its list has ${figuresOf(list)}.`
        : "This is not the electorate's list: its voters or weights differ.",
      misstated
        ? { advice: "Do not vote, and do not trust the result." }
        : { details: `its root is ${list.root}, not ${stated.root}` },
    );
    this.reason = misstated ? "misstated" : "other_list";
  }
}

/** The contract sees only the root, and takes size and total on trust. This compares all three. */
export function checkElectorate(list: ElectorateSummary, stated: ElectorateSummary): void {
  const same =
    list.root === stated.root.toLowerCase() &&
    list.size === stated.size &&
    list.totalWeight === stated.totalWeight;
  if (!same) throw new ElectorateMismatchError(list, stated);
}

function figuresOf({ size, totalWeight }: ElectorateSummary): string {
  return `${size} ${size === 1 ? "voter" : "voters"} with a total weight of ${totalWeight}`;
}
