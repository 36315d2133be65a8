import { buildElectorate } from "@sealgate/sdk/electorate";
import { keySigner } from "@sealgate/sdk/seal";
import { DAY, HOUR, numbered, onSecret, person } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { close, vote } from "./actions.ts";
import { Bench } from "./bench.ts";

interface Proposal {
  status: string;
  turnout: number;
  result: { outcome: string; winner: string | null; totals: { weight: string }[] | null } | null;
}

const alice = person("alice");
const bob = person("bob");
let bench: Bench;

const proposal = (proposal_id: number) => bench.publicly<Proposal>({ proposal: { proposal_id } });

function finish(id: number) {
  bench.chain.advance(HOUR);
  bench.must(numbered(99), close(id));
  const { result } = proposal(id);
  return { ...result, totals: result?.totals?.map(({ weight }) => weight) };
}

beforeEach(() => {
  bench = new Bench();
});

test("CCL's messages make a proposal that CCL's queries can read", async () => {
  bench.must(alice, { create_proposal: { name: "Tea", description: "Free tea", end_time: "60" } });
  bench.must(bob, { vote: { proposal_id: "1", vote: "no_with_veto" } });
  const fields = { name: "Tea", description: "Free tea", creator: onSecret(alice), end_block: 601 };
  expect(bench.publicly({ proposals: {} })).toMatchObject([[1, fields]]);
  expect(proposal(2)).toBeNull();
  const myVote = { my_vote: { proposal_id: 1 } };
  expect(await bench.privately(bob, myVote)).toEqual({ vote: "no_with_veto", proposal_id: 1, weight: "1" });
  expect(await bench.privately(alice, myVote)).toBeNull();
});

test("promise 3: the ballot signed last counts, in whatever order they arrive", async () => {
  const id = bench.propose();
  const oldest = await bench.seal(alice, vote(id, "abstain"), { issued: bench.at(-2) });
  const older = await bench.seal(alice, vote(id, "no"), { issued: bench.at(-1) });
  const newest = await bench.seal(alice, vote(id, "yes"));
  const codes = [oldest, newest, older, newest].map((request) => bench.deliver(request).code);
  expect(codes).toEqual(["executed", "executed", "superseded", "replayed"]);
  expect(proposal(id).turnout).toBe(1);
  expect(finish(id)).toEqual({ outcome: "passed", winner: "yes", totals: ["1", "0", "0", "0"] });
});

test("of direct ballots in one block, the last counts", () => {
  const id = bench.propose();
  for (const option of ["yes", "abstain", "yes", "no_with_veto", "no"]) bench.must(alice, vote(id, option));
  expect(finish(id).totals).toEqual(["0", "1", "0", "0"]);
});

test("promise 6: no query shows totals before close, whatever time the node claims", async () => {
  const id = bench.propose();
  const answersAfter = (option: string) =>
    bench.aside(() => {
      bench.must(alice, vote(id, option));
      bench.chain.advance(400 * DAY);
      return [proposal(id), bench.publicly({ proposals: {} })];
    });
  const answers = await answersAfter("yes");
  expect(answers[0]).toMatchObject({ status: "awaiting_close", turnout: 1, result: null });
  expect(await answersAfter("no")).toEqual(answers);
});

test("promise 6: ballots end and close begins at the closing time, and no ballot is ever listed", async () => {
  const id = bench.propose();
  bench.chain.advance(HOUR - 1000);
  expect([bench.direct(alice, vote(id, "no")).code, bench.direct(bob, close(id)).code]).toEqual([
    "executed",
    "still_open",
  ]);
  bench.chain.advance(1000);
  const codes = [vote(id, "yes"), close(id), close(id)].map((action) => bench.direct(bob, action).code);
  expect(codes).toEqual(["closed", "executed", "already_closed"]);
  expect(proposal(id)).toMatchObject({ status: "closed", result: { outcome: "rejected", winner: null } });
  expect(() => bench.publicly({ all_votes: { proposal_id: id } })).toThrow(/all_votes/);
  expect(() => bench.publicly({ my_vote: { proposal_id: id } })).toThrow(/my_vote/);
  expect(await bench.privately(bob, { my_vote: { proposal_id: id } })).toBeNull();
});

test("promise 6: below min_ballots the totals stay hidden", () => {
  const id = bench.propose({ min_ballots: 2 });
  bench.must(alice, vote(id, "yes"));
  bench.must(alice, vote(id, "yes"));
  expect(finish(id)).toEqual({ outcome: "too_few_ballots", winner: null, totals: undefined });
});

