import type { Event } from "../app/index.ts";
import { type Condition, eventMeets } from "./query.ts";

/** Longer values (packet data, headers) are found by scanning. */
const MAX_INDEXED_LENGTH = 128;

/** Finds transactions or blocks by their events. Items are added, and pruned, in the order of the chain. */
export class Indexer<T extends { readonly height: number }> {
  private readonly all = new Map<T, readonly Event[]>();
  private readonly postings = new Map<string, Map<string, T[]>>();

  constructor(private readonly heightTag: string) {}

  add(item: T, events: readonly Event[]): void {
    this.all.set(item, events);
    this.eachPosting(item, events, (byValue, value) => {
      const items = byValue.get(value);
      if (!items) byValue.set(value, [item]);
      else if (items.at(-1) !== item) items.push(item);
    });
  }

  /** Forgets everything below a height. */
  prune(lowest: number): void {
    for (const [item, events] of this.all) {
      if (item.height >= lowest) return;
      this.all.delete(item);
      this.eachPosting(item, events, (byValue, value) => {
        const items = byValue.get(value);
        if (items?.[0] === item) items.shift();
        if (items?.length === 0) byValue.delete(value);
      });
    }
  }

  /** As in CometBFT 0.38, one event must meet all the conditions that are not on the height. */
  search(conditions: readonly Condition[]): T[] {
    const onHeight = conditions.filter(({ tag }) => tag === this.heightTag);
    const onEvent = conditions.filter(({ tag }) => tag !== this.heightTag);
    const meets = (event: Event): boolean => onEvent.every((condition) => eventMeets(event, condition));
    return this.candidates(conditions).filter(
      (item) =>
        onHeight.every(({ test }) => test(String(item.height))) &&
        (onEvent.length === 0 || this.all.get(item)?.some(meets)),
    );
  }

  private candidates(conditions: readonly Condition[]): readonly T[] {
    let fewest: readonly T[] | undefined;
    for (const { tag, equals } of conditions) {
      const byValue = this.postings.get(tag);
      if (!byValue) return [];
      if (equals === undefined || equals.length > MAX_INDEXED_LENGTH) continue;
      const items = byValue.get(equals) ?? [];
      if (!fewest || items.length < fewest.length) fewest = items;
    }
    return fewest ?? [...this.all.keys()];
  }

  private eachPosting(
    item: T,
    events: readonly Event[],
    visit: (byValue: Map<string, T[]>, value: string) => void,
  ): void {
    const post = (tag: string, value: string): void => {
      let byValue = this.postings.get(tag);
      if (!byValue) {
        byValue = new Map();
        this.postings.set(tag, byValue);
      }
      if (value.length <= MAX_INDEXED_LENGTH) visit(byValue, value);
    };
    post(this.heightTag, String(item.height));
    for (const { type, attributes } of events)
      for (const { key, value } of attributes) post(`${type}.${key}`, value);
  }
}
