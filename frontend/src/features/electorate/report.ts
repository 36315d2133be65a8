import type { ElectorateEntry, ElectorateProblem, Membership } from "@sealgate/sdk/electorate";

export interface Question {
  readonly file: Blob;
  /** Whose proof to make. */
  readonly voter?: string;
}

export interface ValidList {
  readonly root: string;
  readonly size: number;
  readonly totalWeight: bigint;
  readonly firstEntries: readonly ElectorateEntry[];
  readonly membership: Membership | undefined;
}

export type Report =
  | ValidList
  | { readonly problems: readonly ElectorateProblem[] }
  | { readonly failure: string };
