import { buildElectorate } from "@sealgate/sdk/electorate";
import { expect, test } from "vitest";
import { close, vote } from "./actions.ts";
import { Bench, HOUR, numbered, osmo, person } from "./bench.ts";

const MOST_GAS = 80_000;
const alice = person("alice");

/** A first ballot from a new account, carried by a transfer: the dearest ordinary vote. */
function voteGas(bench: Bench, id: number, option: string, membership?: object) {
  return bench.aside(async () => {
    // Padded as the SDK pads: for the longest option and weight.
    const padAs = vote(id, '"'.repeat(64), membership && { ...membership, weight: "9".repeat(39) });
    const { code, result } = bench.deliver(
      await bench.seal(alice, vote(id, option, membership), { padAs }),
      osmo(1),
    );
    expect(code).toBe("executed");
    return result.gasUsed;
  });
}

test("a vote costs the same within 5% at 10 and at 10,000 ballots, and at most 80,000 gas", {
  timeout: 600_000,
}, async ({ annotate }) => {
  const bench = new Bench();
  const id = bench.propose();
  const gas: number[] = [];
  for (let count = 1; count <= 10_000; count++) {
    bench.must(numbered(count), vote(id, count % 4 === 0 ? "no" : "yes"));
    if (count === 10 || count === 10_000) gas.push(await voteGas(bench, id, "yes"));
  }
  await annotate(`gas at 10 and at 10,000 ballots: ${gas.join(", ")}`);
  expect(Math.max(...gas)).toBeLessThanOrEqual(Math.min(MOST_GAS, Math.min(...gas) * 1.05));

  bench.chain.advance(HOUR);
  expect(bench.direct(alice, close(id)).result.gasUsed).toBeLessThan(MOST_GAS);
  expect(bench.publicly({ proposal: { proposal_id: id } })).toMatchObject({
    turnout: 10_000,
    result: { totals: [{ weight: "7500" }, { weight: "2500" }, { weight: "0" }, { weight: "0" }] },
  });
});

test("a vote among 100,000 voters and 16 long options costs at most 80,000 gas", async ({ annotate }) => {
  const voters = [alice, ...Array.from({ length: 99_999 }, (_, index) => numbered(index))];
  const list = buildElectorate(voters.map(({ address }) => ({ address, weight: 10n ** 30n })));
  const options = [..."abcdefghijklmnop"].map((letter) => letter.repeat(64));
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const bench = new Bench();
  const id = bench.propose({ options, electorate, description: "d".repeat(2048) });
  const gas = await voteGas(bench, id, "p".repeat(64), list.membership(alice.address));
  await annotate(`gas: ${gas}`);
  expect(gas).toBeLessThanOrEqual(MOST_GAS);
});
