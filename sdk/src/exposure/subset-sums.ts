// Which ballots a published figure fixes, by trying every set of voters: Horowitz and Sahni's meet in the middle.

/** The weight for "yes" is known to lie in here, ends included. */
export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

/** Every subset of some voters, by rising weight. */
interface Half {
  readonly voters: number;
  readonly sums: readonly bigint[];
  readonly masks: readonly number[];
}

/** Time and memory grow as 2^(n/2): 30 voters take milliseconds, and 40 seconds. */
export class SubsetSums {
  readonly #left: Half;
  readonly #right: Half;

  constructor(weights: readonly bigint[]) {
    // Dealt in turn, so that each half has large and small weights and a wide range is settled early.
    this.#left = halfOf(weights.filter((_, at) => at % 2 === 0));
    this.#right = halfOf(weights.filter((_, at) => at % 2 === 1));
  }

  /** For each voter, the ballot that all sets within the range agree on, or undefined. */
  fixedBallots({ low, high }: Range): (boolean | undefined)[] {
    const [left, right] = [this.#left, this.#right];
    const [inLeft, inRight] = [new Seen(left), new Seen(right)];
    // As the left sum rises, the right sums that fit, [from, to), slide down.
    let [from, to] = [right.sums.length, right.sums.length];
    for (let at = 0; at < left.sums.length && !(inLeft.allBothWays && inRight.allBothWays); at += 1) {
      const sum = left.sums[at] ?? 0n;
      const [least, most] = [low - sum, high - sum];
      while (to > 0 && (right.sums[to - 1] ?? 0n) > most) to -= 1;
      from = Math.min(from, to);
      while (from > 0 && (right.sums[from - 1] ?? 0n) >= least) inRight.add(--from);
      if (from < to) inLeft.add(at);
    }
    return Array.from({ length: left.voters + right.voters }, (_, at) =>
      (at % 2 === 0 ? inLeft : inRight).ballotOf(at >> 1),
    );
  }
}

/** The ways that a half's voters go in the sets that fit. */
class Seen {
  #yes = 0;
  #no = 0;

  constructor(private readonly half: Half) {}

  get allBothWays(): boolean {
    return (this.#yes & this.#no) === 2 ** this.half.voters - 1;
  }

  add(index: number): void {
    const mask = this.half.masks[index] ?? 0;
    this.#yes |= mask;
    this.#no |= ~mask;
  }

  ballotOf(voter: number): boolean | undefined {
    const [yes, no] = [(this.#yes >> voter) & 1, (this.#no >> voter) & 1];
    return yes === no ? undefined : yes === 1;
  }
}

function halfOf(weights: readonly bigint[]): Half {
  let half: Half = { voters: 0, sums: [0n], masks: [0] };
  for (const weight of weights) half = withVoter(half, weight);
  return half;
}

/** Merges the sets without the voter and those with, which are both in order. */
function withVoter(before: Half, weight: bigint): Half {
  const sums: bigint[] = [];
  const masks: number[] = [];
  let without = 0;
  for (const [at, base] of before.sums.entries()) {
    const sum = base + weight;
    for (; without < before.sums.length && (before.sums[without] ?? 0n) <= sum; without += 1) {
      sums.push(before.sums[without] ?? 0n);
      masks.push(before.masks[without] ?? 0);
    }
    sums.push(sum);
    masks.push((before.masks[at] ?? 0) | (1 << before.voters));
  }
  return { voters: before.voters + 1, sums, masks };
}
