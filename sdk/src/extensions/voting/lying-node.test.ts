// What a voter and a teller do when a node gives them another account of a proposal than the chain's.
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Compute } from "../../chain/compute.ts";
import { Context } from "../../gateway/context.ts";
import { connect, keySigner, RulesError, voting } from "../../index.ts";
import { fetchAnswering, NETWORK, statusAnswer, testKey } from "../../testing/fixtures.ts";
import { rulesHashOf } from "./rules-hash.ts";

const key = keySigner("adr036", testKey(1));
const WITNESS = "http://witness.invalid";
const [REAL, STAGED] = ["aa".repeat(32), "bb".repeat(32)];

function proposal(changes = {}) {
  const rules = {
    ...{ name: "Lunch", description: "", creator: key.address, options: ["soup", "salad"], approval: false },
    ...{ opens_at: 1, closes_at: 2, quorum_bps: 0, threshold_bps: 0, min_ballots: 0, reveal: "outcome" },
    ...{ noise_points: 0, tellers: [key.address], certified_by: [], payouts: [], phase: "open", ...changes },
  };
  return { ...rules, rules_hash: rulesHashOf(1, rules) };
}

/** As a migrated gateway gives a proposal of release 0.1.0. */
const unhashed = (changes = {}) => ({
  ...proposal({ tellers: [], reveal: "totals", ...changes }),
  rules_hash: null,
});

let answers = {};
let queries = [];
let signed = [];
let client: () => ReturnType<typeof voting>;

beforeEach(() => {
  [answers, queries, signed] = [{}, [], []];
  vi.stubGlobal(
    "fetch",
    fetchAnswering(() => statusAnswer(NETWORK.secret.chainId, new Date())),
  );
  vi.spyOn(Context.prototype, "sealingKey").mockResolvedValue({});
  vi.spyOn(Compute.prototype, "query").mockImplementation(async function (_contract, query) {
    queries.push(query);
    return "config" in query ? { state_version: 2 } : (answers[this.chain.rest] ?? null);
  });
  const sign = async (text) => {
    signed.push(JSON.parse(/^Action: (.*)$/m.exec(text)[1]));
    throw new Error("shown to the wallet");
  };
  const transport = { via: "ibc", prepare: async () => {} };
  client = () => voting(connect(NETWORK, { signer: { ...key, sign }, transport }));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const serve = (answer, node = NETWORK.secret.rest) => Object.assign(answers, { [node]: answer });
const prompts = (call) => expect(call).rejects.toThrow("shown to the wallet");

it("the wallet shows each option with its mark, and the node is asked the same whatever the choice", async () => {
  serve(proposal());
  for (const option of ["soup", "salad"]) await prompts(client().vote({ proposalId: 1, option }));
  const rules = proposal().rules_hash;
  expect(signed).toEqual([
    { vote: { proposal_id: "1", marks: ["soup: 1", "salad: 0"], rules } },
    { vote: { proposal_id: "1", marks: ["soup: 0", "salad: 1"], rules } },
  ]);
  expect(queries).toEqual(Array(2).fill({ extension: { query: { proposal: { proposal_id: 1 } } } }));
});

it("a proposal that was read needs no query at the time of voting, even if its options were reordered since", async () => {
  serve(proposal());
  const polls = client();
  const { rulesHash, options } = await polls.proposal(1);
  options.reverse();
  await prompts(polls.vote({ proposalId: 1, option: "soup", rulesHash }));
  expect([queries.length, signed[0].vote.marks]).toEqual([1, ["soup: 1", "salad: 0"]]);
});

it.each([
  ["other rules under the true hash", { ...proposal(), tellers: [] }, undefined],
  ["other rules than were shown", proposal({ tellers: [] }), proposal().rules_hash],
  ["a proposal without a hash, where one was shown", unhashed(), proposal().rules_hash],
  ["tellers without a hash", unhashed({ tellers: [key.address] }), undefined],
  ["a hidden tally without a hash", unhashed({ reveal: "outcome" }), undefined],
  ["a space without a hash", unhashed({ space: "Club" }), undefined],
  ["an approval vote without a hash", unhashed({ approval: true }), undefined],
])("signs nothing when the node gives %s", async (_name, answer, rulesHash) => {
  serve(answer);
  await expect(client().vote({ proposalId: 1, option: "soup", rulesHash })).rejects.toThrow(RulesError);
  expect(signed).toEqual([]);
});

it("a node that denies the proposal or the option gets no choice in the old form", async () => {
  await prompts(client().vote({ proposalId: 1, option: "soup" }));
  serve(proposal({ tellers: [], options: ["a", "b"] }));
  await prompts(client().vote({ proposalId: 1, option: "soup" }));
  expect(signed).toEqual(Array(2).fill({ vote: { proposal_id: "1", vote: "" } }));
});

function remembering() {
  const kept = new Map();
  return { kept, keepFirst: async (name, value) => kept.get(name) ?? kept.set(name, value).get(name) };
}
const frozen = (tally_hash) => ({ ...proposal(), phase: "awaiting_tellers", tally_hash });

it("a teller whose signing was cut off signs the same hash again, and never another", async () => {
  const memory = remembering();
  const certify = () => client().certify({ proposalId: 1, memory });
  serve(frozen(REAL));
  await prompts(certify());
  serve(frozen(STAGED));
  await expect(certify()).rejects.toMatchObject({ reason: "signed_other" });
  serve({ ...proposal({ name: "Dinner" }), tally_hash: REAL });
  await expect(certify()).rejects.toMatchObject({ reason: "signed_other" });
  serve(frozen(REAL));
  await prompts(certify());
  expect(signed.map(({ certify }) => certify.tally)).toEqual([REAL, REAL]);
});

it("a teller signs nothing that it cannot record, and records nothing that a witness contradicts", async () => {
  const memory = remembering();
  const certify = (more) => client().certify({ proposalId: 1, memory, ...more });
  serve(frozen(STAGED));
  const full = { keepFirst: () => Promise.reject(new Error("disk full")) };
  await expect(certify({ memory: full })).rejects.toThrow("disk full");
  await expect(certify({ tallyHash: REAL })).rejects.toMatchObject({ reason: "disagreement" });
  serve(proposal(), WITNESS);
  await expect(certify({ witnesses: [WITNESS] })).rejects.toMatchObject({ reason: "behind" });
  serve(frozen(REAL), WITNESS);
  await expect(certify({ witnesses: [WITNESS] })).rejects.toMatchObject({ reason: "disagreement" });
  expect([signed, memory.kept.size]).toEqual([[], 0]);

  serve(frozen(REAL));
  await prompts(certify({ witnesses: [WITNESS] }));
});
