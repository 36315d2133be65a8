import type { StorageAccess } from "@sealgate/devnet/harness";

/** The mark of a name that other keys may share. */
const SHARED = "~";

/**
 * A node sees keys encrypted, so it can only tell whether two are the same. This names each key by
 * where it was met: two traces get equal names exactly if one is the other with its keys renamed.
 */
export class Pseudonyms {
  readonly #names: Map<string, string>;
  #calls: number;

  /** Keys that exist before the worlds part are the same in both, and keep their own names. */
  constructor(from: Pseudonyms | Iterable<string> = []) {
    const isCopy = from instanceof Pseudonyms;
    this.#names = new Map(isCopy ? from.#names : Array.from(from, (key) => [key, `key ${key.slice(0, 16)}`]));
    this.#calls = isCopy ? from.#calls : 0;
  }

  /** One line for each access of one call. */
  rename(trace: readonly StorageAccess[]): string[] {
    const call = ++this.#calls;
    const ordered: string[] = [];
    const writes: string[] = [];
    for (const [index, { op, key, keyLength, valueLength }] of trace.entries()) {
      const name = this.#names.get(key) ?? `${SHARED}new key`;
      const line = `${op} ${name} (${keyLength} bytes), value of ${valueLength ?? "no"} bytes`;
      // The order of writes follows the keys, and shows in the gas at a limit, where it is compared.
      (op === "write" ? writes : ordered).push(line);
      if (!name.startsWith(SHARED)) continue;
      const place =
        op === "write" ? `${name}, written in call ${call} with ${valueLength}` : `key ${call}.${index}`;
      this.#names.set(key, place);
    }
    return [...ordered, ...writes.sort()];
  }
}
