import fc from "fast-check";
import { expect, it } from "vitest";
import { buildElectorate } from "../electorate/tree.ts";
import { assessExposure } from "./assess.ts";
import { Coincidence } from "./coincidence.ts";
import { Observer } from "./observer.ts";
import { SubsetSums } from "./subset-sums.ts";

const addressOf = (at) => `0x${(at + 1).toString(16).padStart(40, "0")}`;
const assess = (weights, options?) =>
  assessExposure(buildElectorate(weights.map((weight, at) => ({ address: addressOf(at), weight }))), options);
const drawn = (count, max) => fc.sample(fc.noBias(fc.bigInt(max / 10n, max)), { numRuns: count, seed: 1 });
const sum = (weights) => weights.reduce((all, weight) => all + weight, 0n);

it("finds the ballots that trying every set finds", () => {
  const weight = fc.oneof(fc.bigInt(1n, 9n), fc.bigInt(1n, 2n ** 100n));
  const property = fc.property(
    fc.array(weight, { minLength: 1, maxLength: 9 }),
    fc.nat(511),
    fc.oneof(fc.constant(0n), weight),
    (weights, cast, blur) => {
      const yesOf = (set) => sum(weights.filter((_, at) => (set >> at) & 1));
      const [low, high] = [yesOf(cast) - blur / 2n, yesOf(cast) + blur];
      const fitting = [...Array(2 ** weights.length).keys()].filter(
        (set) => low <= yesOf(set) && yesOf(set) <= high,
      );
      const expected = weights.map((_, at) => {
        const ways = new Set(fitting.map((set) => Boolean((set >> at) & 1)));
        return ways.size === 1 ? [...ways][0] : undefined;
      });
      expect(new SubsetSums(weights).fixedBallots({ low, high })).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 200 });
});

it("beyond the search, claims only what is certain, and follows weights that dwarf the rest", () => {
  const doubling = Array.from({ length: 40 }, (_, at) => 2n ** BigInt(42 - at));
  const yes = sum(doubling.filter((_, at) => at % 3 === 0)) + 1n;
  expect(new Observer([...doubling, 1n, 1n]).exposedBy({ low: yes, high: yes })).toEqual([
    ...doubling.keys(),
  ]);
});

it("totals give away all of 24 ordinary stakes, which shares and the outcome do not", () => {
  const { ballots, exact, largeHolders } = assess(drawn(24, 10n ** 10n));
  expect([ballots.totals.typical, ballots.shares.typical, ballots.outcome.most]).toEqual([24, 0, 0]);
  expect([exact, largeHolders]).toEqual([true, []]);
});

it("equal weights hide behind each other, in a short list and a long one", () => {
  for (const size of [24, 500]) expect(assess(Array(size).fill(10n ** 18n)).ballots.totals.typical).toBe(0);
});

it("names a holder who decides alone, and one whom only shares or a high threshold give away", () => {
  const small = drawn(21, 1000n);
  const holding = (percent, options?) =>
    assess([(sum(small) * percent) / (100n - percent), ...small], { prefix: "secret", ...options })
      .largeHolders;
  expect(holding(60n)).toEqual([
    {
      address: expect.stringMatching(/^secret1q{31}p/),
      percent: expect.closeTo(60, 0),
      chance: { shares: 1, outcome: 1 },
    },
  ]);
  const [{ chance }] = holding(40n);
  expect(chance.shares).toBeGreaterThan(0.3);
  expect(chance.outcome).toBe(0);
  expect(holding(40n, { thresholdBps: 6667 })[0].chance.outcome).toBeGreaterThan(0);
  expect(holding(40n, { noisePoints: 25 })[0]?.chance.shares ?? 0).toBeLessThan(chance.shares);
  expect(holding(5n)).toEqual([]);
});

it("the estimate is near the full search where sums begin to coincide, in lopsided votes too", () => {
  const weights = drawn(24, 10n ** 6n).sort((a, b) => Number(b - a));
  const [search, coincidence] = [new SubsetSums(weights), new Coincidence(weights)];
  let [found, estimated] = [0, 0];
  for (const draws of fc.sample(fc.noBias(fc.array(fc.nat(99), { minLength: 24, maxLength: 24 })), {
    seed: 1,
  })) {
    const ballots = Uint8Array.from(draws, (draw) => Number(draw < 30));
    const yes = sum(weights.filter((_, at) => ballots[at]));
    found += search.fixedBallots({ low: yes, high: yes }).filter((ballot) => ballot !== undefined).length;
    estimated += coincidence.expectedBeyond([], ballots);
  }
  expect(estimated / found).toBeCloseTo(1, 0);
});

it.each([
  ["45 weights of 24 digits", drawn(45, 10n ** 24n), 45],
  ["300 weights of 9 digits", drawn(300, 10n ** 9n), 0],
  ["35 huge weights above 300 small ones", [...drawn(35, 10n ** 24n), ...drawn(300, 1000n)], 35],
  [
    "3 odd weights among 300 round ones",
    [...drawn(300, 1000n).map((n) => n * 10n ** 6n), 123_457n, 7_654_321n, 999_331n],
    3,
  ],
])("estimates what totals give away of %s", (_name, weights, exposed) => {
  expect(assess(weights)).toMatchObject({ exact: false, ballots: { totals: { typical: exposed } } });
});
