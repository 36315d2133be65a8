import { restoreSession, withGrant } from "@sealgate/sdk";
import { vouchedKey } from "@sealgate/sdk/seal";
import { HOUR, osmo } from "@sealgate/testkit";
import { beforeEach, describe, expect, test } from "vitest";
import { close, closeAuction, transfer, vote } from "../extensions/actions.ts";
import type { Bench } from "../extensions/bench.ts";
import { shown } from "../extensions/polls.ts";
import { loadContract } from "./contract-state.ts";
import { fixtureSets } from "./fixture.ts";
import { alice, alicesPasskey, bob, carol, dora } from "./record-contract.ts";

const OPEN_PROPOSAL = 2;

describe.each(fixtureSets())("the contract state of $release, once migrated", ({ json, text }) => {
  const requests = json("requests.json");
  let bench: Bench;

  beforeEach(() => {
    bench = loadContract(json("contract.json"));
    expect(bench.chain.migrate({}).error).toBeUndefined();
  });

  test("answers as it did: keys, books, receipts, ballots, bids, history, grants and secrets", () => {
    const recorded: { query: object; answer: unknown }[] = json("answers.json");
    const versions = { version: expect.any(String), state_version: 2 };
    expect(recorded.map(({ query }) => ({ query, answer: bench.chain.query(query) }))).toMatchObject(
      recorded.map(({ query, answer }) => ({
        query,
        answer: "config" in query ? { ...(answer as object), ...versions } : answer,
      })),
    );
    expect(bench.books()).toEqual({ held: 1470n, underWay: 30n, bank: 1470n });
  });

  test("still refuses a replay", () => {
    expect(bench.chain.hook(requests.spent, { funds: osmo(1000) }).error).toMatch(/^replayed/);
  });

  test("counts old ballots, one in flight under the former key, and one changed through a saved grant", async () => {
    const { envelope, receiptKey } = requests.inFlight;
    expect(bench.deliver({ envelope, receiptKey: Buffer.from(receiptKey, "base64") }).code).toBe("executed");
    const passkey = withGrant(alicesPasskey, text("grant.json"));
    const changed = await bench.send(passkey, vote(OPEN_PROPOSAL, "abstain", requests.alicesMembership));
    expect(changed.code).toBe("executed");
    bench.chain.advance(HOUR);
    bench.must(bob, close(OPEN_PROPOSAL));
    const totals = Object.entries({ yes: "0", no: "7", abstain: "2" }).map(([option, weight]) => ({
      option,
      weight,
    }));
    expect(bench.publicly({ proposal: { proposal_id: OPEN_PROPOSAL } })).toMatchObject({
      turnout: 3,
      result: { outcome: "rejected", totals: expect.arrayContaining(totals) },
    });
    expect(bench.propose()).toBe((requests.motion ?? OPEN_PROPOSAL) + 1);
  });

  // Release 0.1.0 has no spaces.
  if (requests.motion) {
    test("certifies and pays the space's open motion", async () => {
      const proposal_id = String(requests.motion);
      bench.chain.advance(HOUR);
      bench.must(bob, close(requests.motion));
      const { rules_hash: rules, tally_hash: tally } = shown(bench, requests.motion);
      bench.must(bob, { certify: { proposal_id, rules, tally } });
      bench.must(bob, { enact: { proposal_id } });
      expect(await bench.balance(dora, "uscrt")).toEqual([20n, 0n]);
    });
  }

  test("settles the auction from its holds", async () => {
    const balances = () => Promise.all([alice, bob, carol].map((owner) => bench.balance(owner)));
    expect(await balances()).toEqual([
      [660n, 200n],
      [440n, 120n],
      [50n, 0n],
    ]);
    bench.chain.advance(HOUR);
    bench.must(bob, closeAuction(1));
    expect(await balances()).toEqual([
      [740n, 0n],
      [560n, 0n],
      [170n, 0n],
    ]);
  });

  test("returns the withdrawal that was under way", async () => {
    bench.chain.mint(osmo(30));
    bench.chain.sudo({ ibc_lifecycle_complete: { ibc_timeout: { channel: "channel-1", sequence: 1 } } });
    expect(bench.chain.query({ withdrawal: { request_id: requests.withdrawalId } })).toMatchObject({
      status: "returned",
    });
    expect(await bench.balance(alice)).toEqual([690n, 200n]);
    expect(bench.books()).toEqual({ held: 1500n, underWay: 0n, bank: 1500n });
  });

  test("holds a saved session to what is left of its cap, and a revoked one to nothing", async () => {
    const spend = async (file: string, amount: number) =>
      (await bench.send(restoreSession(text(file)), transfer(bob, amount))).code;
    expect(await spend("session.json", 41)).toBe("over_cap");
    expect(await spend("session.json", 40)).toBe("executed");
    expect(await spend("session-revoked.json", 1)).toMatch(/revoked/);
  });

  test("keeps its admin, and the key that signs the next one", () => {
    expect(bench.chain.execute({ reset_encryption_key: {} }).error).toBeUndefined();
    const { keys } = bench.chain.query<{ keys: Parameters<typeof vouchedKey>[1] }>({ keys: {} });
    expect(vouchedKey(bench.key, keys, bench.target).keyId).toBe(3);
  });
});
