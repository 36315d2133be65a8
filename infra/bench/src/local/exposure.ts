// How many ballots follow from a public list and a published result. The votes are held on the contract, and
// the observer here tries every set of voters, apart from the SDK's own estimate, which it checks.
import { createHash } from "node:crypto";
import type { Reveal } from "@sealgate/sdk";
import { assessExposure, buildElectorate, type VoterList } from "@sealgate/sdk/electorate";
import { HOUR, numbered, TestGateway } from "@sealgate/testkit";
import { sum } from "../statistics.ts";
import { voters } from "./electorate.ts";

export const REVEALS: readonly Reveal[] = ["totals", "shares", "outcome"];
const SIZES = [10, 24, 40];
const VOTES = 20;
/** 1,000 OSMO. The middle two thirds of stakes lie between 220 and 4,500. */
const MEDIAN_STAKE = 1e9;
const SIGMA = 1.5;

interface Counts {
  /** Means for one vote. */
  readonly followed: number;
  readonly foreseen: number;
  readonly most: number;
}

export interface ExposureRun {
  readonly votes: number;
  readonly bySize: Record<number, Record<Reveal, Counts>>;
  readonly largestListSeconds: number;
}

interface Published {
  readonly noise_points: number;
  readonly result: {
    readonly outcome: string;
    readonly totals: readonly { readonly weight: string }[] | null;
    readonly shares: readonly { readonly percent: number }[] | null;
  };
}

export async function exposureRun(): Promise<ExposureRun> {
  const largest = buildElectorate(voters(2 ** 17));
  const before = process.cpuUsage();
  assessExposure(largest);
  const largestListSeconds = process.cpuUsage(before).user / 1e6;

  const gateway = new TestGateway();
  const bySize = SIZES.map((size) => {
    const runs = Array.from({ length: VOTES }, (_, vote) => measure(gateway, size, `${size}/${vote}`));
    const counts = REVEALS.map((reveal, at) => {
      const followed = runs.map((run) => run[at]?.followed ?? 0);
      const foreseen = sum(runs.map((run) => run[at]?.foreseen ?? 0)) / VOTES;
      return [reveal, { followed: sum(followed) / VOTES, most: Math.max(...followed), foreseen }];
    });
    return [size, Object.fromEntries(counts)];
  });
  return { votes: VOTES, bySize: Object.fromEntries(bySize), largestListSeconds };
}

/** One list and one set of ballots, under each setting. */
function measure(gateway: TestGateway, size: number, seed: string): { followed: number; foreseen: number }[] {
  const uniform = (name: string): number =>
    (createHash("sha256").update(`${seed}/${name}`).digest().readUInt32BE() + 0.5) / 2 ** 32;
  const stakes = Array.from({ length: size }, (_, at) => {
    const normal =
      Math.sqrt(-2 * Math.log(uniform(`radius ${at}`))) * Math.cos(2 * Math.PI * uniform(`angle ${at}`));
    return Math.ceil(MEDIAN_STAKE * Math.exp(SIGMA * normal));
  });
  const support = 0.25 + uniform("support") / 2;
  const ballots = stakes.map((_, at) => uniform(`ballot ${at}`) < support);
  const list = buildElectorate(stakes.map((stake, at) => ({ ...numbered(at), weight: BigInt(stake) })));
  const foreseen = assessExposure(list).ballots;
  return REVEALS.map((reveal) => {
    const [low, high] = yesRange(hold(gateway, list, ballots, reveal), sum(stakes));
    const yes = sum(stakes.filter((_, at) => ballots[at]));
    if (yes < low || yes > high)
      throw new Error(`the result under ${reveal} contradicts the ballots of ${seed}`);
    const followed = stakes.filter((stake, at) => {
      const ifOpposite = ballots[at] ? 0 : stake;
      return !reaches(stakes.toSpliced(at, 1), low - ifOpposite, high - ifOpposite);
    });
    return { followed: followed.length, foreseen: foreseen[reveal].typical };
  });
}

function hold(gateway: TestGateway, list: VoterList, ballots: readonly boolean[], reveal: Reveal): Published {
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const terms = { name: "Budget", description: "", duration_seconds: 3600, options: ["yes", "no"] };
  const chair = numbered(0);
  const { proposal_id } = gateway.must<{ proposal_id: number }>(chair, {
    create_proposal: { ...terms, electorate, reveal },
  });
  for (const [at, yes] of ballots.entries()) {
    const membership = list.membership(numbered(at).address);
    gateway.must(numbered(at), {
      vote: { proposal_id: String(proposal_id), vote: yes ? "yes" : "no", membership },
    });
  }
  gateway.chain.timeMs += HOUR;
  gateway.must(chair, { close: { proposal_id: String(proposal_id) } });
  return gateway.publicly({ proposal: { proposal_id } });
}

/** All that the result says of the weight for "yes", given that everyone voted. */
function yesRange({ result, noise_points }: Published, total: number): [number, number] {
  const [exact, share] = [result.totals?.[0]?.weight, result.shares?.[0]?.percent];
  if (exact !== undefined) return [Number(exact), Number(exact)];
  const half = Math.floor(total / 2);
  const [low, high] = result.outcome === "passed" ? [half + 1, total] : [0, half];
  if (share === undefined) return [low, high];
  return [
    Math.max(low, Math.ceil((total * (share - noise_points)) / 100)),
    Math.min(high, Math.floor((total * (share + noise_points)) / 100)),
  ];
}

/** Whether some of the stakes add up to something in the range. */
function reaches(stakes: readonly number[], low: number, high: number): boolean {
  // A wide range is nearly always met by taking each stake that still fits.
  const greedy = stakes.reduce((taken, stake) => (taken + stake <= high ? taken + stake : taken), 0);
  if (low <= greedy && greedy <= high) return true;
  const middle = stakes.length >> 1;
  const [left, right] = [sumsOf(stakes.slice(0, middle)), sumsOf(stakes.slice(middle))];
  for (let [up, down] = [0, right.length - 1]; up < left.length && down >= 0; ) {
    const both = (left[up] ?? 0) + (right[down] ?? 0);
    if (both < low) up += 1;
    else if (both > high) down -= 1;
    else return true;
  }
  return false;
}

/** Of every subset, in order. */
function sumsOf(stakes: readonly number[]): Float64Array {
  return stakes.reduce((sums, stake) => {
    const merged = new Float64Array(2 * sums.length);
    for (let at = 0, plain = 0, raised = 0; at < merged.length; at += 1) {
      const next = (sums[raised] ?? 0) + stake;
      const isPlain = plain < sums.length && (sums[plain] ?? 0) <= next;
      merged[at] = isPlain ? (sums[plain++] ?? 0) : next;
      if (!isPlain) raised += 1;
    }
    return merged;
  }, new Float64Array(1));
}
