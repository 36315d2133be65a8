import { DAY, HOUR, numbered, osmo } from "@sealgate/testkit";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { cclEnvelope, cosmosKey } from "../gateway/ccl.ts";
import { codeOf } from "../gateway/gateway.ts";
import { close, recover, transfer, vote, withdraw } from "./actions.ts";
import {
  admin,
  ann,
  ben,
  Club,
  cancel,
  cat,
  enact,
  FUNDS,
  fund,
  mallory,
  malloryAlone,
  members,
  motion,
  pay,
  payee,
  payOut,
  SETTINGS,
  update,
} from "./club.ts";

let club: Club;
beforeEach(() => {
  club = new Club();
});

const packet = (sequence: number) => ({ channel: "channel-1", sequence });
const theft = { payouts: [pay(mallory, 400), payOut(mallory, 600)] };

describe("promise 12: a passed motion pays what it named", () => {
  test("to private balances and to Osmosis, whoever asks, and once", async () => {
    const id = club.carry({ payouts: [pay(payee, 100), payOut(ben, 30), pay(payee, 1), payOut(cat, 20)] });
    expect([club.treasury(), club.proposal(id).enactment?.status]).toEqual([FUNDS, "due"]);
    expect((await club.send(mallory, enact(id))).code).toBe("executed");
    expect(club.direct(admin, enact(id)).code).toBe("already_enacted");
    expect(club.direct(admin, close(id)).code).toBe("already_closed");
    expect((await club.send(mallory, enact(id))).code).toBe("already_enacted");

    expect([club.treasury(), await club.held(payee), await club.held(mallory)]).toEqual([849n, 101n, 0n]);
    expect(club.chain.transfers).toMatchObject([
      { receiver: ben.address, coin: osmo(30)[0] },
      { receiver: cat.address, coin: osmo(20)[0] },
    ]);
    expect(club.books()).toEqual({ held: 950n, underWay: 50n, bank: 950n });
    expect(new Set(club.proposal(id).enactment?.withdrawal_ids).size).toBe(2);
  });

  test("eight withdrawals each have their own fate, and those that come back return to the treasury", async () => {
    const id = club.carry({ payouts: Array.from({ length: 8 }, (_, at) => payOut(numbered(at), 2 ** at)) });
    club.chain.failNextTransfer();
    club.must(mallory, enact(id));
    const fates = ["error_ack", "timeout", "ack", "ack", "ack", "ack", "ack"] as const;
    for (const [at, fate] of fates.entries()) expect(club.chain.settle(packet(at + 1), fate)?.ok).toBe(true);

    const ids = club.proposal(id).enactment?.withdrawal_ids ?? [];
    expect(ids.map((request_id) => club.chain.query({ withdrawal: { request_id } }))).toMatchObject([
      ...["not_sent", "rejected", "timed_out"].map((reason, at) => ({ reason, amount: String(2 ** at) })),
      ...[8, 16, 32, 64, 128].map((amount) => ({ status: "delivered", amount: String(amount) })),
    ]);
    expect([club.treasury(), await club.held(mallory)]).toEqual([FUNDS - 248n, 0n]);
    expect(club.books()).toEqual({ held: 752n, underWay: 0n, bank: 752n });
    expect(club.direct(admin, enact(id)).code).toBe("already_enacted");
  });

  test("a withdrawal whose timeout was lost is recovered to the treasury, not to whoever asks", async () => {
    const id = club.carry({ payouts: [payOut(payee, 30)] });
    club.must(mallory, enact(id));
    club.chain.mint(osmo(30));
    club.chain.advance(HOUR + 3 * DAY);
    club.must(mallory, recover(club.proposal(id).enactment?.withdrawal_ids[0] ?? ""));
    expect([club.treasury(), await club.held(mallory)]).toEqual([FUNDS, 0n]);
  });

  test.each([
    ["their sum", [payOut(payee, 600), pay(payee, 401)]],
    ["one of their tokens", [pay(payee, 600), pay(payee, 1, "uscrt")]],
  ])("all or none: when %s is short nothing moves, and a later try pays", async (_, payouts) => {
    const id = club.carry({ payouts });
    expect(club.direct(mallory, enact(id)).code).toBe("insufficient_funds");
    expect((await club.send(mallory, enact(id))).code).toBe("insufficient_funds");
    expect([club.treasury(), await club.held(payee), club.chain.transfers]).toEqual([FUNDS, 0n, []]);

    club.deposit(ben, 1);
    club.must(ben, fund(1));
    club.must(ben, transfer(club, 1, { denom: "uscrt" }), [{ denom: "uscrt", amount: "1" }]);
    club.chain.advance(30 * DAY - 1000);
    expect(club.direct(mallory, enact(id)).code).toBe("executed");
    expect(club.treasury()).toBeLessThan(FUNDS);
  });

  test("of two motions that the treasury cannot both cover, one is paid", () => {
    const ids = [1, 2].map(() => club.carry({ payouts: [pay(payee, 600)] }));
    expect(ids.map((id) => club.direct(mallory, enact(id)).code)).toEqual(["executed", "insufficient_funds"]);
  });

  test("with tellers, only once they have signed", () => {
    club = new Club({ tellers: [cat.address] });
    const id = club.carry({ payouts: [pay(payee, 5)] });
    expect(club.direct(admin, enact(id)).code).toBe("not_passed");
    expect(club.direct(admin, club.certificate(id)).code).toBe("not_a_teller");
    club.must(cat, club.certificate(id));
    club.must(admin, enact(id));
    expect(club.treasury()).toBe(FUNDS - 5n);
  });
});

