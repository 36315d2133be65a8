// An observer can try every gas limit and every padding. To be quick, the test looks inside the two
// runs for those that might tell the worlds apart. A finding still needs the observer's own run.
import type { TransactionResult } from "@sealgate/devnet/harness";
import type { Random } from "./random.ts";
import type { Pair } from "./view.ts";

const THOUSAND = 1000;
const MOST_TRIES = 4;

/** A storage access, with the least gas limits that let the wasm reach it and the chain pay for it. */
interface Stop {
  readonly reached: number;
  readonly before: number;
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
      return meters.map(({ gasBefore, gasAfter, wasmGas }) => ({
        reached: entered + Math.ceil(wasmGas / THOUSAND),
        before: offset + gasBefore,
        paid: offset + gasAfter,
      }));
    });
  });
}

function limits([a, b]: Pair<TransactionResult>, random: Random): number[] {
  const others = stops(b);
  const found = stops(a).flatMap((stop, index) => {
    const other = others[index];
    if (!other) return [stop.before];
    if (stop.paid !== other.paid) return [Math.min(stop.paid, other.paid) - 1];
    // The wasm of one world gets here, and that of the other runs out first.
    const between = Math.max(stop.reached, other.reached) - 1;
    return stop.reached !== other.reached && between >= stop.before ? [between] : [];
  });
  const last = a.results.at(-1);
  const blind = random.between(
    a.gasUsed - (last?.gasUsed ?? 0) + 20_000,
    a.gasUsed - (last?.gasUsed ?? 0) + (last?.gasNeeded ?? 0),
  );
  const distinct = [...new Set(found)];
  return [...distinct.slice(0, MOST_TRIES - 1), ...distinct.slice(MOST_TRIES - 1).slice(-1), blind];
}

/** How many more spaces put a whole unit of gas between two exact amounts. */
function paddings([a, b]: Pair<number>, gasPerSpace: number): number[] {
  const whole = (gas: number, spaces: number): number => Math.floor((gas + spaces * gasPerSpace) / THOUSAND);
  return Array.from({ length: THOUSAND }, (_, spaces) => spaces)
    .filter((spaces) => whole(a, spaces) !== whole(b, spaces))
    .slice(0, MOST_TRIES);
}

export const telling = { limits, paddings };
