// SEALGATE_MODEL_SEED and SEALGATE_MODEL_STEPS give another or a longer run.
import { createHash } from "node:crypto";
import { inspect } from "node:util";
import type { OutgoingTransfer } from "@sealgate/devnet/harness";
import { buildElectorate } from "@sealgate/sdk/electorate";
import type { Sealed, Signer } from "@sealgate/sdk/seal";
import { DAY, HOUR, OSMO, onSecret, person, TestGateway, type Verdict } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { FIRST_WASM, migrate } from "../compatibility/first-wasm.ts";
import { bid, close, closeAuction, deposit, recover, transfer, vote, withdraw } from "./actions.ts";
import { type Lot, Model, type Payout, TREASURY } from "./model.ts";

const SEED = process.env.SEALGATE_MODEL_SEED ?? "1";
const STEPS = Number(process.env.SEALGATE_MODEL_STEPS ?? 2000);
const DENOMS = [OSMO, "uscrt"];
const PEOPLE = ["ana", "ben", "cai", "dov"].map((name) => person(name));
const BALANCES = PEOPLE.flatMap((owner) => DENOMS.map((token) => [owner, token] as const));

// The first third runs on release 0.1.0, which is then migrated with whatever is open.
const MIGRATION_STEP = Math.floor(STEPS / 3);
const VOTER = person("voter");
const VOTERS = buildElectorate([{ address: VOTER.address, weight: 1n }]);

const bench = new TestGateway({ wasm: FIRST_WASM });
const { chain } = bench;
const model = new Model();
const delivered: Sealed[] = [];
const inFlight = new Map<Payout, OutgoingTransfer>();
const seen = new Set<string>();
let draws = 0;
let migrated = false;

function below(bound: number) {
  return createHash("sha256").update(`${SEED} ${draws++}`).digest().readUInt32BE() % bound;
}

function pick<Item>(items: readonly Item[]) {
  return items[below(items.length || 1)];
}

function one<Item>(items: readonly Item[]) {
  return pick(items) as Item;
}

/** Round numbers make ties; the rest sit on the edges. */
function amountFor(who: Signer, denom: string) {
  const [all] = model.balance(who.address, denom);
  return below(4) > 0 ? BigInt(below(12) * 10) : one([0n, 1n, all, all + 1n, 2n ** 128n - 1n]);
}

/** Sealing is slower, so most requests go direct. There, a refusal also undoes the deposit. */
async function act(
  name: string,
  who: Signer,
  denom: string,
  action: object,
  predict: (verdict: Verdict) => string,
) {
  const carried = name === "deposit" ? BigInt(1 + below(400)) : BigInt(below(3));
  const sealed = below(5) === 0;
  const funds = carried > 0n && (sealed || name === "deposit") ? [{ denom, amount: String(carried) }] : [];
  const credit = () => funds.length > 0 && model.deposit(who.address, denom, carried);
  // Coins that the request did not ask for are credited, but too late for it to spend them.
  const unasked = sealed && migrated && below(2) === 0;
  if (!unasked) credit();
  const request = sealed
    ? await bench.seal(who, action, { leastFunds: unasked ? undefined : funds[0] })
    : undefined;
  if (request) delivered.push(request);
  const verdict = request ? bench.deliver(request, funds) : bench.direct(who, action, funds);
  expect(verdict.code, inspect(action, { depth: 3 })).toBe(predict(verdict));
  if (unasked) credit();
  seen.add(`${name} ${verdict.code}`);
}

function settlePacket() {
  const [payout, packet] = pick([...inFlight]) ?? [];
  if (!payout || !packet) return;
  const outcome = one(["ack", "ack", "error_ack", "timeout", "silent_timeout"] as const);
  expect(chain.settle(packet, outcome)?.error).toBeUndefined();
  inFlight.delete(payout);
  if (outcome !== "ack") model.bank(payout.denom, payout.amount);
  if (outcome !== "silent_timeout") model.settle(payout, outcome === "ack" ? "delivered" : "returned");
  expect(chain.query({ withdrawal: { request_id: payout.id } })).toMatchObject({ status: payout.status });
  seen.add(outcome);
  if (payout.owner === TREASURY && payout.status === "returned") seen.add("back to the treasury");
}

function openAuction(seller: Signer, denom: string) {
  const [secondPrice, reserve, hours] = [below(2) === 0, BigInt(1 + below(3) * 10), 1 + below(48)];
  const pricing = secondPrice ? "second_price" : "first_price";
  const terms = { denom, pricing, reserve, duration_seconds: hours * 3600 };
  bench.must(seller, { create_auction: { name: "Lamp", description: "", ...terms } });
  const closesAt = chain.timeMs + hours * HOUR;
  model.lots.push({
    seller: seller.address,
    denom,
    secondPrice,
    reserve,
    closesAt,
    bids: new Map(),
    closed: false,
  });
}

function someLot(denom: string): [number, Lot] | undefined {
  const lots = model.lots
    .map((lot, index): [number, Lot] => [index + 1, lot])
    .filter(([, lot]) => lot.denom === denom);
  return pick(below(10) === 0 ? lots : lots.filter(([, lot]) => !lot.closed));
}

