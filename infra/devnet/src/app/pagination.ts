import type { PageRequest, PageResponse } from "cosmjs-types/cosmos/base/query/v1beta1/pagination";
import { QueryError } from "./errors.ts";
import type { Entry, KVStore } from "./store.ts";

const DEFAULT_LIMIT = 100;

/** One page of a store, by the SDK's rules. Entries for which `read` gives `undefined` do not count. */
export function paginate<T>(
  store: KVStore,
  page: Partial<PageRequest> | undefined,
  read: (entry: Entry) => T | undefined,
): { items: T[]; pagination: PageResponse } {
  const key = page?.key?.length ? page.key : undefined;
  const offset = Number(page?.offset ?? 0n);
  if (key && offset > 0) {
    throw new QueryError("InvalidArgument", "invalid request, either offset or key is expected, got both");
  }
  const limit = Number(page?.limit ?? 0n) || DEFAULT_LIMIT;
  const countTotal = !key && (page?.countTotal || !page?.limit);
  const range = page?.reverse
    ? { end: key && Buffer.concat([key, Buffer.of(0)]), reverse: true }
    : { start: key };

  const items: T[] = [];
  let nextKey: Uint8Array | undefined;
  let seen = 0;
  for (const entry of store.entries(range)) {
    const item = read(entry);
    if (item === undefined || ++seen <= offset) continue;
    if (items.length < limit) {
      items.push(item);
      continue;
    }
    nextKey ??= entry.key;
    if (!countTotal) break;
  }
  return {
    items,
    pagination: { nextKey: nextKey ?? new Uint8Array(), total: BigInt(countTotal ? seen : 0) },
  };
}
