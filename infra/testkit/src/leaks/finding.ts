import { toJson } from "../gateway.ts";
import type { Observer } from "./declaration.ts";
import { both, type Difference, type Pair } from "./view.ts";
import type { Made, World } from "./world.ts";

/** A difference, and what the observer did to see it. */
export interface Sighting extends Difference {
  /** The message whose call showed it. */
  readonly seenIn: string;
  /** The observer's moves that it took: `own call`, `carried`, `copied`, `coins`, `padding`, `gas limit`, `private run`. */
  readonly using: readonly string[];
  /** The observer's calls, in words. */
  readonly calls: readonly string[];
}

export interface Finding extends Sighting {
  /** With `only: secret`, this seed finds it again in the first round. */
  readonly seed: number;
  /** Such as `transfer.amount`. */
  readonly secret: string;
  readonly observer: Observer;
  /** The values stay the same when requests get other random ids. If not, they may tell only of an id. */
  readonly steady: boolean;
}

const LONGEST_FIELD = 48;
const LONGEST_VALUE = 120;

/** One line for a call, with `A | B` where the worlds differ. */
export function describeCall(worlds: Pair<World>, made: Pair<Made>): string {
  const either = ([a, b]: Pair<string>): string =>
    a === b ? clip(a, LONGEST_FIELD) : `«${clip(a, LONGEST_FIELD)} | ${clip(b, LONGEST_FIELD)}»`;
  const fields = Object.keys(made[0].fields).map(
    (name) => `${name}: ${either(both(made, (each) => toJson(each.fields[name]) ?? "none"))}`,
  );
  const signer = either(both(made, (each) => worlds[0].stage.nameOf(each.signer)));
  return `${signer}: ${made[0].call.message.tag} {${fields.join(", ")}}`;
}

export function describeFinding({
  secret,
  observer,
  seed,
  calls,
  what,
  values,
  seenIn,
  steady,
}: Finding): string {
  const [a, b] = both(values, String);
  // Long answers are shown from just before the place where they part.
  const from = Math.max(0, [...a].findIndex((character, index) => character !== b[index]) - 40);
  return [
    `${secret} leaks to the ${observer} observer (--seed ${seed} --only ${secret})`,
    ...calls.map((line) => `    ${line}`),
    `  ${what} of ${seenIn}: ${clip(a.slice(from))} | ${clip(b.slice(from))}`,
    ...(steady ? [] : ["  These values also depend on the random ids of the requests."]),
  ].join("\n");
}

function clip(text: string, most = LONGEST_VALUE): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
}
