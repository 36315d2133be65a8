// The leak test: rounds of trials, one for each secret of each message.
import { setImmediate } from "node:timers/promises";
import type { KeyKind } from "@sealgate/sdk/seal";
import { KINDS } from "../accounts.ts";
import { MINUTE } from "../gateway.ts";
import type { Observer } from "./declaration.ts";
import { describeFinding, type Finding } from "./finding.ts";
import { type Plan, SIGNER } from "./plan.ts";
import { Planner } from "./planner.ts";
import { Random } from "./random.ts";
import { kindOf, shrink } from "./shrink.ts";
import { type Message, Stage, type Subject } from "./stage.ts";
import { type Located, Trial } from "./trial.ts";

export interface LeakTest extends Subject {
  /** Round n uses `seed + n`. Default 1. */
  readonly seed?: number;
  /** Default 10, or no limit if `minutes` is given. */
  readonly rounds?: number;
  readonly minutes?: number;
  /** Messages or secrets, such as `transfer` or `transfer.amount`. Default: all. */
  readonly only?: readonly string[];
  /** Spends each trial on the host alone. */
  readonly hostOnly?: boolean;
  /** Differences to pass over, before time is spent on making them short. */
  ignore?(finding: Omit<Finding, "steady">): boolean;
  /** Called at once for each finding. Answer true to end the run. */
  onFinding?(finding: Finding): boolean | undefined;
}

export interface LeakReport {
  /** The first of each kind. */
  readonly findings: readonly Finding[];
  /** Messages of the schema that have no declaration. If there are any, nothing is run. */
  readonly undeclared: readonly string[];
  /** Messages that never succeeded and secrets that were never compared, so that nothing is known of them. */
  readonly untested: readonly string[];
  readonly trials: number;
  /** For each secret, in how many trials its call was executed in both worlds and compared. */
  readonly compared: Readonly<Record<string, Partial<Record<Observer, number>>>>;
}

const DEFAULT_ROUNDS = 10;
const TRIES_FOR_A_STEADY_FINDING = 4;
/** Extra rounds for a secret whose calls were all refused, or always published something different. */
const MOST_EXTRA_ROUNDS = 40;
/** P-256 is verified in wasm and takes long, so it comes up less often. */
const KIND_ODDS: readonly KeyKind[] = [
  ...KINDS,
  "adr036",
  "adr036",
  "secp256k1",
  "secp256k1",
  "eip191",
  "ed25519",
];

export async function findLeaks(test: LeakTest): Promise<LeakReport> {
  const {
    seed = 1,
    minutes,
    rounds = minutes === undefined ? DEFAULT_ROUNDS : Number.POSITIVE_INFINITY,
  } = test;
  const deadline = Date.now() + (minutes ?? Number.POSITIVE_INFINITY) * MINUTE;
  const search = new Search(test);
  const { undeclared, messages } = search.stage("adr036");
  if (undeclared.length > 0) return { findings: [], undeclared, untested: [], trials: 0, compared: {} };

  const secrets = chosen(messages.flatMap(secretsOf), test.only);
  let round = 0;
  for (; round < rounds && Date.now() < deadline && !search.ended; round++) {
    for (const secret of secrets) await search.trial(secret, seed + round);
  }
  const unseen = (): string[] => secrets.filter((secret) => !search.compared[secret]);
  const unsent = (): string[] =>
    test.only ? [] : messages.map(({ name }) => name).filter((name) => !search.succeeded.has(name));
  for (const last = round + MOST_EXTRA_ROUNDS; round < last && !search.ended; round++) {
    for (const secret of unseen()) await search.trial(secret, seed + round);
    for (const name of unsent()) await search.trial(`${name}.${SIGNER}`, seed + round, { rehearsal: true });
  }
  const { findings, trials, compared } = search;
  return { findings, undeclared, untested: search.ended ? [] : [...unsent(), ...unseen()], trials, compared };
}

