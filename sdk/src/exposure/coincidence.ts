// Exact totals hide a voter only if other ballots would have given the same sum. For a list too long to search,
// the odds of that are estimated: the sets of voters, over the sums that they spread across.

const GAP = 1000;
/** More voters than these have more sets than a total has values. */
const MOST_ODD_VOTERS = 128;

export class Coincidence {
  /** In units of the greatest common divisor. */
  readonly #sizes: Float64Array;
  /** The first position with the same weight. */
  readonly #peers: Uint32Array;
  readonly #byDigits: Float64Array;

  /** `weights` fall. */
  constructor(weights: readonly bigint[]) {
    const unit = weights.reduce(gcd);
    this.#sizes = Float64Array.from(weights, (weight) => Number(weight / unit));
    this.#peers = new Uint32Array(weights.length);
    for (const [at, weight] of weights.entries()) {
      this.#peers[at] = weight === weights[at - 1] ? (this.#peers[at - 1] ?? 0) : at;
    }
    this.#byDigits = chancesByDigits(weights, this.#sizes);
  }

  /** How many more voters than the `known` ones an exact total is expected to give away. */
  expectedBeyond(known: readonly number[], ballots: Uint8Array): number {
    const [sizes, peers] = [this.#sizes.slice(), this.#peers];
    for (const at of known) sizes[at] = 0;
    const ways = new Uint8Array(sizes.length);
    for (let at = 0; at < sizes.length; at += 1) {
      const first = peers[at] ?? 0;
      ways[first] = (ways[first] ?? 0) | (1 << (ballots[at] ?? 0));
    }
    // Voters far smaller than the ones above them may hide among themselves, whatever becomes of those.
    const amongAll = this.#chances(sizes, ballots, Number.POSITIVE_INFINITY);
    const amongLike = this.#chances(sizes, ballots, GAP);
    let expected = 0;
    for (let at = 0; at < sizes.length; at += 1) {
      const hasTwinOpposite = ways[peers[at] ?? 0] === 0b11;
      if (sizes[at] === 0 || hasTwinOpposite) continue;
      expected += Math.max(Math.min(amongAll[at] ?? 0, amongLike[at] ?? 0), this.#byDigits[at] ?? 0);
    }
    return expected;
  }

  /** Each voter's chance to stand out. Voters are counted afresh below a step in size of `gap` times. */
  #chances(sizes: Float64Array, ballots: Uint8Array, gap: number): Float64Array {
    // For the voters down to each position: their sets near this sum, in bits, and their squared weights.
    const [bits, squares] = [new Float64Array(sizes.length), new Float64Array(sizes.length)];
    for (let at = 0, bit = 0, square = 0, lead = 0; at < sizes.length; at += 1) {
      const size = sizes[at] ?? 0;
      if (size > 0 && (sizes[at - 1] ?? 0) > size * gap) [bit, square, lead] = [0, 0, 0];
      // Among m equal weights only the count matters, which has m + 1 values.
      const equals = at - (this.#peers[at] ?? 0);
      if (size > 0) bit += equals === 0 ? 1 : Math.log2((equals + 2) / (equals + 1));
      square += size * size;
      lead += ballots[at] ? size : -size;
      // Fewer sets give a lopsided sum, which lies on the side of the bell curve.
      bits[at] = size > 0 ? bit - (Math.LOG2E * lead * lead) / (2 * square) : 0;
      squares[at] = square;
    }
    const chances = new Float64Array(sizes.length);
    for (let at = sizes.length - 1, smaller = 0, chance = 0; at >= 0; at -= 1) {
      const size = sizes[at] ?? 0;
      if (size === 0) continue;
      // The larger voters may stand out by themselves, with the smaller ones as a mere blur on their sum.
      chance = Math.max(chance, chanceOfNoOther(bits[at] ?? 0, spread(squares[at] ?? 0) / spread(smaller)));
      chances[at] = chance;
      smaller += size * size;
    }
    return chances;
  }
}

/** A few odd weights among round ones show in a total's last digits, however long the list is. */
function chancesByDigits(weights: readonly bigint[], sizes: Float64Array): Float64Array {
  const zeros = weights.map((weight) => {
    const digits = weight.toString();
    return digits.length - digits.replace(/0+$/, "").length;
  });
  const [fewest = 0, ...levels] = [...new Set(zeros)].sort((a, b) => a - b);
  const chances = new Float64Array(weights.length);
  for (const level of levels) {
    const odd = zeros.flatMap((count, at) => (count < level ? [at] : []));
    if (odd.length > MOST_ODD_VOTERS) break;
    const squares = odd.reduce((sum, at) => sum + (sizes[at] ?? 0) ** 2, 0);
    const chance = chanceOfNoOther(odd.length, Math.min(10 ** (level - fewest), spread(squares)));
    for (const at of odd) chances[at] = Math.max(chances[at] ?? 0, chance);
  }
  return chances;
}

/** How many values a sum of random voters in effect has: the width of its bell curve. */
function spread(squares: number): number {
  return Math.max(1, Math.sqrt((Math.PI / 2) * squares));
}

/** Half of the other sets have this voter the other way, and each hits the same sum by chance. */
function chanceOfNoOther(bits: number, values: number): number {
  return bits > 1000 ? 0 : Math.exp(-(2 ** (bits - 1)) / values);
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}
