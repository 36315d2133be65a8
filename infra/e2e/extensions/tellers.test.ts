import { buildElectorate } from "@sealgate/sdk/electorate";
import { DAY, HOUR, numbered, person, TestGateway } from "@sealgate/testkit";
import { beforeEach, describe, expect, test } from "vitest";
import { cclEnvelope, cosmosKey } from "../gateway/ccl.ts";
import { close, vote } from "./actions.ts";
import { marked, propose, shown } from "./polls.ts";

const [alice, bob] = [person("alice"), person("bob", "eip712")];
const [tom, tess, tariq] = [person("tom"), person("tess", "passkey"), person("tariq", "ed25519")];
const tellers = [tom, tess, tariq].map(({ address }) => address);
const OTHER_HASH = "ab".repeat(32);
let gateway: TestGateway;

beforeEach(() => {
  gateway = new TestGateway();
});

function certificate(id: number, fields: object = {}) {
  const { rules_hash, tally_hash } = shown(gateway, id);
  return {
    certify: { proposal_id: String(id), rules: rules_hash, tally: tally_hash ?? OTHER_HASH, ...fields },
  };
}

function closeWhenDue(id: number) {
  gateway.chain.advance(HOUR);
  gateway.must(bob, close(id));
}

describe("a ballot with marks", () => {
  test("is refused when it is bound to other rules", async () => {
    const [id, twin] = [propose(gateway), propose(gateway)];
    const elsewhere = marked(gateway, twin, ["yes"], { proposal_id: String(id) });
    expect((await gateway.send(alice, elsewhere)).code).toBe("other_rules");
    expect((await gateway.send(alice, marked(gateway, id, ["yes"]))).code).toBe("executed");
  });

  test.each([
    [{ marks: ["a: 1", "b: 1"] }, "invalid"],
    [{ marks: ["a: 0", "b: 0"] }, "invalid"],
    [{ marks: ["b: 1", "a: 0"] }, "unknown_option"],
    [{ marks: ["a: 1"] }, "unknown_option"],
    [{ marks: ["a: 3", "b: 0"] }, "unknown_option"],
    [{ marks: ["a: 1 ", "b: 0"] }, "unknown_option"],
    [{ rules: undefined }, "invalid"],
    [{ vote: "a" }, "invalid"],
  ])("is refused with %j", (fields, code) => {
    const id = propose(gateway, { options: ["a", "b"] });
    expect(gateway.direct(alice, marked(gateway, id, ["a"], fields)).code).toBe(code);
  });

  test("replaces an old ballot, and under approval counts for every option marked", async () => {
    const id = propose(gateway, { options: ["a", "b", "c"], approval: true });
    gateway.must(alice, vote(id, "b"));
    gateway.must(alice, marked(gateway, id, ["a", "c"]));
    gateway.must(bob, marked(gateway, id, ["c"]));
    gateway.must(tom, marked(gateway, id, []));
    expect(await gateway.privately(alice, { my_vote: { proposal_id: id } })).toEqual({
      vote: "a",
      proposal_id: id,
      weight: "1",
      marks: [1, 0, 1],
    });
    closeWhenDue(id);
    expect(shown(gateway, id).result).toEqual({
      outcome: "decided",
      winner: "c",
      totals: Object.entries({ a: "1", b: "0", c: "2" }).map(([option, weight]) => ({ option, weight })),
      weight_cast: "3",
    });
  });
});

describe("promise 10", () => {
  const voters = buildElectorate([
    { address: alice.address, weight: 7_031n },
    { address: bob.address, weight: 2_969n },
  ]);

  function resultUnder(reveal: string) {
    const electorate = { root: voters.root, size: voters.size, total_weight: voters.totalWeight };
    const id = propose(gateway, { options: ["yes", "no"], electorate, reveal });
    gateway.must(alice, marked(gateway, id, ["yes"], { membership: voters.membership(alice.address) }));
    gateway.must(bob, marked(gateway, id, ["no"], { membership: voters.membership(bob.address) }));
    closeWhenDue(id);
    return shown(gateway, id).result;
  }

  test("outcome publishes no figure", () => {
    expect(resultUnder("outcome")).toEqual({ outcome: "passed", winner: "yes", totals: null });
  });

  test("shares have noise of their own for each proposal, which asking again does not change", () => {
    const results = Array.from({ length: 8 }, () => resultUnder("shares"));
    const yes = results.map((result) => result?.shares?.[0]?.percent ?? 0);
    expect(results).toMatchObject(results.map(() => ({ outcome: "passed", totals: null })));
    expect(yes.filter((percent) => Math.abs(percent - 70.31) > 5)).toEqual([]);
    expect(new Set(yes).size).toBeGreaterThan(2);
    gateway.must(alice, { deposit: {} });
    expect(gateway.chain.execute({ add_entropy: { entropy: "AAAA" } }).ok).toBe(true);
    expect(results.map((_, index) => shown(gateway, index + 1).result)).toEqual(results);
  });
});

