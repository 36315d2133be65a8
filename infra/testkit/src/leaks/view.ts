// What each observer gets from one call, as named values that two worlds must share.
import type { CallResult } from "@sealgate/devnet/harness";
import type { Observer } from "./declaration.ts";
import type { Pseudonyms } from "./pseudonyms.ts";

export type Pair<Item> = readonly [Item, Item];
export type View = readonly (readonly [what: string, value: unknown])[];

export interface Difference {
  readonly observer: Observer;
  readonly what: string;
  readonly values: Pair<unknown>;
}

export interface Access {
  /** The observer made the call, and reads its answer. */
  readonly own: boolean;
  /** The call was encrypted by someone else, so even an error shows only its length. */
  readonly encrypted: boolean;
  /** What the observer reads in the answer, if that is a receipt to an envelope of its own. */
  readonly opened?: string | undefined;
  /** Fields of the answer that look random. */
  readonly opaque?: readonly string[];
}

export function both<From, To>(pair: Pair<From>, map: (item: From, side: 0 | 1) => To): Pair<To> {
  return [map(pair[0], 0), map(pair[1], 1)];
}

export async function bothAsync<From, To>(
  pair: Pair<From>,
  map: (item: From, side: 0 | 1) => Promise<To>,
): Promise<Pair<To>> {
  return [await map(pair[0], 0), await map(pair[1], 1)];
}

export function publicView(result: CallResult, { own, encrypted, opened, opaque = [] }: Access): View {
  const { error, data, attributes, events, messages } = result;
  const blanked = (text: string, field: string): string =>
    text.replace(new RegExp(`(?<="${field}":")[^"]*`, "g"), (hash) => "?".repeat(hash.length));
  return [
    ["error", encrypted && !result.outOfGas ? error?.length : error],
    [
      "answer",
      own && data ? opaque.reduce(blanked, opened ?? Buffer.from(data).toString().trimEnd()) : undefined,
    ],
    ["length of the answer", data?.length],
    ["events", JSON.stringify([attributes, events])],
    ["messages sent", JSON.stringify(messages)],
    ["gas used", result.gasUsed],
    ["least gas limit", result.outOfGas ? undefined : result.gasNeeded],
  ];
}

/** What a node adds to the public view. */
export function nodeView({ calls }: CallResult, names: Pseudonyms): View {
  return calls.flatMap(({ entryPoint, trace, wasmGas }): View => {
    const accesses = names.rename(trace);
    return [
      ...accesses.map((line) => ["storage access", line] as const),
      ["storage accesses", accesses.length],
      ["exact gas", entryPoint === "query" ? wasmGas : undefined],
    ];
  });
}

/** What a host adds to the node's. Failing a read reports the gas so far, so each read is a reading. */
export function hostView({ calls }: CallResult): View {
  return calls.flatMap(
    ({ trace, meters, wasmGasHeld }): View => [
      ...trace.flatMap(({ op }, index): View => {
        const reading = meters.find(({ access }) => access === index);
        return op === "write" ? [] : [[`exact gas at access ${index + 1}`, reading?.wasmGas]];
      }),
      ["exact gas at the end", wasmGasHeld],
    ],
  );
}

export function firstDifference(observer: Observer, [a, b]: Pair<View>): Difference | undefined {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [[what, first] = [], [other, second] = []] = [a[index], b[index]];
    if (what !== other || first !== second)
      return { observer, what: what ?? other ?? "", values: [first, second] };
  }
  return undefined;
}