test("an electorate weighs voters of every kind and admits nobody else", async () => {
  const voters = [alice, keySigner("eip712"), keySigner("ed25519"), keySigner("passkey"), bob];
  const list = buildElectorate(
    voters.map(({ address }, index) => ({ address, weight: (2n ** 100n) << BigInt(index) })),
  );
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const id = bench.propose({ options: ["Lyon", "Köln"], electorate, quorum_bps: 4800 });

  const own = list.membership(bob.address);
  const wrong = [undefined, list.membership(alice.address), { ...own, weight: "1" }, { ...own, proof: [] }];
  for (const membership of wrong)
    expect(bench.direct(bob, vote(id, "Lyon", membership)).code).toBe("not_eligible");
  expect(bench.direct(bob, vote(id, "lyon", own)).code).toBe("unknown_option");

  for (const [index, voter] of voters.slice(0, 4).entries()) {
    expect(await bench.aside(() => finish(id).outcome)).toBe("no_quorum");
    const ballot = vote(id, index < 3 ? "Lyon" : "Köln", list.membership(voter.address));
    expect((await bench.send(voter, ballot)).code).toBe("executed");
  }
  const totals = [7n, 8n].map((weight) => String(weight << 100n));
  expect(finish(id)).toEqual({ outcome: "decided", winner: "Köln", totals });
});

test("an electorate that understates its weight cannot overflow the totals", () => {
  const list = buildElectorate([alice, bob].map(({ address }) => ({ address, weight: 6n })));
  const id = bench.propose({ electorate: { root: list.root, size: 2, total_weight: "10" } });
  bench.must(alice, vote(id, "yes", list.membership(alice.address)));
  for (const option of ["yes", "no"]) {
    expect(bench.direct(bob, vote(id, option, list.membership(bob.address))).code).toBe("not_eligible");
  }
  expect(proposal(id).turnout).toBe(1);
});

const root = "00".repeat(32);
test.each([
  [{ name: " " }, /name is empty/],
  [{ name: "n".repeat(129) }, /name has 129 bytes/],
  [{ description: "d".repeat(8001) }, /description has 8001 bytes/],
  [{ options: ["only"] }, /2 to 16 options, not 1/],
  [{ options: [..."abcdefghijklmnopq"] }, /2 to 16 options, not 17/],
  [{ options: ["a", "b".repeat(65)] }, /option 2 has 65 bytes/],
  [{ options: ["a", "b\n"] }, /option 2 is empty or has spaces/],
  [{ options: ["yes", "no", "abstain", "no_with_veto\u200b"] }, /option 4 holds .* U\+200B/],
  [{ options: ["yes", "no", "n\u043e_with_veto"] }, /option 3 passes for `no_with_veto`/],
  [{ options: ["a b", "a\u00a0b"] }, /option 2 repeats/],
  [{ name: "Pay \u202e001" }, /name holds .* U\+202E/],
  [{ options: ["Yes", "yes"] }, /option 2 repeats/],
  [{ end_time: "5" }, /exactly one of/],
  [{ duration_seconds: 367 * 86_400 }, /within 366 days/],
  [{ threshold_bps: 10_001 }, /at most 10000/],
  [{ quorum_bps: 1 }, /use min_ballots/],
  [{ quorum: 1 }, /quorum/],
  [{ electorate: { root, size: 131_073, total_weight: "1" } }, /1 to 131072 voters/],
  [{ electorate: { root, size: 1, total_weight: "0" } }, /total_weight/],
  [{ electorate: { root, size: 1, total_weight: "1" }, min_ballots: 2 }, /min_ballots is more/],
])("a faulty proposal is refused with its cause: %#", (fields, cause) => {
  expect(() => bench.propose(fields)).toThrow(cause);
  expect(bench.propose()).toBe(1);
});

test("proposals come in capped pages, either way round", () => {
  for (let count = 0; count < 101; count++) bench.propose();
  const ids = (page: object) => bench.publicly<[number][]>({ proposals: page }).map(([id]) => id);
  expect([ids({}).length, ids({ limit: 5000 }).length]).toEqual([50, 100]);
  expect(ids({ start_after: 99 })).toEqual([100, 101]);
  expect(ids({ descending: true, limit: 2 })).toEqual([101, 100]);
});
