// How exposed a list's voters are under each `reveal`, found by holding trial votes. See docs/sdk.md for the model.
import { toBech32 } from "../address.ts";
import { CompactList } from "../electorate/compact.ts";
import type { VoterList } from "../electorate/tree.ts";
import { DEFAULT_NOISE_POINTS } from "../extensions/voting/secrecy.ts";
import { checkNoise, WHOLE_BPS } from "../extensions/voting/terms.ts";
import type { Reveal } from "../extensions/voting/types.ts";
import { checkInteger } from "../limits.ts";
import { Coincidence } from "./coincidence.ts";
import { Observer, SEARCHED_VOTERS } from "./observer.ts";
import type { Range } from "./subset-sums.ts";

export interface ExposureOptions {
  /** Of the large holders' addresses. Default `osmo`. */
  readonly prefix?: string;
  readonly noisePoints?: number;
  readonly thresholdBps?: number;
}

export interface LargeHolder {
  readonly address: string;
  /** Of the list's weight. */
  readonly percent: number;
  /** The part of the trial votes in which this holder's ballot followed, from 0 to 1. */
  readonly chance: Readonly<Record<Exclude<Reveal, "totals">, number>>;
}

export interface Exposure {
  readonly voters: number;
  /** How many ballots followed from the list and the result: on average, and in the worst trial. */
  readonly ballots: Readonly<Record<Reveal, { readonly typical: number; readonly most: number }>>;
  /** Every set of voters was tried. If not, the figures for `totals` are estimates and the others floors. */
  readonly exact: boolean;
  /** Those whose ballots followed even from shares in one trial of ten or more, largest first. */
  readonly largeHolders: readonly LargeHolder[];
}

const TRIALS = 50;
const [LEAST_SUPPORT, MOST_SUPPORT] = [0.25, 0.75];
const NOTABLE_CHANCE = 0.1;

/** The same list always gives the same answer, and the largest takes a second or two. */
export function assessExposure(list: Pick<VoterList, "encode">, options: ExposureOptions = {}): Exposure {
  const { prefix = "osmo", noisePoints = DEFAULT_NOISE_POINTS, thresholdBps = 0 } = options;
  checkNoise(noisePoints);
  checkInteger("thresholdBps", thresholdBps, 0, WHOLE_BPS);
  const compact = new CompactList(list.encode());
  const voters = Array.from({ length: compact.size }, (_, index) => ({
    index,
    weight: compact.weight(index),
  }));
  voters.sort((a, b) => Number(b.weight - a.weight));
  const weights = voters.map(({ weight }) => weight);
  const trials = holdTrials(weights, compact.totalWeight, { noisePoints, thresholdBps });

  const chanceOf = (at: number, reveal: "shares" | "outcome"): number =>
    trials.filter((trial) => trial[reveal].includes(at)).length / TRIALS;
  const holders = voters.slice(0, SEARCHED_VOTERS).map(({ index, weight }, at) => ({
    address: toBech32(prefix, compact.account(index)),
    percent: Number((weight * 1000n) / compact.totalWeight) / 10,
    chance: { shares: chanceOf(at, "shares"), outcome: chanceOf(at, "outcome") },
  }));
  return {
    voters: compact.size,
    ballots: {
      totals: summaryOf(trials.map(({ byTotals }) => byTotals)),
      shares: summaryOf(trials.map(({ shares }) => shares.length)),
      outcome: summaryOf(trials.map(({ outcome }) => outcome.length)),
    },
    exact: compact.size <= SEARCHED_VOTERS,
    largeHolders: holders.filter(({ chance }) => chance.shares >= NOTABLE_CHANCE),
  };
}

interface Trial {
  readonly byTotals: number;
  /** The positions of the voters whose ballots follow. */
  readonly shares: readonly number[];
  readonly outcome: readonly number[];
}

type Rules = Required<Omit<ExposureOptions, "prefix">>;

/** Motions on which everyone votes yes or no, from well short of passing to well beyond it. */
function holdTrials(weights: readonly bigint[], total: bigint, rules: Rules): Trial[] {
  const observer = new Observer(weights);
  const coincidence = weights.length > SEARCHED_VOTERS ? new Coincidence(weights) : undefined;
  const random = seededRandom();
  const ballots = new Uint8Array(weights.length);
  return Array.from({ length: TRIALS }, (_, trial) => {
    const support = LEAST_SUPPORT + ((MOST_SUPPORT - LEAST_SUPPORT) * trial) / (TRIALS - 1);
    let yes = 0n;
    for (let at = 0; at < weights.length; at += 1) {
      ballots[at] = Number(random() < support);
      if (ballots[at]) yes += weights[at] ?? 0n;
    }
    const outcome = outcomeRange(yes, total, rules.thresholdBps);
    const known = observer.exposedBy({ low: yes, high: yes });
    return {
      byTotals: known.length + (coincidence?.expectedBeyond(known, ballots) ?? 0),
      shares: observer.exposedBy(sharesRange(yes, total, rules, random())),
      outcome: observer.exposedBy(outcome),
    };
  });
}

function outcomeRange(yes: bigint, total: bigint, thresholdBps: number): Range {
  const toPass = greater(total / 2n + 1n, divideUp(total * BigInt(thresholdBps), BigInt(WHOLE_BPS)));
  return yes >= toPass ? { low: toPass, high: total } : { low: 0n, high: toPass - 1n };
}

/** As the gateway does, picks among the whole percents near the truth that give the same outcome. */
function sharesRange(yes: bigint, total: bigint, { noisePoints, thresholdBps }: Rules, draw: number): Range {
  const outcome = outcomeRange(yes, total, thresholdBps);
  const ranges = Array.from({ length: 101 }, (_, percent) => percent)
    .filter(
      (percent) => (outcomeRange(BigInt(percent), 100n, thresholdBps).low === 0n) === (outcome.low === 0n),
    )
    .map((percent) => ({
      low: greater(outcome.low, divideUp(total * BigInt(Math.max(percent - noisePoints, 0)), 100n)),
      high: lesser(outcome.high, (total * BigInt(percent + noisePoints)) / 100n),
    }))
    .filter(({ low, high }) => low <= yes && yes <= high);
  return ranges[Math.floor(draw * ranges.length)] ?? outcome;
}

function summaryOf(counts: readonly number[]): { typical: number; most: number } {
  const sum = counts.reduce((all, count) => all + count);
  return { typical: Math.round(sum / counts.length), most: Math.round(Math.max(...counts)) };
}

/** Park and Miller's generator. Nothing secret depends on it. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

const divideUp = (part: bigint, whole: bigint): bigint => (part + whole - 1n) / whole;
const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
