import { buildElectorate } from "@sealgate/sdk/electorate";
import type { Signer } from "@sealgate/sdk/seal";
import { HOUR, numbered, osmo, person, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { close, vote } from "./actions.ts";
import { marked, propose, shown } from "./polls.ts";

const MOST_GAS = 80_000;
const alice = person("alice");

/** A first ballot from a new account, carried by a transfer, and padded as the SDK pads it. */
function voteGas(gateway: TestGateway, id: number, option: string, voter: Signer, membership?: object) {
  return gateway.aside(async () => {
    const padAs = marked(gateway, id, [option], {
      membership: membership && { ...membership, weight: "9".repeat(39) },
    });
    const sealed = await gateway.seal(voter, marked(gateway, id, [option], { membership }), { padAs });
    const { code, result } = gateway.deliver(sealed, osmo(1));
    expect(code).toBe("executed");
    return result.gasUsed;
  });
}

test.each([
  ["adr036", 43_000],
  ["secp256k1", 43_000],
  ["passkey", MOST_GAS],
] as const)("a %s ballot over IBC costs at most %i gas", async (kind, most) => {
  const gateway = new TestGateway();
  expect(await voteGas(gateway, propose(gateway), "yes", person("voter", kind))).toBeLessThanOrEqual(most);
});

test("a vote costs the same at 10 and at 1,000 ballots, and so does closing", async () => {
  const gateway = new TestGateway();
  const id = propose(gateway);
  const gas = [];
  for (let count = 1; count <= 1000; count++) {
    gateway.must(numbered(count), vote(id, count % 4 === 0 ? "no" : "yes"));
    if (count !== 10 && count !== 1000) continue;
    const closing = new TestGateway(gateway);
    closing.chain.advance(HOUR);
    gas.push({
      vote: await voteGas(gateway, id, "yes", alice),
      close: closing.direct(alice, close(id)).result.gasUsed,
    });
  }
  expect(gas[1]?.vote).toBe(gas[0]?.vote);
  // The result is stored as text, so its digits cost a little.
  expect(Math.abs((gas[1]?.close ?? 0) - (gas[0]?.close ?? 0))).toBeLessThan(100);

  gateway.chain.advance(HOUR);
  gateway.must(alice, close(id));
  expect(shown(gateway, id)).toMatchObject({
    turnout: 1000,
    result: { totals: [{ weight: "750" }, { weight: "250" }, { weight: "0" }, { weight: "0" }] },
  });
});

test("a vote among 100,000 voters and 16 long options costs at most 80,000 gas", async () => {
  const voters = [alice, ...Array.from({ length: 99_999 }, (_, index) => numbered(index))];
  const list = buildElectorate(voters.map(({ address }) => ({ address, weight: 10n ** 30n })));
  const options = [..."abcdefghijklmnop"].map((letter) => letter.repeat(64));
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const gateway = new TestGateway();
  const id = propose(gateway, { options, electorate, description: "d".repeat(8000) });
  const gas = await voteGas(gateway, id, "p".repeat(64), alice, list.membership(alice.address));
  expect(gas).toBeLessThanOrEqual(MOST_GAS);
});
