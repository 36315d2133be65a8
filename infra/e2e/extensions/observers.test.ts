// Each case runs from the same state, sealed as the SDK's own clients seal it.
import { createHash } from "node:crypto";
import type { StorageAccess } from "@sealgate/devnet/harness";
import { auctions, balances, connect, type Gateway, parseNetwork, secrets, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { keySigner, openReceipt, type Signer } from "@sealgate/sdk/seal";
import { beforeEach, expect, test } from "vitest";
import { bid, closeAuction, transfer, vote } from "./actions.ts";
import { Bench, HOUR, numbered, onSecret, osmo, person } from "./bench.ts";

const alice = person("alice");
const bob = person("bob");
const OPTIONS = ["a", "b".repeat(64), '"'.repeat(64), "投票".repeat(10), ..."cdefghijklmn"];
let bench: Bench;

/**
 * A receipt is stored under its request's random id, so that one key differs even between equal
 * requests. Writes reach the store sorted by key, so its write has no fixed place either.
 */
function setReceiptApart(trace: readonly StorageAccess[], requestId: string) {
  const parts = [Buffer.from("sealgate/receipts"), Buffer.from(requestId, "hex")];
  const framed = parts.flatMap((part) => [Buffer.of(0, 0, 0, part.length), part]);
  const key = createHash("sha256").update(Buffer.concat(framed)).digest("hex");
  const receiptSteps = trace
    .filter((step) => step.key === key)
    .map(({ op, valueLength }) => ({ op, valueLength }));
  expect(receiptSteps.map(({ op }) => op)).toEqual(["read", "write"]);
  return { receiptSteps, steps: trace.filter((step) => step.key !== key) };
}

/** Everything that the chain, a relayer or a node shows of one request. */
async function observe(signer: Signer, request: (gateway: Gateway) => Promise<unknown>) {
  const nowhere = { rpc: "http://127.0.0.1:1", rest: "http://127.0.0.1:1" };
  const side = (prefix: string, denom: string, channel: string) => {
    return { ...nowhere, chainId: prefix, prefix, denom, gasPrice: `1${denom}`, channel };
  };
  const network = parseNetwork({
    source: side("osmo", "uosmo", "channel-88"),
    secret: side("secret", "uscrt", "channel-1"),
    gateway: {
      address: bench.chain.address,
      codeHash: bench.chain.codeHash,
      encryptionKey: bench.key.publicKey,
    },
  });
  const send = (action: object, { padAs = action } = {}) =>
    bench.aside(async () => {
      const sealed = await bench.seal(signer, action, { padAs });
      const { code, result } = bench.deliver(sealed, osmo(1));
      expect(code).toBe("executed");
      const { attributes, events, messages, gasUsed, gasNeeded, trace } = result;
      const lengths = { envelope: JSON.stringify(sealed.envelope).length, receipt: result.data?.length };
      const { request_id } = openReceipt(result.data ?? Buffer.of(), sealed.receiptKey, bench.target);
      return {
        ...lengths,
        attributes,
        events,
        messages,
        gasUsed,
        gasNeeded,
        ...setReceiptApart(trace, request_id),
      };
    });
  const gateway = { ...connect(network), send, query: async (query: object) => bench.publicly(query) };
  return (await request(gateway as unknown as Gateway)) as Awaited<ReturnType<typeof send>>;
}

type Observation = Awaited<ReturnType<typeof observe>>;

function expectAlike([first, ...others]: Observation[]) {
  if (!first || others.length === 0) throw new Error("nothing to compare");
  for (const other of others) expect(other).toEqual(first);
}

async function eachOf<Case>(cases: readonly Case[], run: (each: Case) => Promise<Observation>) {
  const observations: Observation[] = [];
  for (const each of cases) observations.push(await run(each));
  return observations;
}

function ballots(
  signer: Signer,
  proposalId: number,
  options: string[],
  membership?: { weight: string; proof: string[] },
) {
  return eachOf(options, (option) =>
    observe(signer, (gateway) => voting(gateway).vote({ proposalId, option, membership })),
  );
}

beforeEach(() => {
  bench = new Bench();
});

test.each(["adr036", "eip191", "ed25519", "passkey"] as const)(
  "promise 5: ballots signed with %s look alike for all default options",
  async (kind) => {
    expectAlike(await ballots(keySigner(kind), bench.propose(), ["yes", "no", "abstain", "no_with_veto"]));
  },
);

test("promise 5: 16 options of all lengths look alike, with weights and with lopsided totals", async () => {
  const list = buildElectorate([
    { address: alice.address, weight: 1n },
    { address: bob.address, weight: 10n ** 38n - 1n },
    { address: numbered(1).address, weight: 9n },
  ]);
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const id = bench.propose({ options: OPTIONS, electorate });
  bench.must(bob, vote(id, "a", list.membership(bob.address)));
  bench.must(numbered(1), vote(id, "c", list.membership(numbered(1).address)));
  expectAlike(await ballots(alice, id, OPTIONS, list.membership(alice.address)));
});

test("promise 5: a second ballot does not show whether the voter changed their mind", async () => {
  const id = bench.propose({ options: OPTIONS });
  bench.must(alice, vote(id, "c"));
  bench.chain.advance(1000);
  expectAlike(await ballots(alice, id, OPTIONS));
});

test("promise 5: transfers look alike whatever the amount and the note, the whole balance included", async () => {
  bench.deposit(alice, 10n ** 38n - 1n);
  const cases = [
    [1n, undefined],
    [999n, "rent"],
    [10n ** 20n, "\u0001".repeat(128)],
    [10n ** 38n, "🏠".repeat(32)],
  ] as const;
  expectAlike(
    await eachOf(cases, ([amount, note]) =>
      observe(alice, (gateway) =>
        balances(gateway).transfer({ to: bob.address, amount: { denom: "uosmo", amount }, note }),
      ),
    ),
  );
});

test("promise 5: bids look alike whether they lead, tie, come second or trail", async () => {
  const auctionId = bench.auction(numbered(0), { pricing: "second_price" });
  bench.must(numbered(1), bid(auctionId, 500), osmo(500));
  bench.must(numbered(2), bid(auctionId, 300), osmo(300));
  bench.deposit(alice, 10n ** 38n);
  // Fifteen other holds make this the dearest bid there is.
  for (let count = 0; count < 15; count++) bench.must(alice, bid(bench.auction(bob), 10n ** 36n));
  const bids = () =>
    eachOf([2n, 300n, 400n, 500n, 501n, 10n ** 37n], (amount) =>
      observe(alice, (gateway) => auctions(gateway).bid({ auctionId, amount: { denom: "uosmo", amount } })),
    );
  expectAlike(await bids());
  bench.must(alice, bid(auctionId, 1));
  expectAlike(await bids());
});

test("promise 5: collecting a refund looks like having paid", async () => {
  const id = bench.auction(numbered(0));
  bench.must(alice, bid(id, 500), osmo(900));
  const nextTransfer = (rival: number) =>
    bench.aside(() => {
      bench.must(bob, bid(id, rival), osmo(900));
      bench.chain.advance(HOUR);
      bench.must(bob, closeAuction(id));
      return observe(alice, (gateway) => balances(gateway).transfer({ to: onSecret(bob), amount: "1uosmo" }));
    });
  expectAlike(await eachOf([499, 501], nextTransfer));
});

test("promise 5: a close does not show the second price", async () => {
  const id = bench.auction(numbered(0), { pricing: "second_price" });
  bench.must(alice, bid(id, 10n ** 30n), osmo(10n ** 30n));
  bench.deposit(bob, 10n ** 30n);
  const closeAt = (price: bigint) =>
    bench.aside(() => {
      bench.must(bob, bid(id, price));
      bench.chain.advance(HOUR);
      return observe(person("clerk"), (gateway) => auctions(gateway).close(id));
    });
  expectAlike(await eachOf([1n, 10n ** 29n], closeAt));
});

test("promise 5: long secrets of one length look alike", async () => {
  const texts = ["a", "z", "é"].map((letter) => letter.repeat(4096 / Buffer.byteLength(letter)));
  expectAlike(await eachOf(texts, (text) => observe(alice, (gateway) => secrets(gateway).store({ text }))));
});

test("the comparison notices a real difference: a node can tell two recipients apart", async () => {
  bench.deposit(alice, 9);
  const observations = await eachOf([bob, numbered(1)], (to) =>
    observe(alice, (gateway) => gateway.send(transfer(to, 1))),
  );
  expect(() => expectAlike(observations)).toThrow(/deeply equal/);
});
