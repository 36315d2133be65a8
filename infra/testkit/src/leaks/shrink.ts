// Makes a reproduction short, by dropping whatever the difference does not need.
import type { Plan, Probe, Step } from "./plan.ts";
import type { Stage } from "./stage.ts";
import { type Located, Trial } from "./trial.ts";

/** Steps that change nothing. */
const LOOKS = ["read", "probe", "host"];
const OTHER_IDS = [1, 2, 3, 4];

/** Sightings of one kind most likely have one cause. */
export function kindOf({ observer, seenIn, what, using }: Located): string {
  const how = ["gas limit", "carried", "copied", "own call"].find((move) => using.includes(move));
  return [observer, seenIn, what.replace(/ \d+$/, ""), how].join();
}

export async function shrink(
  stage: Stage,
  plan: Plan,
  found: Located,
): Promise<Located & { steady: boolean }> {
  const attempt = async (steps: readonly Step[], salt = 0): Promise<Located | undefined> => {
    const { sightings } = await new Trial(stage, { ...plan, steps }, salt).play();
    return sightings.find((other) => other.index === steps.length - 1 && kindOf(other) === kindOf(found));
  };
  const history = plan.steps
    .slice(0, found.index)
    .filter(({ kind }) => !LOOKS.includes(kind))
    .map((step) => (step.kind === "request" ? { ...step, probes: [] } : step));
  let [steps, best] = [[...history, found.step], found];
  for (let shorter = true; shorter; ) {
    shorter = false;
    for (const candidate of simpler(steps)) {
      const sighting = await attempt(candidate);
      if (!sighting) continue;
      [steps, best, shorter] = [candidate, sighting, true];
      break;
    }
  }
  let steady = true;
  for (const salt of OTHER_IDS)
    steady &&= String((await attempt(steps, salt))?.values) === String(best.values);
  return { ...best, steady };
}

function* simpler(steps: readonly Step[]): Generator<Step[]> {
  const [history, last] = [steps.slice(0, -1), steps.at(-1)];
  if (!last) return;
  const secretOnly = history.filter(
    (step) => step.kind === "migrate" || (step.kind === "request" && step.call.differs),
  );
  if (secretOnly.length < history.length) yield [...secretOnly, last];
  for (const step of simplerStep(last)) yield [...history, step];
  for (const rest of withoutOne(history)) yield [...rest, last];
}

function simplerStep(step: Step): Step[] {
  if (step.kind === "host") return withoutOne(step.runs).map((runs) => ({ ...step, runs }));
  if (step.kind === "probe") return simplerProbe(step.probe).map((probe) => ({ ...step, probe }));
  if (step.kind !== "request") return [];
  const probed = step.probes.flatMap(simplerProbe).map((probe) => ({ ...step, probes: [probe] }));
  return step.bySession ? [...probed, { ...step, bySession: false }] : probed;
}

function simplerProbe({ seed, moves }: Probe): Probe[] {
  const plainer = moves.flatMap((move, index) => [
    ...(move.padding > 0 ? [moves.with(index, { ...move, padding: 0 })] : []),
    ...(move.kind === "call" && move.style !== "plain"
      ? [moves.with(index, { ...move, style: "plain" })]
      : []),
    ...(move.kind === "carry" && move.funds.length > 0 ? [moves.with(index, { ...move, funds: [] })] : []),
  ]);
  return [...withoutOne(moves), ...plainer].map((each) => ({ seed, moves: each }));
}

function withoutOne<Item>(items: readonly Item[]): Item[][] {
  return items.map((_, index) => items.toSpliced(index, 1));
}