type Move = (who: Signer, denom: string) => unknown;
const MOVES: [weight: number, Move][] = [
  [12, (who, denom) => act("deposit", who, denom, deposit, () => "executed")],
  [
    15,
    (who, denom) => {
      const [to, amount] = [one(PEOPLE), amountFor(who, denom)];
      const predict = () => model.transfer(who.address, to.address, denom, amount);
      return act("transfer", who, denom, transfer(to, amount, { denom }), predict);
    },
  ],
  [
    12,
    (who, denom) => {
      const amount = amountFor(who, denom);
      const sent = amount === 0n || amount > model.balance(who.address, denom)[0] || below(5) > 0;
      if (!sent) chain.failNextTransfer();
      return act(sent ? "withdraw" : "unsendable", who, denom, withdraw(who, amount, denom), ({ data }) => {
        const id = (data as { withdrawal_id: string } | undefined)?.withdrawal_id ?? "";
        const recoverableAt = chain.timeMs + HOUR + 3 * DAY;
        const payout: Payout = { id, owner: who.address, denom, amount, recoverableAt, status: "under_way" };
        const packet = chain.transfers.at(-1);
        if (id && sent && packet) inFlight.set(payout, packet);
        return model.withdraw(payout, sent);
      });
    },
  ],
  [9, settlePacket],
  [
    1,
    () => {
      // Recovery needs a moment with no packet in flight.
      while (inFlight.size > 0) settlePacket();
    },
  ],
  [
    8,
    (who, denom) => {
      const payouts = model.payouts.filter((payout) => payout.denom === denom);
      const payout = pick(below(8) === 0 ? payouts : payouts.filter(({ status }) => status === "under_way"));
      return (
        payout && act("recover", who, denom, recover(payout.id), () => model.recover(payout, chain.timeMs))
      );
    },
  ],
  [3, (who, denom) => model.lots.filter(({ closed }) => !closed).length < 8 && openAuction(who, denom)],
  [
    24,
    (who, denom) => {
      const [id, lot] = someLot(denom) ?? [];
      const amount = amountFor(who, denom);
      return (
        id &&
        lot &&
        act("bid", who, denom, bid(id, amount), () => model.bid(who.address, lot, amount, chain.timeMs))
      );
    },
  ],
  [
    8,
    (who, denom) => {
      const [id, lot] = someLot(denom) ?? [];
      return id && lot && act("close", who, denom, closeAuction(id), () => model.close(lot, chain.timeMs));
    },
  ],
  [
    4,
    (_who, denom) => {
      const old = pick(delivered);
      if (!old) return;
      const { code } = bench.deliver(old, [{ denom, amount: "5" }]);
      expect(code).toBe("replayed");
      seen.add(code);
    },
  ],
  [
    2,
    () => {
      const done = pick(chain.transfers.filter(({ settled }) => settled));
      // A silent timeout leaves its withdrawal under way, so only an answered packet is repeated.
      const answered = model.payouts.filter(({ status }) => status === "under_way").length === inFlight.size;
      if (!done || !answered) return;
      const ibc_timeout = { channel: done.channel, sequence: done.sequence };
      expect(chain.sudo({ ibc_lifecycle_complete: { ibc_timeout } }).ok).toBe(true);
      seen.add("repeated callback");
    },
  ],
  [3, () => chain.advance((1 + below(24)) * HOUR)],
];

function createSpace() {
  const electorate = { root: VOTERS.root, size: 1, total_weight: "1" };
  const roles = { admins: [], governance: "motions", proposers: "anyone", least_weight: "0", tellers: [] };
  const rules = {
    quorum_bps: 0,
    threshold_bps: 5000,
    min_duration_seconds: 1,
    reveal: "outcome",
    noise_points: 5,
  };
  bench.must(VOTER, {
    create_space: { name: "club", settings: { description: "", electorate, ...roles, ...rules } },
  });
}

function passMotion(who: Signer, denom: string) {
  const payouts = Array.from({ length: 1 + below(3) }, () => ({
    to: one(PEOPLE).address,
    amount: BigInt(1 + below(60)),
    withdraw: below(2) === 0,
  }));
  const terms = {
    space: "club",
    duration_seconds: 1,
    payouts: payouts.map((payout) => ({ ...payout, denom })),
  };
  const id = bench.must<{ proposal_id: number }>(who, {
    create_proposal: { name: "Pay", description: "", ...terms },
  }).proposal_id;
  bench.must(VOTER, vote(id, "yes", VOTERS.membership(VOTER.address)));
  chain.advance(1000);
  bench.must(who, close(id));
  model.motions.set(id, { denom, payouts, until: chain.timeMs + 30 * DAY, enacted: false });
}

