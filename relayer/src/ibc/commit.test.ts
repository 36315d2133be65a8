import type { CommitSig } from "cosmjs-types/tendermint/types/types";
import type { Validator } from "cosmjs-types/tendermint/types/validator";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sufficientVotes } from "./commit.ts";

const THIRD = { numerator: 1n, denominator: 3n };
const [ABSENT, COMMIT, NIL] = [1, 2, 3];

const setOf = (powers: number[]) =>
  powers.flatMap((power, id) =>
    power ? [{ address: Uint8Array.of(id), votingPower: BigInt(power) } as Validator] : [],
  );
const votesOf = (set: Validator[], flagOf = (_id: number) => COMMIT) =>
  set.map(
    ({ address }) => ({ blockIdFlag: flagOf(address[0] ?? 0), validatorAddress: address }) as CommitSig,
  );
const signers = (votes: CommitSig[] = []) =>
  votes
    .filter(({ blockIdFlag }) => blockIdFlag === COMMIT)
    .map(({ validatorAddress }) => validatorAddress[0]);

it("keeps the strongest votes, and one more at exactly two thirds", () => {
  const set = setOf([40, 20, 20, 10]);
  expect(signers(sufficientVotes(votesOf(set), set, set, THIRD))).toEqual([0, 1, 2]);
});

it("keeps a weak vote that the trusted set needs", () => {
  const [set, trusted] = [setOf([70, 20, 10]), setOf([0, 10, 90])];
  expect(signers(sufficientVotes(votesOf(set), set, trusted, THIRD))).toEqual([0, 2]);
});

it("passes both thresholds whenever the whole commit does, and only then", () => {
  const member = fc.record({
    now: fc.nat(50),
    before: fc.nat(50),
    flag: fc.constantFrom(COMMIT, COMMIT, COMMIT, COMMIT, ABSENT, NIL),
  });
  const property = fc.property(fc.array(member, { minLength: 1, maxLength: 12 }), (members) => {
    const [set, trusted] = [setOf(members.map(({ now }) => now)), setOf(members.map(({ before }) => before))];
    const passes = (votes: CommitSig[]) => {
      const power = (some: Validator[]) => some.reduce((total, { votingPower }) => total + votingPower, 0n);
      const signed = (some: Validator[]) =>
        power(some.filter(({ address }) => signers(votes).includes(address[0])));
      return 3n * signed(set) > 2n * power(set) && 3n * signed(trusted) > power(trusted);
    };
    const votes = votesOf(set, (id) => members[id]?.flag ?? ABSENT);
    const kept = sufficientVotes(votes, set, trusted, THIRD);
    expect(kept !== undefined).toBe(passes(votes));
    if (kept) expect([passes(kept), kept.length]).toEqual([true, votes.length]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
