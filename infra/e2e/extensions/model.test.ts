// SEALGATE_MODEL_SEED and SEALGATE_MODEL_STEPS give another or a longer run.
import { createHash } from "node:crypto";
import type { OutgoingTransfer } from "@sealgate/devnet/harness";
import type { Sealed, Signer } from "@sealgate/sdk/seal";
import { expect, test } from "vitest";
import { bid, closeAuction, deposit, recover, transfer, withdraw } from "./actions.ts";
import { Bench, type Coin, DAY, HOUR, OSMO, person, type Verdict } from "./bench.ts";
import { type Lot, Model, type Payout } from "./model.ts";

const SEED = process.env.SEALGATE_MODEL_SEED ?? "1";
const STEPS = Number(process.env.SEALGATE_MODEL_STEPS ?? 2000);
const DENOMS = [OSMO, "uscrt"];
const PEOPLE = ["ana", "ben", "cai", "dov"].map((name) => person(name));
const BALANCES = PEOPLE.flatMap((owner) => DENOMS.map((token) => [owner, token] as const));

const bench = new Bench();
const { chain } = bench;
const model = new Model();
const delivered: Sealed[] = [];
const inFlight = new Map<Payout, OutgoingTransfer>();
const seen = new Set<string>();
let draws = 0;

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
  const funds: Coin[] =
    carried > 0n && (sealed || name === "deposit") ? [{ denom, amount: String(carried) }] : [];
  if (funds.length > 0) model.deposit(who.address, denom, carried);
  const request = sealed ? await bench.seal(who, action, { leastFunds: funds[0] }) : undefined;
  if (request) delivered.push(request);
  const verdict = request ? bench.deliver(request, funds) : bench.direct(who, action, funds);
  expect(verdict.code, JSON.stringify(action)).toBe(predict(verdict));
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
}

function openAuction(seller: Signer, denom: string) {
  const [secondPrice, reserve, hours] = [below(2) === 0, BigInt(1 + below(3) * 10), 1 + below(48)];
  const pricing = secondPrice ? "second_price" : "first_price";
  bench.auction(seller, { denom, pricing, reserve, duration_seconds: hours * 3600 });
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

test("promise 4: through thousands of random steps the contract agrees with a plain model", {
  timeout: 600_000,
}, async () => {
  const moves = MOVES.flatMap(([weight, move]) => Array<Move>(weight).fill(move));
  for (let step = 1; step <= STEPS; step++) {
    const [who, denom] = [one(PEOPLE), one(DENOMS)];
    const before = BALANCES.map(([owner, token]) => String(model.balance(owner.address, token)));
    await one(moves)(who, denom);
    for (const each of DENOMS) {
      const books = bench.books(each);
      expect(books, `step ${step}`).toEqual(model.books(each));
      expect(books.bank).toBeGreaterThanOrEqual(books.held);
    }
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
    ]),
    ...["executed", "closed", "own_auction", "below_reserve", "bid_not_higher"].map((code) => `bid ${code}`),
    ...["executed", "still_open", "already_closed"].map((code) => `close ${code}`),
    ...["executed", "too_early", "not_covered", "already_settled"].map((code) => `recover ${code}`),
    ...[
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
