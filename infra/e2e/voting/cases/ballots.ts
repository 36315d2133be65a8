import { checkLabel, expectExecuted, type Gateway, keySigner, type SendOptions, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { numbered, TestGateway } from "@sealgate/testkit";
import { expect, it } from "vitest";
import { closeAll, forgetful, passTime, propose, shown, user } from "../world.ts";

export function ballotCases(): void {
  it("a weighted vote publishes what its creator chose, and with tellers only once two of three have signed", async () => {
    const voters = [user(), user(), user()] as const;
    const weights = [612n, 253n, 135n];
    const electorate = buildElectorate(
      voters.map(({ address }, at) => ({ address, weight: weights[at] ?? 0n })),
    );
    const tellers = [
      user(keySigner("passkey")),
      user(keySigner("eip712")),
      user(keySigner("ed25519")),
    ] as const;
    const terms = { electorate, options: ['"tea"', "кофе ☕️"] };
    const ids = await Promise.all([
      propose(terms),
      propose({ ...terms, reveal: "outcome" }),
      propose({ ...terms, reveal: "shares", noisePoints: 3, tellers: tellers.map(({ address }) => address) }),
    ]);
    const [totals, outcome, shares] = ids;
    const ballots = ids.flatMap((proposalId) =>
      voters.map((voter, at) => {
        const option = terms.options[Math.min(at, 1)] ?? "";
        return voting(voter).vote({ proposalId, option, membership: electorate.membership(voter.address) });
      }),
    );
    (await Promise.all(ballots)).map(expectExecuted);
    expect(await voting(voters[1]).myVote(shares)).toEqual({ option: "кофе ☕️", weight: 253n });
    const certify = (teller: Gateway) => voting(teller).certify({ proposalId: shares, memory: forgetful });
    await expect(certify(tellers[0])).rejects.toThrow("no tally to sign yet");
    await closeAll(...ids);

    const decided = { outcome: "decided", winner: '"tea"' };
    expect((await shown(outcome)).result).toEqual(decided);
    expect((await shown(totals)).result?.totals?.map(({ weight }) => weight)).toEqual([612n, 388n]);
    await expect(certify(voters[0])).rejects.toThrow("is not a teller");
    expectExecuted(await certify(tellers[0]));
    const waiting = await shown(shares);
    expect(waiting).toMatchObject({ phase: "awaiting_tellers", certifiedBy: [tellers[0].address] });
    expect(waiting).not.toHaveProperty("result");
    expectExecuted(await certify(tellers[2]));
    const { result } = await shown(shares);
    expect(result).toEqual({
      ...decided,
      shares: terms.options.map((option) => ({ option, percent: expect.any(Number) })),
    });
    expect(Math.abs(Number(result?.shares?.[0]?.percent) - 61.2)).toBeLessThanOrEqual(3);
  });

  it("an approval ballot marks any number of options, in envelopes of one length, and the last one asked for counts", async () => {
    const options = ["a", "a much longer name".repeat(3), "c"];
    const proposalId = await propose({ options, approval: true });
    const [first, second] = [voting(user()), voting(user())];
    const lengths = new Set();
    const measured: SendOptions = {
      onProgress: (step) => step.step === "sealed" && lengths.add(step.publicText.length),
    };
    await Promise.all([
      first.vote({ proposalId, option: "c" }, measured),
      first.vote({ proposalId, options }, measured),
      first.vote({ proposalId, options: ["c", "a"] }, measured),
      second.vote({ proposalId, options: [] }, measured),
    ]);
    expect(lengths.size).toBe(1);
    expect(await first.myVote(proposalId)).toEqual({ option: "a", options: ["a", "c"], weight: 1n });
    expect(await second.myVote(proposalId)).toEqual({ option: "", options: [], weight: 1n });
    await expect(first.vote({ proposalId, options: ["a", "d"] })).rejects.toThrow("no such option");
    await closeAll(proposalId);
    expect((await shown(proposalId)).result).toMatchObject({
      totals: [{ weight: 1n }, { weight: 0n }, { weight: 1n }],
      weightCast: 2n,
    });
  });

  it("an unknown proposal or option is still the gateway's refusal, and a false total weight the SDK's", async () => {
    const voter = user();
    const list = buildElectorate([{ address: voter.address, weight: 5n }]);
    const [proposalId, misstated] = await Promise.all([
      propose(),
      propose({ electorate: { ...list, totalWeight: 6n } }),
    ]);
    const polls = voting(voter);
    const outcomes = [
      polls.vote({ proposalId: 999, option: "yes" }),
      polls.vote({ proposalId, option: "maybe" }),
    ];
    expect(await Promise.all(outcomes)).toMatchObject([{ code: "not_found" }, { code: "unknown_option" }]);
    await expect(polls.vote({ proposalId, options: ["yes", "no"] })).rejects.toThrow(
      "choose one option, not 2",
    );
    const membership = list.membership(voter.address);
    await expect(polls.vote({ proposalId: misstated, option: "yes", membership })).rejects.toMatchObject({
      reason: "misstated",
    });
  });

  it("a proposal opens later, unless its creator cancels it", async () => {
    const creator = user();
    const opensAt = new Date(Math.ceil((await creator.now()).getTime() / 1000 + 600) * 1000);
    const [kept, dropped] = await Promise.all([propose({ opensAt }), propose({ opensAt }, creator)]);
    expect(await shown(kept)).toMatchObject({
      phase: "scheduled",
      opensAt,
      closesAt: new Date(+opensAt + 3_600_000),
    });
    expectExecuted(await voting(creator).cancel(dropped));
    await passTime(660);
    expect([(await shown(kept)).phase, (await shown(dropped)).phase]).toEqual(["open", "cancelled"]);
  });

  it("the SDK refuses no name that the gateway takes, and each hidden character in an English word", () => {
    const gateway = new TestGateway();
    const taken = (name: string) =>
      gateway.direct(numbered(0), { create_proposal: { name, description: "", duration_seconds: 60 } }).result
        .ok;
    const passes = (name: string) => {
      try {
        return checkLabel("The name", name, 128) === name;
      } catch {
        return false;
      }
    };
    // Both ends of each run of suspect characters.
    const suspect = (code: number) => /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{DI}]/u.test(String.fromCodePoint(code));
    const codes = [...Array(0xe1001).keys()].filter(
      (code) => code > 0 && suspect(code) && (code >> 8 === 0x20 || !suspect(code - 1) || !suspect(code + 1)),
    );
    const characters = [...codes.map((code) => String.fromCodePoint(code)), "\u{e0067}", "\u{e0100}"];
    const names = characters.flatMap((hidden) => [
      `a${hidden}b`,
      `ก${hidden}ก`,
      `🏴${hidden}`,
      `1${hidden}\u20e3`,
    ]);
    expect(names.filter((name) => !passes(name) && taken(name))).toEqual([]);
    for (const name of ["no_with_veto\u200b", "\u202eon", "y\u00ades", "no\u200d", "no\u3164", "a\nb"])
      expect(passes(name), JSON.stringify(name)).toBe(false);
    for (const name of ["👩‍👩‍👧", "1️⃣", "می‌خواهم", "ภาษา\u200bไทย", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"])
      expect([passes(name), taken(name)], name).toEqual([true, true]);
  });
}
