import { DAY, HOUR, numbered, onSecret, osmo, person } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { bid, closeAuction, transfer, withdraw } from "./actions.ts";
import { Bench } from "./bench.ts";

const seller = person("seller");
const alice = person("alice");
const bob = person("bob");
let bench: Bench;

const auction = (auction_id: number) => bench.publicly<{ result: unknown }>({ auction: { auction_id } });
const myBid = (who: typeof alice, auction_id: number) => bench.privately(who, { my_bid: { auction_id } });

function finish(id: number) {
  bench.chain.advance(HOUR);
  bench.must(numbered(99), closeAuction(id));
  return auction(id).result;
}

beforeEach(() => {
  bench = new Bench();
  bench.deposit(alice, 1000);
  bench.deposit(bob, 1000);
});

test("promise 4: the close pays the seller and frees the loser's bid, with nothing to claim", async () => {
  const id = bench.auction(seller);
  bench.must(alice, bid(id, 300));
  bench.must(bob, bid(id, 700));
  expect(await bench.balance(alice)).toEqual([700n, 300n]);
  expect(bench.direct(alice, transfer(bob, 701)).code).toBe("insufficient_funds");

  expect(finish(id)).toEqual({ outcome: "sold", winner: onSecret(bob), winning_bid: "700", price: "700" });
  expect(await myBid(alice, id)).toEqual({ auction_id: id, amount: "300", status: "lost", price: null });
  expect(bench.direct(seller, closeAuction(id)).code).toBe("already_closed");
  for (const [who, amount] of [
    [alice, 1000],
    [bob, 300],
    [seller, 700],
  ] as const) {
    expect(await bench.balance(who)).toEqual([BigInt(amount), 0n]);
    bench.must(who, withdraw(who, amount));
    expect(bench.direct(who, withdraw(who, 1)).code).toBe("insufficient_funds");
  }
  expect(bench.books()).toEqual({ held: 0n, underWay: 2000n, bank: 0n });
});

test("promise 6: a second price is a losing bid, so only winner and seller see it", async () => {
  const id = bench.auction(seller, { pricing: "second_price" });
  bench.must(bob, bid(id, 100));
  bench.must(alice, bid(id, 333));
  bench.must(bob, bid(id, 500));
  bench.must(bob, bid(id, 700));
  expect(finish(id)).toEqual({ outcome: "sold", winner: onSecret(bob), winning_bid: "700", price: null });
  const everythingPublic = JSON.stringify([bench.publicly({ auctions: {} }), String(bench.books().held)]);
  expect(everythingPublic).not.toMatch(new RegExp(`"333"|${onSecret(alice)}`));

  expect(await myBid(bob, id)).toMatchObject({ status: "won", price: "333" });
  expect(await bench.privately(seller, { history: {} })).toMatchObject({
    entries: [{ kind: "received", amount: "333", counterparty: onSecret(bob), note: "auction 1" }],
  });
  expect(await bench.privately(bob, { history: { limit: 3 } })).toMatchObject({
    entries: [
      { kind: "escrowed", amount: "200", released: "200" },
      { kind: "escrowed", amount: "400", released: "167" },
      { kind: "escrowed", amount: "100", released: "0" },
    ],
  });
  expect(await bench.balance(bob)).toEqual([667n, 0n]);
});

test("promise 6: before the close a bidder cannot tell how the auction stands, whatever the time", async () => {
  const id = bench.auction(seller, { pricing: "second_price" });
  bench.must(alice, bid(id, 500));
  const seenAgainst = (rival: number) =>
    bench.aside(async () => {
      bench.must(bob, bid(id, rival));
      bench.chain.advance(DAY);
      const history = await bench.privately(alice, { history: {} });
      const balances = [await bench.balance(alice), await bench.balance(seller)];
      return [auction(id), await myBid(alice, id), history, balances, bench.books()];
    });
  const whileLeading = await seenAgainst(499);
  expect(whileLeading[0]).toMatchObject({ status: "awaiting_close", bidders: 2, result: null });
  expect(await seenAgainst(501)).toEqual(whileLeading);
});

test("of equal bids, the one that got there first wins", async () => {
  const id = bench.auction(seller, { pricing: "second_price" });
  bench.must(alice, bid(id, 100));
  bench.must(bob, bid(id, 400));
  bench.must(alice, bid(id, 400));
  finish(id);
  expect(await myBid(bob, id)).toMatchObject({ status: "won", price: "400" });
});

test("the reserve is the least bid and the price for a lone bidder; with no bid nothing is sold", async () => {
  const [sold, unsold] = [1, 2].map(() => bench.auction(seller, { pricing: "second_price", reserve: "50" }));
  if (!sold || !unsold) throw new Error("no auction was made");
  const codes = [49, 90, 90, 60, 1001].map((amount) => bench.direct(alice, bid(sold, amount)).code);
  expect(codes).toEqual([
    "below_reserve",
    "executed",
    "bid_not_higher",
    "bid_not_higher",
    "insufficient_funds",
  ]);
  expect(bench.direct(seller, bid(sold, 95), osmo(95)).code).toBe("own_auction");
  expect(bench.direct(alice, bid(3, 95)).code).toBe("not_found");
  expect(bench.direct(alice, closeAuction(sold)).code).toBe("still_open");
  finish(sold);
  expect(await bench.balance(seller)).toEqual([50n, 0n]);
  expect(bench.direct(bob, bid(unsold, 60)).code).toBe("closed");
  expect(finish(unsold)).toEqual({ outcome: "unsold", winner: null, winning_bid: null, price: null });
});

test("promise 3: the bid past 16 open auctions is refused and takes nothing, until one closes", async () => {
  for (let count = 0; count < 16; count++) bench.must(alice, bid(bench.auction(seller), 10));
  const last = bench.auction(seller, { duration_seconds: 7200 });
  expect((await bench.send(alice, bid(last, 10))).code).toBe("too_many_holds");
  expect(await bench.balance(alice)).toEqual([840n, 160n]);
  expect(auction(last)).toMatchObject({ bidders: 0 });
  bench.must(alice, bid(16, 20));
  finish(1);
  bench.must(alice, bid(last, 10));
  expect(await bench.balance(alice)).toEqual([820n, 170n]);
});

test("a bid and the close cost the same with 2 bidders and with 300", async () => {
  const id = bench.auction(seller, { pricing: "second_price" });
  const costs = () =>
    bench.aside(async () => {
      const last = await bench.send(bob, bid(id, 1000));
      bench.chain.advance(HOUR);
      return [last, await bench.send(seller, closeAuction(id))].map(({ code, result }) => {
        expect(code).toBe("executed");
        return [result.gasUsed, result.trace.length];
      });
    });
  bench.must(alice, bid(id, 5));
  const few = await costs();
  for (let index = 1; index < 299; index++) bench.must(numbered(index), bid(id, index), osmo(index));
  expect(await costs()).toEqual(few);
});