function enact(who: Signer) {
  const [id, motion] = pick([...model.motions].slice(-6)) ?? [];
  if (!id || !motion) return;
  return act("enact", who, motion.denom, { enact: { proposal_id: String(id) } }, () => {
    const code = model.enact(motion, chain.timeMs);
    if (code !== "executed") return code;
    type Shown = { enactment: { withdrawal_ids: string[] } };
    const ids = bench.publicly<Shown>({ proposal: { proposal_id: id } }).enactment.withdrawal_ids;
    const recoverableAt = chain.timeMs + HOUR + 3 * DAY;
    for (const [index, { amount }] of motion.payouts.filter(({ withdraw }) => withdraw).entries()) {
      const sent = { id: ids[index] ?? "", owner: TREASURY, denom: motion.denom, amount, recoverableAt };
      const payout: Payout = { ...sent, status: "under_way" };
      inFlight.set(payout, chain.transfers.at(index - ids.length) as OutgoingTransfer);
      model.withdraw(payout, true);
    }
    return code;
  });
}

const MOVES_SINCE_MIGRATION: typeof MOVES = [
  [
    6,
    (who, denom) => {
      const amount = amountFor(who, denom);
      const fund_space = { space: "club", amount, denom };
      return act("fund", who, denom, { fund_space }, () =>
        model.transfer(who.address, TREASURY, denom, amount),
      );
    },
  ],
  [4, passMotion],
  [6, enact],
  [
    3,
    (who, denom) => {
      const amount = amountFor(who, denom);
      const action = { withdraw: { to: onSecret(who), amount, denom, on_secret: true } };
      return act("withdraw on Secret", who, denom, action, () =>
        model.withdrawOnSecret(who.address, denom, amount),
      );
    },
  ],
];

function inTreasury(denom: string) {
  type Shown = { balances: { denom: string; amount: string }[] };
  const { balances } = bench.publicly<Shown>({ treasury: { space: "club" } });
  return BigInt(balances.find((balance) => balance.denom === denom)?.amount ?? 0);
}

async function statementTotal(who: Signer, denom: string) {
  type Entry = { kind: string; denom: string; amount: string; released: string | null };
  let total = 0n;
  for (let before: number | null | undefined; before !== null; ) {
    const page: { entries: Entry[]; next: number | null } = await bench.privately(who, {
      history: { before },
    });
    for (const { kind, amount, released } of page.entries.filter((entry) => entry.denom === denom)) {
      const sign = ["sent", "withdrawn", "escrowed"].includes(kind) ? -1n : 1n;
      total += sign * BigInt(amount) + BigInt(released ?? 0);
    }
    before = page.next;
  }
  return total;
}

test("promises 4 and 12: through thousands of random steps and a migration the contract agrees with a plain model", {
  timeout: 600_000,
}, async () => {
  const weighted = (all: typeof MOVES) => all.flatMap(([weight, move]) => Array<Move>(weight).fill(move));
  const moves = weighted(MOVES);
  for (let step = 1; step <= STEPS; step++) {
    if (step === MIGRATION_STEP) {
      if (model.lots.some(({ closed, bids }) => !closed && bids.size > 0)) seen.add("migrated bids");
      if (model.payouts.some(({ status }) => status === "under_way")) seen.add("migrated withdrawals");
      migrate(bench);
      migrated = true;
      createSpace();
      moves.push(...weighted(MOVES_SINCE_MIGRATION));
    }
    const [who, denom] = [one(PEOPLE), one(DENOMS)];
    const before = BALANCES.map(([owner, token]) => String(model.balance(owner.address, token)));
    await one(moves)(who, denom);
    for (const each of DENOMS) {
      const books = bench.books(each);
      expect(books, `step ${step}`).toEqual(model.books(each));
      expect(books.bank).toBeGreaterThanOrEqual(books.held);
    }
    if (migrated) expect(inTreasury(denom), `step ${step}`).toBe(model.balance(TREASURY, denom)[0]);
    // A private query costs a signature check, so balances that should not have moved are read now and then.
    for (const [index, [owner, token]] of BALANCES.entries()) {
      const expected = model.balance(owner.address, token);
      const moved = String(expected) !== before[index] || (owner === who && token === denom);
      if (moved || step % 50 === 0)
        expect(await bench.balance(owner, token), `step ${step}`).toEqual(expected);
    }
  }
  for (const who of PEOPLE) {
    for (const denom of DENOMS)
      expect(await statementTotal(who, denom)).toBe(model.balance(who.address, denom)[0]);
  }

  const reached = [
    ...["executed", "invalid", "insufficient_funds"].flatMap((code) => [
      `transfer ${code}`,
      `withdraw ${code}`,
      `fund ${code}`,
    ]),
    ...["executed", "closed", "own_auction", "below_reserve", "bid_not_higher"].map((code) => `bid ${code}`),
    ...["executed", "insufficient_funds", "already_enacted"].map((code) => `enact ${code}`),
    ...["executed", "still_open", "already_closed"].map((code) => `close ${code}`),
    ...["executed", "too_early", "not_covered", "already_settled"].map((code) => `recover ${code}`),
    ...[
      "migrated bids",
      "migrated withdrawals",
      "back to the treasury",
      "withdraw on Secret executed",
      "unsendable executed",
      "ack",
      "error_ack",
      "timeout",
      "silent_timeout",
      "replayed",
      "repeated callback",
    ],
  ];
  expect(reached.filter((event) => !seen.has(event))).toEqual([]);
});