/** All that is wrong, for people to read. Empty if nothing is. */
export function describeLeaks({
  findings = [],
  undeclared = [],
  untested = [],
}: Partial<LeakReport>): string {
  return [
    ...undeclared.map(
      (name) => `${name} is in the schema and not declared. Name its secrets, or say why it has none.`,
    ),
    ...untested.map((name) => `${name} was never tested: its calls fail, or always publish a difference.`),
    ...findings.map(describeFinding),
  ].join("\n\n");
}

class Search {
  readonly findings: Finding[] = [];
  readonly compared: Record<string, Partial<Record<Observer, number>>> = {};
  readonly succeeded = new Set<string>();
  trials = 0;
  ended = false;
  readonly #stages = new Map<KeyKind, Stage>();
  readonly #tries = new Map<string, number>();

  constructor(readonly test: LeakTest) {}

  stage(kind: KeyKind): Stage {
    const stage = this.#stages.get(kind) ?? new Stage(this.test, kind);
    this.#stages.set(kind, stage);
    return stage;
  }

  /** A rehearsal makes the call in one world, to see that it can succeed. */
  async trial(secret: string, seed: number, { rehearsal = false } = {}): Promise<void> {
    if (this.ended) return;
    const stage = this.stage(new Random(`${seed}/${secret}/kind`).oneOf(KIND_ODDS));
    const [name, field = SIGNER] = secret.split(".");
    const target = stage.messages.find((message) => message.name === name);
    if (!target) throw new Error(`${name} is declared for some kinds of key, and not for others.`);
    const planner = new Planner(stage, target, field, `${seed}/${secret}`);
    const plan = rehearsal ? planner.rehearsal() : this.test.hostOnly ? planner.hostPlan() : planner.plan();
    const { sightings, succeeded, compared } = await new Trial(stage, plan).play();
    for (const each of succeeded) this.succeeded.add(each);
    if (rehearsal) return;
    this.trials++;
    for (const observer of compared) {
      this.compared[secret] = {
        ...this.compared[secret],
        [observer]: (this.compared[secret]?.[observer] ?? 0) + 1,
      };
    }
    for (const sighting of sightings)
      if (!this.ended) await this.#report(stage, plan, sighting, { secret, seed });
    // Nothing here waits, so signals and a test runner's messages need a turn.
    await setImmediate();
  }

  /** One finding of each kind. One that may be noise is followed by a steady one, if that turns up soon. */
  async #report(
    stage: Stage,
    plan: Plan,
    sighting: Located,
    origin: Pick<Finding, "secret" | "seed">,
  ): Promise<void> {
    const kind = `${origin.secret},${kindOf(sighting)}`;
    const tries = this.#tries.get(kind) ?? 0;
    if (tries >= TRIES_FOR_A_STEADY_FINDING || this.test.ignore?.({ ...sighting, ...origin })) return;
    const { index: _, step: __, ...short } = await shrink(stage, plan, sighting);
    const finding = { ...short, ...origin };
    if (this.test.ignore?.(finding)) return;
    this.#tries.set(kind, finding.steady ? TRIES_FOR_A_STEADY_FINDING : tries + 1);
    if (!finding.steady && tries > 0) return;
    this.findings.push(finding);
    this.ended = this.test.onFinding?.(finding) === true;
  }
}

function secretsOf({ name, kind, secrets = {}, publicSigner }: Message): string[] {
  if (kind !== "action") return [];
  return [...Object.keys(secrets), ...(publicSigner ? [] : [SIGNER])].map((field) => `${name}.${field}`);
}

function chosen(secrets: readonly string[], only: readonly string[] | undefined): readonly string[] {
  const matching = (name: string): string[] =>
    secrets.filter((each) => each === name || each.startsWith(`${name}.`) || each.startsWith(`${name}/`));
  const unknown = only?.find((name) => matching(name).length === 0);
  if (unknown !== undefined)
    throw new RangeError(`There is no secret ${unknown}. These exist: ${secrets.join(", ")}.`);
  return only?.flatMap(matching) ?? secrets;
}
