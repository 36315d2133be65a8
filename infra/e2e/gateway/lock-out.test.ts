// Nothing that a revoked grant left behind may lock its owner out. Release 0.1.0 is the control.
import { OSMO_TRACE, osmo, person, TestGateway } from "@sealgate/testkit";
import { describe, expect, test } from "vitest";
import { FIRST_WASM, migrate } from "../compatibility/first-wasm.ts";
import { bid, vote } from "../extensions/actions.ts";
import { propose } from "../extensions/polls.ts";

const [owner, rogue, seller] = [person("owner"), person("rogue", "ed25519"), person("seller")];
const REVOKE = { revoke_all_grants: {} };

describe.each([
  ["a ballot", vote(1, "no"), vote(1, "yes"), { my_vote: { proposal_id: 1 } }, { vote: "yes" }],
  [
    "a secret",
    { store_secret: { text: "theirs" } },
    { store_secret: { text: "mine" } },
    { get_secret: {} },
    "mine",
  ],
])("%s that a session dated five minutes ahead", (_, theirs, mine, query, answer) => {
  async function afterRevoking(wasm?: Uint8Array) {
    const gateway = new TestGateway({ wasm });
    propose(gateway, { duration_seconds: 290 });
    const session = await gateway.grant(owner, rogue, { actions: Object.keys(theirs) });
    expect(gateway.deliver(await gateway.seal(session, theirs, { issued: gateway.at(300_000) })).code).toBe(
      "executed",
    );
    expect((await gateway.send(owner, REVOKE)).code).toBe("executed");
    return gateway;
  }

  test("gives way to the owner", async () => {
    const gateway = await afterRevoking();
    expect((await gateway.send(owner, mine)).code).toBe("executed");
    expect({ answer: await gateway.privately(owner, query) }).toMatchObject({ answer });
    expect((await (await afterRevoking(FIRST_WASM)).send(owner, mine)).code).toBe("superseded");
  });

  test("gives way to the owner's next session", async () => {
    const gateway = await afterRevoking();
    gateway.chain.advance(1000);
    const next = await gateway.grant(owner, person("next", "ed25519"), { actions: Object.keys(mine) });
    expect((await gateway.send(next, mine)).code).toBe("executed");
  });
});

test("promise 3: a session's own ballots, and the owner's earlier one, keep their order", async () => {
  const gateway = new TestGateway();
  propose(gateway);
  const session = await gateway.grant(owner, rogue, { actions: ["vote"] });
  const earlier = [
    await gateway.seal(owner, vote(1, "no"), { issued: gateway.at(-1) }),
    await gateway.seal(session, vote(1, "no"), { issued: gateway.at(5000) }),
  ];
  const latest = await gateway.seal(session, vote(1, "yes"), { issued: gateway.at(6000) });
  expect([latest, ...earlier].map((sealed) => gateway.deliver(sealed).code)).toEqual([
    "executed",
    "superseded",
    "superseded",
  ]);
});

describe("a session that bids 1 in 16 year-long auctions", () => {
  async function afterRevoking(wasm?: Uint8Array) {
    const gateway = new TestGateway({ wasm });
    const lot = { name: "Lot", description: "", duration_seconds: 365 * 86_400, denom: OSMO_TRACE };
    for (let id = 1; id <= 33; id++)
      gateway.must(seller, { create_auction: { ...lot, pricing: "first_price" } });
    gateway.deposit(owner, 100);
    const session = await gateway.grant(owner, rogue, { actions: ["bid"], spend: osmo(17) });
    const codes = [];
    for (let id = 1; id <= 17; id++) codes.push((await gateway.send(session, bid(id, 1))).code);
    expect(codes).toEqual([...Array(16).fill("executed"), "too_many_holds"]);
    gateway.must(owner, REVOKE);
    return gateway;
  }

  async function expectRoomForSixteen(gateway: TestGateway) {
    const codes = Array.from({ length: 17 }, (_, index) => gateway.direct(owner, bid(17 + index, 2)).code);
    expect(codes).toEqual([...Array(16).fill("executed"), "too_many_holds"]);
    expect(gateway.direct(owner, bid(1, 5)).code).toBe("executed");
    expect(await gateway.balance(owner)).toEqual([48n, 52n]);
  }

  test("leaves the owner room for as many", async () => {
    await expectRoomForSixteen(await afterRevoking());
  });

  test("locked the owner out of release 0.1.0, until it is migrated", async () => {
    const gateway = await afterRevoking(FIRST_WASM);
    expect(gateway.direct(owner, bid(17, 2)).code).toBe("too_many_holds");
    migrate(gateway);
    await expectRoomForSixteen(gateway);
  });
});
