// All that takes seconds for a large list. It runs in the worker, so that the page stays responsive.
import type { Network, Proposal } from "@sealgate/sdk";
import {
  assessExposure,
  checkElectorate,
  decodeElectorate,
  type ElectorateEntry,
  ElectorateError,
  ElectorateMismatchError,
  type ElectorateReading,
  type Exposure,
  fetchElectorate,
  formatElectorate,
  type Membership,
  type ReadOptions,
  readElectorate,
  repeatSnapshot,
  SnapshotError,
  type SnapshotProgress,
  type SnapshotRequest,
  takeSnapshot,
  type VoterList,
} from "@sealgate/sdk/electorate";
import { messageOf } from "../../lib/text.ts";
import { recallList, rememberList } from "./storage.ts";

const PREVIEW_ENTRIES = 5;

export type Stated = NonNullable<Proposal["electorate"]>;

/** A list that was just made from a file or a snapshot. */
export interface Draft extends Partial<Pick<ElectorateReading, "columns" | "preview">> {
  readonly summary: Stated;
  readonly compact: Uint8Array;
  readonly csv: Blob;
  readonly firstEntries: readonly ElectorateEntry[];
  readonly warnings: readonly string[];
}

/** A draft, or an electorate whose list is with this browser or the clerk. */
export type Assessable = Pick<Draft, "summary"> & Partial<Pick<Draft, "compact">>;

export type Refusal = Pick<ElectorateError, "problems" | "problemCount" | "remedies" | "preview">;

/** What this browser knows of the list behind an electorate. */
export type Standing =
  | { readonly status: "verified"; readonly membership: Membership | undefined }
  | { readonly status: "misstated"; readonly reason: string }
  | { readonly status: "missing"; readonly reason: string | undefined };

export interface Watch {
  readonly signal: AbortSignal;
  onProgress(progress: SnapshotProgress): void;
}

export const JOBS = {
  async read({ file, options }: { file: Blob; options: ReadOptions }): Promise<Draft | Refusal> {
    try {
      return draftOf(await readElectorate(new Uint8Array(await file.arrayBuffer()), options));
    } catch (error) {
      if (!(error instanceof ElectorateError)) throw error;
      const { problems, problemCount, remedies, preview } = error;
      return { problems, problemCount, remedies, preview };
    }
  },

  async snapshot(
    { network, request }: { network: Network; request: SnapshotRequest },
    watch: Watch,
  ): Promise<Draft> {
    return draftOf(await takeSnapshot(network, request, watch).catch(withoutFlags));
  },

  /** Rebuilds the list from the chain, and keeps it. Answers what is wrong with the electorate, if anything. */
  async verify(
    { network, stated }: { network: Network; stated: Stated },
    watch: Watch,
  ): Promise<string | null> {
    const { list } = await repeatSnapshot(network, stated.source ?? "", watch).catch(withoutFlags);
    if (list.root === stated.root) await keep(list);
    return mismatchOf(() => checkElectorate(list, stated, "snapshot"));
  },

  async exposure({
    network,
    list: { summary, compact },
    options,
  }: {
    network: Network;
    list: Assessable;
    options: Parameters<typeof assessExposure>[1];
  }): Promise<Exposure> {
    // A draft needs no tree, whose hashing takes longer than the assessment.
    const list = compact ? { encode: () => compact } : await openList(network, summary);
    if (!list) throw new Error("The list has not been published");
    return assessExposure(list, options);
  },

  keep: ({ compact }: { compact: Uint8Array }): Promise<void> => keep(decodeElectorate(compact)),

  async heaviest({
    network,
    stated,
    count,
  }: {
    network: Network;
    stated: Stated;
    count: number;
  }): Promise<ElectorateEntry[]> {
    return (await openList(network, stated))?.heaviest(network.source.prefix, count) ?? [];
  },

  async standing({
    network,
    stated,
    voter,
  }: {
    network: Network;
    stated: Stated;
    voter?: string;
  }): Promise<Standing> {
    try {
      const list = await openList(network, stated);
      if (!list) return { status: "missing", reason: undefined };
      checkElectorate(list, stated);
      return { status: "verified", membership: voter ? list.membership(voter) : undefined };
    } catch (error) {
      return {
        status: error instanceof ElectorateMismatchError ? "misstated" : "missing",
        reason: messageOf(error),
      };
    }
  },
};

/** The latest list, so that another account's proof, or a second question, costs no download and no hashing. */
let latest: { readonly key: string; readonly list: Promise<VoterList | undefined> } | undefined;

/** In memory too, for a browser that stores nothing. */
let handed: VoterList | undefined;

function keep(list: VoterList): Promise<void> {
  handed = list;
  return rememberList(list.root, list.encode());
}

async function openList(network: Network, stated: Stated): Promise<VoterList | undefined> {
  if (handed?.root === stated.root) return handed;
  const key = [stated.root, stated.size, stated.totalWeight].join();
  if (latest?.key !== key) latest = { key, list: loadList(network, stated) };
  const opened = latest;
  let list: VoterList | undefined;
  try {
    list = await opened.list;
    return list;
  } finally {
    if (!list && latest === opened) latest = undefined;
  }
}

async function loadList(network: Network, stated: Stated): Promise<VoterList | undefined> {
  const stored = await recallList(stated.root);
  const kept = stored && (await decodeStored(stored));
  if (kept?.root === stated.root) return kept;
  const fetched = await fetchElectorate(network, stated);
  if (fetched) void rememberList(fetched.root, fetched.encode());
  return fetched;
}

async function decodeStored(bytes: Uint8Array): Promise<VoterList | undefined> {
  try {
    return decodeElectorate(bytes);
  } catch {
    return (await readElectorate(bytes).catch(() => undefined))?.list;
  }
}

function draftOf(
  made: Pick<ElectorateReading, "list" | "entries" | "warnings"> & Partial<ElectorateReading>,
): Draft {
  const { list, entries, warnings, columns, preview } = made;
  const { root, size, totalWeight, source } = list;
  return {
    summary: { root, size, totalWeight, source },
    compact: list.encode(),
    csv: new Blob([formatElectorate(made)], { type: "text/csv" }),
    firstEntries: entries.slice(0, PREVIEW_ENTRIES),
    warnings,
    columns,
    preview,
  };
}

function mismatchOf(check: () => void): string | null {
  try {
    check();
    return null;
  } catch (error) {
    if (!(error instanceof ElectorateMismatchError)) throw error;
    return `${error.shortMessage} ${error.advice}`;
  }
}

/** The advice is for someone with a command line and the network file. */
function withoutFlags(error: unknown): never {
  throw error instanceof SnapshotError ? new Error(error.shortMessage) : error;
}
