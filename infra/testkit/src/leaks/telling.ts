// An observer can try every gas limit and every padding. To be quick, the test looks inside the two
// runs for those that might tell the worlds apart. A finding still needs the observer's own run.
import type { TransactionResult } from "@sealgate/devnet/harness";
import type { Random } from "./random.ts";
import { both, type Pair } from "./view.ts";

const THOUSAND = 1000;
const FLAT_FEE = 20_000;
const MOST_TRIES = 4;

/** A charge for storage, with the least gas limits that let the wasm reach it and the chain pay for it. */
interface Stop {
  readonly reached: number;
  readonly paid: number;
}

function stops({ results }: TransactionResult): Stop[] {
  let spent = 0;
  return results.flatMap(({ calls, gasUsed }) => {
    let start = spent;
    spent += gasUsed;
    return calls.flatMap(({ meters, gasUsed: ofCall }) => {
      const [offset, entered] = [start, start + (meters[0]?.gasBefore ?? 0)];
      start += ofCall;
      return meters.map(({ gasAfter, wasmGas }) => ({
        reached: entered + Math.ceil(wasmGas / THOUSAND),
        paid: offset + gasAfter,
      }));
    });
  });
}

/** Where a call with this limit should die: at a charge for storage, or else in the wasm. */
function deathAt(all: readonly Stop[], limit: number): number | undefined {
  const stop = all.find(({ reached, paid }) => Math.max(reached, paid) > limit);
  return stop && stop.reached <= limit ? stop.paid : undefined;
}

function limits(txs: Pair<TransactionResult>, random: Random): number[] {
  const [a, b] = both(txs, stops);
  const [edgesA, edgesB] = both(
    [a, b],
    (all) => new Set(all.flatMap(({ reached, paid }) => [reached, paid])),
  );
  const unshared = [...edgesA, ...edgesB].filter((edge) => !edgesA.has(edge) || !edgesB.has(edge));
  const near = unshared.flatMap((edge) => [edge - 1, edge]).sort((x, y) => x - y);
  const promising = near.filter((limit) => deathAt(a, limit) !== deathAt(b, limit));
  const some = (from: readonly number[], count: number): number[] =>
    from.length > 0 ? random.times(count, count, () => random.oneOf(from)) : [];

  const { gasUsed, results } = txs[0];
  const { gasUsed: ofLast = 0, gasNeeded = 0 } = results.at(-1) ?? {};
  const blind = gasUsed - ofLast + random.between(FLAT_FEE, gasNeeded);
  return [
    ...new Set([
      ...promising.slice(0, 1),
      ...some(promising, MOST_TRIES - 1),
      ...some(near, 1),
      ...(random.chance(0.4) ? [blind] : []),
    ]),
  ];
}

/** How many more spaces put a whole unit of gas between two exact amounts. */
function paddings([a, b]: Pair<number>, gasPerSpace: number): number[] {
  const whole = (gas: number, spaces: number): number => Math.floor((gas + spaces * gasPerSpace) / THOUSAND);
  return Array.from({ length: THOUSAND }, (_, spaces) => spaces)
    .filter((spaces) => whole(a, spaces) !== whole(b, spaces))
    .slice(0, MOST_TRIES);
}

export const telling = { limits, paddings };
