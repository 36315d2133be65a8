import type { Fields, Secret } from "./declaration.ts";
import type { Random } from "./random.ts";

type Options = Partial<Pick<Secret, "hiddenFrom" | "longest">>;

const MOST_AMOUNT = String(2n ** 128n - 1n);
const LONGEST_ADDRESS = "x".repeat(90);
/** One to four bytes each, and some that JSON escapes. */
const CHARACTERS = ["a", "Z", "7", " ", '"', "\\", "\u0001", "é", "投", "🏠"];

function drawn(draw: (random: Random, fields: Fields) => unknown, options: Options = {}): Secret {
  return { hiddenFrom: "node", draw, ...options };
}

function text(random: Random, bytes: number): string {
  const alphabet = random.times(1, 4, () => random.oneOf(CHARACTERS));
  let result = "";
  for (
    let next = random.oneOf(alphabet);
    Buffer.byteLength(result + next) <= bytes;
    next = random.oneOf(alphabet)
  ) {
    result += next;
  }
  return result;
}

/** The kinds of secret field. All but an account are hidden from a node, unless `hiddenFrom` says otherwise. */
export const secret = {
  drawn,

  amount: (options?: Options): Secret =>
    drawn((random) => String(random.amount()), { longest: MOST_AMOUNT, ...options }),

  /** Up to `bytes` bytes, or for an `optional` field none. */
  text: (bytes: number, { optional = false, ...options }: Options & { optional?: boolean } = {}): Secret =>
    drawn(
      (random) =>
        optional && random.chance(0.25)
          ? undefined
          : text(random, random.oneOf([bytes, random.between(0, bytes)])),
      { longest: "\u0001".repeat(bytes) + '"'.repeat(Math.ceil(bytes / 2)), ...options },
    ),

  oneOf(values: readonly unknown[], options?: Options): Secret {
    // Escaped twice, as in an envelope.
    const size = (value: unknown): number => Buffer.byteLength(JSON.stringify(JSON.stringify(value)));
    const longest = values.toSorted((a, b) => size(b) - size(a))[0];
    return drawn((random) => random.oneOf(values), { longest, ...options });
  },

  /** An address, new or old, in any spelling. A node may see a pseudonym of it. */
  account: (): Secret => ({ hiddenFrom: "public", longest: LONGEST_ADDRESS }),
};
