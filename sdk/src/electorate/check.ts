import { SealgateError } from "../errors.ts";

interface Figures {
  readonly root: string;
  readonly size: number;
  readonly totalWeight: bigint;
}

/** A list is not what the chain says of it. */
export class ElectorateMismatchError extends SealgateError {
  override name = "ElectorateMismatchError";
  override readonly code = "electorate_mismatch";
  /**
   * `other_list`: the roots differ, which says nothing against the proposal.
   * `misstated`: the root is right, so the proposal's own size or total weight is false.
   * `false_source`: the snapshot that it names gives another list.
   */
  readonly reason: "other_list" | "misstated" | "false_source";

  constructor(reason: ElectorateMismatchError["reason"], list: Figures, stated: Figures) {
    const messages = {
      other_list: "This is not the electorate's list: its voters or weights differ.",
      misstated: `The electorate is misstated: the chain says ${figuresOf(stated)}, but its list has ${figuresOf(list)}.`,
      false_source: `The electorate is not the snapshot that it names, which has ${figuresOf(list)}.`,
    };
    super(messages[reason], {
      advice: reason === "other_list" ? undefined : "Trust no vote that is held with it.",
      details: reason === "misstated" ? undefined : `the root is ${list.root}, not ${stated.root}`,
    });
    this.reason = reason;
  }
}

/**
 * The contract sees only the root, and takes size and total on trust. This compares all three.
 * `origin` is `snapshot` for a list that was rebuilt from the electorate's own `source`.
 */
export function checkElectorate(list: Figures, stated: Figures, origin: "list" | "snapshot" = "list"): void {
  if (list.root !== stated.root.toLowerCase()) {
    throw new ElectorateMismatchError(origin === "list" ? "other_list" : "false_source", list, stated);
  }
  if (list.size !== stated.size || list.totalWeight !== stated.totalWeight) {
    throw new ElectorateMismatchError("misstated", list, stated);
  }
}

// Beside the membership and not in it, which goes on the wire and into users' files as it is.
const lists = new WeakMap<object, Figures>();

export function vouchedBy<Membership extends object>(list: Figures, membership: Membership): Membership {
  lists.set(membership, list);
  return membership;
}

/** Refuses a misstated electorate, where the membership came straight from its list. */
export function checkMembership(membership: object | undefined, stated: Figures | undefined): void {
  const list = membership && lists.get(membership);
  if (list && list.root === stated?.root) checkElectorate(list, stated);
}

function figuresOf({ size, totalWeight }: Figures): string {
  return `${size} ${size === 1 ? "voter" : "voters"} with a total weight of ${totalWeight}`;
}