describe("promise 12: nothing else moves a treasury's coins", () => {
  afterEach(async () => {
    expect([club.treasury(), await club.held(mallory), club.chain.transfers]).toEqual([FUNDS, 0n, []]);
  });

  test.each([
    ["its own electorate", { electorate: malloryAlone.stated }],
    ["a smaller total weight", { electorate: { ...members.stated, total_weight: "20" } }],
    ["a lower quorum", { quorum_bps: 4999 }],
    ["no quorum", { quorum_bps: 0 }],
    ["a lower threshold", { threshold_bps: 5999 }],
    ["less time", { duration_seconds: 3599 }],
    ["more disclosure", { reveal: "totals" }],
    ["less noise", { noise_points: 4 }],
    ["its own tellers", { tellers: [mallory.address] }],
  ])("not a proposal with %s", (_, rules) => {
    expect(club.direct(mallory, motion({ ...theft, ...rules })).code).toBe("weaker_rules");
  });

  test("not a proposal that cuts its time short by opening late, or early, or that drops the tellers", () => {
    club = new Club({ tellers: [cat.address] });
    const now = club.chain.timeMs / 1000;
    const between = (opens: number, closes: number) =>
      motion({ ...theft, duration_seconds: undefined, opens_at: now + opens, closes_at: now + closes });
    expect(club.direct(mallory, between(3600, 3660)).code).toBe("weaker_rules");
    expect(club.direct(mallory, between(-3600, 60)).code).toMatch(/^(weaker_rules|invalid)$/);
    expect(club.direct(mallory, motion({ ...theft, tellers: [] })).code).toBe("weaker_rules");
  });

  test.each([
    ["outside the space", { space: undefined }],
    ["that is no motion", { options: ["yes", "sure"] }],
    ["that is an approval vote", { approval: true, options: ["yes", "no"] }],
    ["that also amends", { amendment: SETTINGS }],
  ])("not a proposal %s", (_, fields) => {
    expect(club.direct(mallory, motion({ ...theft, ...fields })).code).toBe("invalid");
  });

  test("not a motion of another space, even one with a like name", () => {
    const own = { electorate: malloryAlone.stated, admins: [mallory.address] };
    expect(club.direct(mallory, club.founding("c-LUB", own)).code).toBe("name_taken");
    club.must(mallory, club.founding("Club 2", own));
    const id = club.move({ ...theft, space: "Club 2" }, mallory);
    expect(club.decide(id, [[mallory, "yes"]], malloryAlone)).toBe("passed");
    expect(club.direct(mallory, enact(id)).code).toBe("insufficient_funds");
  });

  test.each([
    [
      "rejected",
      [
        [ann, "no"],
        [ben, "yes"],
      ],
      {},
    ],
    [
      "rejected",
      [
        [ann, "yes"],
        [ben, "no"],
        [cat, "no"],
      ],
      {},
    ],
    [
      "rejected",
      [
        [ann, "yes"],
        [ben, "no"],
      ],
      { threshold_bps: 6300 },
    ],
    [
      "vetoed",
      [
        [ann, "yes"],
        [ben, "no_with_veto"],
      ],
      {},
    ],
    ["no_quorum", [[ben, "yes"]], {}],
    ["no_quorum", [], {}],
    ["too_few_ballots", [[ann, "yes"]], { min_ballots: 2 }],
  ] as [string, [typeof ann, string][], object][])(
    "not a motion that ended %s (%#)",
    (outcome, ballots, rules) => {
      const id = club.move({ ...theft, ...rules });
      expect(club.decide(id, ballots)).toBe(outcome);
      expect([club.direct(admin, enact(id)).code, club.proposal(id).enactment]).toEqual(["not_passed", null]);
    },
  );

  test("not a motion that is winning, before it is closed", () => {
    const id = club.move(theft);
    for (const voter of [ann, ben, cat]) club.cast(id, voter, "yes");
    expect(club.direct(admin, enact(id)).code).toBe("not_passed");
    expect(club.direct(admin, close(id)).code).not.toBe("executed");
    club.chain.advance(HOUR);
    expect(club.direct(admin, enact(id)).code).toBe("not_passed");
  });

  test("not a cancelled motion", () => {
    const id = club.move({ ...theft, opens_at: club.chain.timeMs / 1000 + 60 }, mallory);
    club.must(admin, cancel(id));
    club.chain.advance(60_000);
    expect(club.cast(id, ann, "yes").code).toBe("cancelled");
    club.chain.advance(HOUR);
    expect(club.direct(mallory, close(id)).code).toBe("cancelled");
    expect(club.direct(mallory, enact(id)).code).toBe("not_passed");
  });

  test("not a motion that passed 30 days ago", () => {
    const id = club.carry(theft);
    expect(club.proposal(id).enactment?.until).toBe((club.chain.timeMs + 30 * DAY) / 1000);
    club.chain.advance(30 * DAY + 1000);
    expect([club.direct(mallory, enact(id)).code, club.proposal(id).enactment?.status]).toEqual([
      "too_late",
      "lapsed",
    ]);
  });

  test("not ballots from outside the electorate", () => {
    const id = club.move(theft);
    expect(club.cast(id, mallory, "yes", malloryAlone).code).not.toBe("executed");
    expect(club.direct(mallory, club.ballot(id, ann, "yes")).code).not.toBe("executed");
    expect(club.decide(id, [])).toBe("no_quorum");
  });

  test("not an admin, where only motions may change the rules", async () => {
    const takeover = update({ governance: "admins", electorate: malloryAlone.stated });
    expect(club.direct(admin, takeover).code).toBe("not_allowed");
    expect((await club.send(admin, takeover)).code).toBe("not_allowed");
    expect(club.direct(admin, withdraw(mallory, 1)).code).toBe("insufficient_funds");
    expect(club.direct(admin, enact(club.move({ amendment: takeover.update_space.settings }))).code).toBe(
      "not_passed",
    );
    expect(club.space().settings).toMatchObject({ governance: "motions", electorate: members.stated });
  });

  test("not a grant: an admin's, a teller's, or one in the treasury's name", async () => {
    club = new Club({ governance: "admins", tellers: [cat.address] });
    const scope = {
      actions: ["transfer", "withdraw", "fund_space", "update_space", "certify", "enact"],
      spend: osmo(FUNDS),
    };
    const [ofAdmin, ofTeller] = await Promise.all([
      club.grant(admin, mallory, scope),
      club.grant(cat, mallory, scope),
    ]);
    const id = club.carry(theft);
    expect((await club.send(ofAdmin, transfer(mallory, 1))).code).toBe("insufficient_funds");
    expect((await club.send(ofAdmin, update({ electorate: malloryAlone.stated }))).code).not.toBe("executed");
    expect((await club.send(ofTeller, club.certificate(id))).code).not.toBe("executed");
    expect((await club.send(ofAdmin, enact(id))).code).toBe("not_passed");
    expect(club.space().settings.electorate).toMatchObject(members.stated);

    const posing = { ...admin, address: club.address };
    for (const signer of [posing, await club.grant(posing, mallory, scope)]) {
      expect((await club.send(signer, transfer(mallory, 1))).result.ok).toBe(false);
    }
  });

  test("not a CCL envelope", async () => {
    club = new Club({ governance: "admins", tellers: [cat.address] });
    const deliver = async (name: string, action: object, lies = {}) =>
      codeOf(club.chain.hook(await cclEnvelope(club.key.publicKey, cosmosKey(name), action, lies)));
    const id = club.carry(theft);
    expect(await deliver("admin", { store_secret: { text: "these envelopes are sound" } })).toBe("executed");
    for (const [name, action, lies] of [
      ["admin", update({ electorate: malloryAlone.stated })],
      ["cat", club.certificate(id)],
      ["admin", enact(id)],
      ["admin", transfer(mallory, 1), { user_address: club.address }],
    ] as [string, object, object?][]) {
      expect(await deliver(name, action, lies), JSON.stringify(action)).toMatch(/^error /);
    }

    club = new Club();
    const open = club.move(theft);
    for (const ballot of [vote(open, "yes", members.membership(ann)), club.ballot(open, ann, "yes")]) {
      expect(await deliver("ann", ballot)).toMatch(/^error /);
    }
    expect(club.decide(open, [])).toBe("no_quorum");
  });
});

describe("the treasury takes coins", () => {
  test("from anyone's balance, by its name in any spelling or by its address", async () => {
    club.deposit(ben, 10);
    expect((await club.send(ben, fund(3, "CLUB"))).code).toBe("executed");
    expect((await club.send(ben, transfer(club, 4))).code).toBe("executed");
    expect((await club.send(ben, fund(4))).code).toBe("insufficient_funds");
    expect((await club.send(ben, fund(1, "Clubs"))).code).toBe("not_found");
    expect([club.treasury(), await club.held(ben)]).toEqual([FUNDS + 7n, 3n]);
  });

  test("under a grant only up to its cap, and never by a CCL envelope", async () => {
    club.deposit(ben, 10);
    const grantee = await club.grant(ben, mallory, { actions: ["fund_space"], spend: osmo(5) });
    expect((await club.send(grantee, fund(4))).code).toBe("executed");
    expect((await club.send(grantee, fund(2))).code).toBe("over_cap");
    expect(club.chain.hook(await cclEnvelope(club.key.publicKey, cosmosKey("ben"), fund(1))).ok).toBe(false);
    expect(club.treasury()).toBe(FUNDS + 4n);
  });
});
