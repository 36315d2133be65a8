/** Bytes as a latin1 string: such strings sort as the bytes do and can key a Map. */
export type RawKey = string;
export type RawEntry = readonly [key: RawKey, value: Uint8Array];

export interface RawReader {
  get(key: RawKey): Uint8Array | undefined;
  /** Entries with `start <= key < end`; no `end` means no upper bound. */
  range(start: RawKey, end: RawKey | undefined, reverse: boolean): IterableIterator<RawEntry>;
}

/** Pending writes over another store. A value of `undefined` is a deletion. */
export class CacheStore implements RawReader {
  readonly writes = new Map<RawKey, Uint8Array | undefined>();

  constructor(private readonly parent: RawReader) {}

  get(key: RawKey): Uint8Array | undefined {
    return this.writes.has(key) ? this.writes.get(key) : this.parent.get(key);
  }

  *range(start: RawKey, end: RawKey | undefined, reverse: boolean): IterableIterator<RawEntry> {
    const own = [...this.writes.keys()].filter((key) => key >= start && (end === undefined || key < end));
    // Sorted so that pop() gives the next key.
    own.sort();
    if (!reverse) own.reverse();
    const below = this.parent.range(start, end, reverse);
    let next = below.next();
    for (let key = own.pop(); key !== undefined; key = own.pop()) {
      for (; !next.done && (reverse ? next.value[0] >= key : next.value[0] <= key); next = below.next()) {
        if (next.value[0] !== key) yield next.value;
      }
      const value = this.writes.get(key);
      if (value) yield [key, value];
    }
    for (; !next.done; next = below.next()) yield next.value;
  }
}

export interface StoreSource {
  store(name: string): RawReader;
}

/** A branch of every store. Dropping it discards its writes. */
export class Branch implements StoreSource {
  readonly stores = new Map<string, CacheStore>();

  constructor(private readonly parent: StoreSource) {}

  store(name: string): CacheStore {
    const store = this.stores.get(name) ?? new CacheStore(this.parent.store(name));
    this.stores.set(name, store);
    return store;
  }

  mergeInto(target: Branch): void {
    for (const [name, store] of this.stores) {
      const { writes } = target.store(name);
      for (const [key, value] of store.writes) writes.set(key, value);
      store.writes.clear();
    }
  }
}