describe("promise 11: with tellers", () => {
  let id: number;

  beforeEach(() => {
    id = propose(gateway, { tellers });
    gateway.must(alice, marked(gateway, id, ["yes"]));
  });

  test("a minority publishes nothing, however long it waits, and a majority does", async () => {
    closeWhenDue(id);
    expect((await gateway.send(tess, certificate(id))).code).toBe("executed");
    gateway.chain.advance(400 * DAY);
    expect((await gateway.send(tess, certificate(id))).code).toBe("already_certified");
    expect(gateway.direct(bob, close(id)).code).toBe("already_closed");
    expect(shown(gateway, id)).toMatchObject({
      phase: "awaiting_tellers",
      certified_by: [tess.address],
      result: null,
    });

    expect((await gateway.send(tariq, certificate(id))).code).toBe("executed");
    expect(shown(gateway, id)).toMatchObject({
      phase: "closed",
      status: "closed",
      result: { outcome: "passed" },
    });
  });

  test("half is no majority", () => {
    const pair = propose(gateway, { tellers: tellers.slice(0, 2) });
    closeWhenDue(pair);
    gateway.must(tom, certificate(pair));
    expect(shown(gateway, pair).result).toBeNull();
  });

  test("a certificate is refused before the close, for other hashes, and from anyone but a teller itself", async () => {
    expect(gateway.direct(tom, certificate(id)).code).toBe("not_closed");
    closeWhenDue(id);
    expect(gateway.direct(tom, certificate(id, { tally: OTHER_HASH })).code).toBe("other_tally");
    expect(gateway.direct(tom, certificate(id, { rules: OTHER_HASH })).code).toBe("other_rules");
    expect(gateway.direct(alice, certificate(id)).code).toBe("not_a_teller");
    const session = await gateway.grant(tom, bob, { actions: ["certify"] });
    expect((await gateway.send(session, certificate(id))).code).toBe("out_of_scope");
    expect(shown(gateway, id)).toMatchObject({ certified_by: [] });
  });

  test("an old ballot and a CCL ballot are refused", async () => {
    expect((await gateway.send(bob, vote(id, "no"))).code).toBe("needs_marks");
    const blindly = async (action: object) =>
      gateway.chain.hook(await cclEnvelope(gateway.key.publicKey, cosmosKey("tom"), action)).error;
    expect(await blindly(vote(id, "no"))).toMatch(/^ccl_refused/);
    expect(await blindly(marked(gateway, id, ["no"]))).toMatch(/^ccl_refused/);
    expect(await blindly(vote(propose(gateway), "no"))).toBeUndefined();
    expect(shown(gateway, id)).toMatchObject({ turnout: 1 });
  });

  test("a private copy has another hash, even where its requests have the real ones' ids", () => {
    // Each copy numbers its direct transaction alike, and so gives it the same request id.
    const hashes = [
      [bob, "yes"],
      [bob, "no"],
      [numbered(1), "no"],
    ].map(([voter, option]) => {
      const copy = new TestGateway(gateway);
      copy.must(voter as typeof bob, marked(copy, id, [option as string]));
      copy.chain.advance(HOUR);
      copy.must(bob, close(id));
      return shown(copy, id).tally_hash;
    });
    expect(new Set(hashes).size).toBe(3);
  });

  test("a copy without them, though it has the same request id, draws other noise", () => {
    const options = [..."abcdefgh"];
    const [real, copy] = [[tom.address], []].map((named) => {
      const world = new TestGateway(gateway);
      const twin = propose(world, { options, reveal: "shares", tellers: named });
      for (const [index, option] of [..."aaabcdefgh"].entries()) {
        world.must(numbered(index), marked(world, twin, [option]));
      }
      world.chain.advance(HOUR);
      world.must(bob, close(twin));
      const { rules_hash: rules, tally_hash: tally } = shown(world, twin);
      if (tally) world.must(tom, { certify: { proposal_id: String(twin), rules, tally } });
      return shown(world, twin).result?.shares;
    });
    expect([real?.length, copy?.length]).toEqual([8, 8]);
    expect(real).not.toEqual(copy);
  });

  test.each([
    [Array.from({ length: 10 }, (_, index) => numbered(index).address), /at most 9 tellers, not 10/],
    [[tom.address, tom.address.toUpperCase()], /teller 2: this account is named twice/],
    [["tom"], /teller 1: not an address/],
  ])("a faulty list is refused: %#", (faulty, cause) => {
    expect(() => propose(gateway, { tellers: faulty })).toThrow(cause);
  });
});
