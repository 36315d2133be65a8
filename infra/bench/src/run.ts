import { type Build, electorateBuilds } from "./local/electorate.ts";
import { type ExposureRun, exposureRun } from "./local/exposure.ts";
import { contractGas, type Gas } from "./local/gas.ts";
import { sealingCpu } from "./local/sealing.ts";
import { type SnapshotRun, stakingSnapshot } from "./local/snapshot.ts";
import { type VoterRun, voterInBrowser } from "./local/voter.ts";
import type { Contender } from "./relaying/contenders.ts";
import { type IdleRun, idle } from "./relaying/idle.ts";
import {
  type BacklogRun,
  backlog,
  growValidatorSets,
  type LiveRun,
  live,
  type Traffic,
  warmUp,
} from "./relaying/scenarios.ts";
import { Session } from "./relaying/session.ts";
import type { Spread } from "./statistics.ts";

export const LIVE = ["stream", "single", "load", "mainnet"] as const;
export const BACKLOGS = ["backlog", "largeBacklog"] as const;
export const SCENARIOS = [
  ...LIVE,
  ...BACKLOGS,
  "idle",
  "sealing",
  "electorate",
  "voter",
  "snapshot",
  "exposure",
  "gas",
] as const;
export type Scenario = (typeof SCENARIOS)[number];

type Sizes = Record<(typeof LIVE)[number], Traffic> & Record<(typeof BACKLOGS)[number], number>;
type Runs<Names extends readonly string[], Result> = Record<
  Names[number],
  Partial<Record<Contender, Result>>
>;

export const FULL: Sizes = {
  stream: { sends: 40, votesPerSend: 1, blocksPerSend: 1 },
  single: { sends: 5, votesPerSend: 1, blocksPerSend: 8 },
  load: { sends: 20, votesPerSend: 10, blocksPerSend: 1 },
  mainnet: { sends: 20, votesPerSend: 1, blocksPerSend: 2 },
  backlog: 1000,
  largeBacklog: 10_000,
};
export const QUICK: Sizes = { ...FULL, stream: { ...FULL.stream, sends: 16 }, backlog: 150 };

export interface Plan {
  readonly sizes: Sizes;
  readonly scenarios: readonly Scenario[];
  readonly contenders: readonly Contender[];
}

export interface Results extends Runs<typeof LIVE, LiveRun>, Runs<typeof BACKLOGS, BacklogRun> {
  idle: Partial<Record<Contender, IdleRun>>;
  sealing?: Spread;
  electorate?: Record<string, Build>;
  voter?: VoterRun;
  snapshot?: SnapshotRun;
  exposure?: ExposureRun;
  gas?: Gas;
}

export async function runPlan({ sizes, scenarios, contenders }: Plan): Promise<Results> {
  const results: Results = {
    stream: {},
    single: {},
    load: {},
    mainnet: {},
    backlog: {},
    largeBacklog: {},
    idle: {},
  };
  const among = <Name extends Scenario>(names: readonly Name[]): Name[] =>
    names.filter((name) => scenarios.includes(name));
  if (scenarios.includes("sealing")) results.sealing = await logged("sealing", sealingCpu);
  if (scenarios.includes("electorate")) results.electorate = await logged("electorate", electorateBuilds);
  if (scenarios.includes("voter")) results.voter = await logged("voter", voterInBrowser);
  if (scenarios.includes("snapshot")) results.snapshot = await logged("snapshot", stakingSnapshot);
  for (const contender of among(LIVE).length > 0 ? contenders : []) {
    await Session.use(contender, async (session) => {
      await warmUp(session);
      for (const name of among(LIVE)) {
        // It comes last, since the sets stay as they are.
        if (name === "mainnet") await growValidatorSets(session);
        const run = await logged(`${name}, ${contender}`, () => live(session, sizes[name]));
        results[name][contender] = run;
        // What it left undone would be counted in the next scenario.
        if (!run.cost) return;
      }
    });
  }
  for (const name of among(BACKLOGS)) {
    for (const contender of name === "backlog" ? contenders : forLargeBacklog(contenders)) {
      const clear = (): Promise<BacklogRun> =>
        Session.use(contender, (session) => backlog(session, sizes[name]));
      results[name][contender] = await logged(`${name}, ${contender}`, clear);
    }
  }
  for (const contender of scenarios.includes("idle") ? contenders : []) {
    await Session.use(contender, async (session) => {
      await warmUp(session);
      results.idle[contender] = await logged(`idle, ${contender}`, () => idle(session));
    });
  }
  if (scenarios.includes("exposure")) results.exposure = await logged("exposure", exposureRun);
  if (scenarios.includes("gas")) results.gas = await logged("gas", contractGas);
  return results;
}

/** It takes many minutes, so only one runs it. */
function forLargeBacklog(contenders: readonly Contender[]): readonly Contender[] {
  return contenders.includes("sealgateRedis") ? ["sealgateRedis"] : contenders.slice(0, 1);
}

/** Each result is logged as it comes, so that an interrupted run is not lost. */
async function logged<Result>(name: string, measure: () => Promise<Result>): Promise<Result> {
  const result = await measure();
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? +value.toFixed(2) : value;
  console.error(`[${Math.round(process.uptime())} s] ${name}: ${JSON.stringify(result, rounded)}`);
  return result;
}
