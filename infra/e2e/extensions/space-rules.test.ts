import { HOUR, numbered, onSecret } from "@sealgate/testkit";
import { beforeEach, describe, expect, test } from "vitest";
import { close } from "./actions.ts";
import {
  admin,
  ann,
  ben,
  Club,
  cancel,
  cat,
  enact,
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

const addresses = (count: number) => Array.from({ length: count }, (_, at) => numbered(at).address);
const inSeconds = (seconds: number) => club.chain.timeMs / 1000 + seconds;

describe("founding", () => {
  test("a name is plain, and unique by its letters and digits", () => {
    const found = (name: string) => club.direct(ben, club.founding(name)).code;
    for (const name of [
      "",
      " a",
      "a ",
      "a  b",
      "a--b",
      "-",
      "a/b",
      "Сlub",
      "Club\u200b",
      "é",
      "a".repeat(49),
    ]) {
      expect(found(name), name).toBe("invalid");
    }
    for (const name of ["club", "C.L.U.B", "Cl ub", "cl_ub"]) expect(found(name), name).toBe("name_taken");
    for (const name of ["7", "a".repeat(48), "My DAO-2.0_x"]) expect(found(name), name).toBe("executed");
    expect([club.space("my-dao-20x").name, club.space("Nobody")]).toEqual(["My DAO-2.0_x", null]);
  });

  test.each([
    { description: "x".repeat(2049) },
    { admins: addresses(17) },
    { admins: ["nobody"] },
    { admins: [], governance: "admins" },
    { admins: [], proposers: "admins" },
    { tellers: addresses(10) },
    { tellers: [cat.address, onSecret(cat)] },
    { quorum_bps: 10_001 },
    { threshold_bps: 10_001 },
    { min_duration_seconds: 0 },
    { min_duration_seconds: 367 * 86_400 },
    { noise_points: 0 },
    { noise_points: 26 },
    { electorate: { ...members.stated, total_weight: "0" } },
  ])("unsound settings are refused at founding, in an update and in an amendment (%#)", (changes) => {
    expect(club.direct(ben, club.founding("Other", changes)).code).toBe("invalid");
    expect(club.direct(ben, motion({ amendment: { ...SETTINGS, ...changes } })).code).toBe("invalid");
    expect(new Club({ governance: "admins" }).direct(admin, update(changes)).code).toBe("invalid");
  });
});

describe("proposing", () => {
  test.each([
    ["admins", ["executed", "not_allowed", "not_allowed", "not_allowed"]],
    ["members", ["executed", "executed", "not_allowed", "not_allowed"]],
    ["anyone", ["executed", "executed", "executed", "executed"]],
  ])(
    "where %s propose: an admin, a member of the least weight, a lighter one, a stranger",
    (proposers, codes) => {
      club = new Club({ proposers, least_weight: "30" });
      const tries = [admin, ben, cat, mallory].map((who) =>
        club.direct(who, motion({ membership: members.membership(who) })),
      );
      expect(tries.map(({ code }) => code)).toEqual(codes);
    },
  );

  test("a member's proof serves nobody else, and no greater weight", () => {
    club = new Club({ proposers: "members", least_weight: "30" });
    for (const [who, membership] of [
      [mallory, members.membership(ann)],
      [mallory, malloryAlone.membership(mallory)],
      [cat, { ...members.membership(cat), weight: "30" }],
    ] as const) {
      expect(club.direct(who, motion({ membership })).code).not.toBe("executed");
    }
  });

  test("a proposal takes the space's rules, or stricter ones", () => {
    club = new Club({ tellers: [cat.address] });
    const { electorate, quorum_bps, threshold_bps, reveal, noise_points } = SETTINGS;
    expect(club.proposal(club.move({ space: "club" }))).toMatchObject({
      ...{
        space: "Club",
        electorate,
        quorum_bps,
        threshold_bps,
        reveal,
        noise_points,
        tellers: [cat.address],
      },
    });
    const stricter = { quorum_bps: 5001, threshold_bps: 6001, reveal: "outcome" };
    expect(club.proposal(club.move({ ...stricter, electorate, tellers: [onSecret(cat)] }))).toMatchObject(
      stricter,
    );
    expect(club.direct(admin, motion({ space: "Nobody" })).code).toBe("not_found");
  });

  test.each([
    ["nine", addresses(9).map((address) => pay({ address }, 1))],
    ["of nothing", [pay(payee, 0)]],
    ["to no address", [pay({ address: "nobody" }, 1)]],
    ["out to another chain's address", [payOut({ address: onSecret(payee) }, 1)]],
    ["in no token", [pay(payee, 1, "")]],
  ])("payouts that could never be made are refused before the vote: %s", (_, payouts) => {
    expect(club.direct(admin, motion({ payouts })).code).toBe("invalid");
  });

  test("a scheduled proposal takes ballots from its opening, for its whole duration", () => {
    const id = club.move({ opens_at: inSeconds(60) });
    expect(club.proposal(id)).toMatchObject({ phase: "scheduled", closes_at: inSeconds(3660) });
    club.chain.advance(59_000);
    expect(club.cast(id, ann, "yes").code).toBe("not_open_yet");
    club.chain.advance(1000);
    expect(club.cast(id, ann, "yes").code).toBe("executed");
    club.chain.advance(HOUR - 1000);
    expect(club.direct(ann, close(id)).code).not.toBe("executed");
  });

  test("its creator or an admin may cancel it, until it opens", () => {
    const [first, second, third] = [1, 2, 3].map(() => club.move({ opens_at: inSeconds(60) }, ben));
    const outside = club.move({ space: undefined, opens_at: inSeconds(60) }, ben);
    expect(club.direct(ann, cancel(first)).code).toBe("not_allowed");
    expect(club.direct(admin, cancel(outside)).code).toBe("not_allowed");
    club.must(ben, cancel(first));
    club.must(admin, cancel(second));
    club.chain.advance(60_000);
    for (const who of [ben, admin]) expect(club.direct(who, cancel(third)).code).toBe("too_late");
    expect([first, second, third].map((id) => club.proposal(id))).toMatchObject(
      ["cancelled", "cancelled", "open"].map((phase) => ({ phase })),
    );
  });
});

describe("changing a space", () => {
  test("where admins govern, they alone do, and a proposal keeps what it started with", () => {
    club = new Club({ governance: "admins" });
    const id = club.move({ payouts: [pay(payee, 1)] });
    const before = club.proposal(id);
    const changes = {
      governance: "admins",
      admins: [ben.address],
      electorate: malloryAlone.stated,
      quorum_bps: 0,
    };
    expect(club.direct(ben, update(changes)).code).toBe("not_allowed");
    expect(club.direct(admin, motion({ amendment: SETTINGS })).code).toMatch(/^(invalid|not_allowed)$/);
    club.must(admin, update(changes));
    expect(club.direct(admin, update({})).code).toBe("not_allowed");

    expect(club.proposal(id)).toEqual(before);
    expect(club.cast(id, mallory, "yes", malloryAlone).code).not.toBe("executed");
    expect(club.decide(id, [[cat, "yes"]])).toBe("no_quorum");
    expect(club.proposal(club.move())).toMatchObject({ electorate: malloryAlone.stated, quorum_bps: 0 });
  });

  test("admins who hand over to motions cannot take it back", () => {
    club = new Club({ governance: "admins" });
    club.must(admin, update({ governance: "motions" }));
    expect(club.direct(admin, update({ governance: "admins" })).code).toBe("not_allowed");
  });

  test("a passed amendment applies once, and outdates those proposed before it", () => {
    const { revision } = club.space();
    const [first, second] = [7000, 8000].map((quorum_bps) =>
      club.carry({ amendment: { ...SETTINGS, quorum_bps } }),
    );
    expect(club.space().settings.quorum_bps).toBe(5000);
    club.must(mallory, enact(first));
    expect(club.direct(mallory, enact(first)).code).toBe("already_enacted");
    expect(club.direct(mallory, enact(second)).code).toBe("outdated");
    expect(club.space()).toMatchObject({ revision: revision + 1, settings: { quorum_bps: 7000 } });
  });
});

describe("lists", () => {
  test("a space lists its own proposals by position, in both directions", () => {
    club.must(ben, club.founding("Other"));
    for (const space of ["Club", "Other", undefined, "Club", "Club"]) club.move({ space });
    const page = (fields: object) =>
      club
        .publicly<number[][]>({ space_proposals: { space: "club", ...fields } })
        .map((row) => row.slice(0, 2));
    expect(page({})).toEqual([
      [1, 1],
      [2, 4],
      [3, 5],
    ]);
    expect(page({ start_after: 1, limit: 1 })).toEqual([[2, 4]]);
    expect(page({ start_after: 3, descending: true })).toEqual([
      [2, 4],
      [1, 1],
    ]);
    expect(club.publicly({ spaces: { descending: true } })).toMatchObject([
      [2, { name: "Other", proposals: 1 }],
      [1, { name: "Club", proposals: 3 }],
    ]);
  });

  test("full pages of the largest proposals and spaces stay within the query gas limit", () => {
    const largest = { description: '"'.repeat(2048), admins: addresses(16), tellers: addresses(9) };
    club = new Club(largest);
    const description = '"'.repeat(8000);
    expect(club.direct(admin, motion({ description: `${description}x` })).code).toBe("invalid");
    for (let count = 0; count < 100; count += 1) {
      club.move({ name: "n".repeat(128), description, amendment: { ...SETTINGS, ...largest } });
      club.must(admin, club.founding(`Space ${count}`, largest));
    }
    for (const query of [
      { proposals: { limit: 100 } },
      { space_proposals: { space: "Club", limit: 100 } },
      { spaces: { limit: 100 } },
    ]) {
      expect(club.publicly<unknown[]>(query).length, JSON.stringify(query)).toBe(100);
    }
    expect(club.proposal(1)).toMatchObject({ description, truncated: false });
  });
});
