import type { CacheStore, RawKey } from "../store/cache.ts";
import { view } from "./bytes.ts";
import type { GasConfig, GasMeter } from "./gas.ts";

/** A string stands for its UTF-8 bytes. */
export type Key = Uint8Array | string;

export interface Entry {
  /** Without the store's prefix. */
  readonly key: Buffer;
  readonly value: Uint8Array;
}

export interface Range {
  /** Inclusive. */
  readonly start?: Key | undefined;
  /** Exclusive. */
  readonly end?: Key | undefined;
  readonly reverse?: boolean | undefined;
}

export function rawKey(key: Key): RawKey {
  if (typeof key !== "string") return view(key).toString("latin1");
  return Buffer.byteLength(key) === key.length ? key : Buffer.from(key).toString("latin1");
}

/** One module's store, charging gas as the SDK's does. Never modify a value that it returns. */
export class KVStore {
  constructor(
    private readonly raw: CacheStore,
    private readonly gas: GasMeter,
    private readonly costs: GasConfig,
    private readonly base: RawKey = "",
  ) {}

  /** The part of this store under a prefix. */
  prefix(prefix: Key): KVStore {
    return new KVStore(this.raw, this.gas, this.costs, this.base + rawKey(prefix));
  }

  get(key: Key): Uint8Array | undefined {
    const full = this.base + rawKey(key);
    this.gas.consume(this.costs.readFlat, "ReadFlat");
    const value = this.raw.get(full);
    this.gas.consume(this.costs.readPerByte * (full.length + (value?.length ?? 0)), "ReadPerByte");
    return value;
  }

  has(key: Key): boolean {
    this.gas.consume(this.costs.has, "Has");
    return this.raw.get(this.base + rawKey(key)) !== undefined;
  }

  set(key: Key, value: Uint8Array): void {
    const full = this.base + rawKey(key);
    this.gas.consume(this.costs.writeFlat, "WriteFlat");
    this.gas.consume(this.costs.writePerByte * (full.length + value.length), "WritePerByte");
    // A copy, so that a slice does not keep a whole transaction or wasm memory alive.
    this.raw.writes.set(full, new Uint8Array(value));
  }

  delete(key: Key): void {
    this.gas.consume(this.costs.delete, "Delete");
    this.raw.writes.set(this.base + rawKey(key), undefined);
  }

  /** Entries in byte order, read lazily. */
  *entries({ start = "", end, reverse = false }: Range = {}): IterableIterator<Entry> {
    const upper = end === undefined ? prefixEnd(this.base) : this.base + rawKey(end);
    for (const [key, value] of this.raw.range(this.base + rawKey(start), upper, reverse)) {
      this.gas.consume(this.costs.readPerByte * (key.length + value.length), "ValuePerByte");
      this.gas.consume(this.costs.iterateNext, "IterNextFlat");
      yield { key: Buffer.from(key.slice(this.base.length), "latin1"), value };
    }
  }
}

function prefixEnd(prefix: RawKey): RawKey | undefined {
  const stem = prefix.replace(/\xff+$/, "");
  if (stem === "") return undefined;
  return stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1);
}
