// A host can run any call again and lie about storage. Only tellers keep ballots from it.
import { type Declaration, describeLeaks, findLeaks, type Topic } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { CURRENT, subject } from "./subjects.ts";
import { CREATE, proposals, TELLERS } from "./voting.ts";

const ROUNDS = 3;
const gateway = subject(CURRENT);
const tellers = TELLERS.map(({ address }) => address);

/** The same search each time, around one proposal whose ballots are declared hidden from the host. */
async function search(terms: object, field: "marks" | "vote") {
  const results: string[] = [];
  const oneVote: Topic = (cast) => {
    const { propose, markedBallot, oldBallot, close, certify, query } = proposals(cast);
    const ids = [propose(terms)];
    const certificate = certify(ids);
    const publishes: Declaration["publishes"] = (...call) => {
      results.push(JSON.stringify(certificate.publishes?.(...call)));
      return results.at(-1);
    };
    return {
      create_proposal: CREATE,
      "vote/host": (field === "marks" ? markedBallot : oldBallot)(ids, "host"),
      close: close(ids),
      certify: { ...certificate, publishes },
      proposal: query(ids),
    };
  };
  const topics = [...gateway.topics, oneVote];
  const report = await findLeaks({
    ...gateway,
    topics,
    only: [`vote/host.${field}`],
    hostOnly: true,
    rounds: ROUNDS,
    onFinding: () => true,
  });
  // The worlds are asked in turn.
  const sameResult = results.some(
    (result, index) => index % 2 === 1 && result !== "null" && result === results[index - 1],
  );
  return { report, sameResult };
}

test.each(["totals", "shares", "outcome"])(
  "promise 11: with tellers, a host learns no more than the published %s",
  async (reveal) => {
    const { report, sameResult } = await search({ tellers, reveal }, "marks");
    expect(describeLeaks(report)).toBe("");
    expect(report.compared["vote/host.marks"]?.host).toBe(ROUNDS);
    expect(sameResult).toBe(true);
  },
);

test("without tellers the same search fails: the host closes a private copy", async () => {
  const { report } = await search({}, "marks");
  expect(describeLeaks(report)).toMatch(/to the host observer.*in private.*: close /s);
});

test("so it does for a ballot that names no rules: the host counts it in a proposal of its own", async () => {
  const { report } = await search({ tellers }, "vote");
  expect(describeLeaks(report)).toMatch(
    /to the host observer.*the observer: create_proposal.*again, \w+: vote /s,
  );
});
