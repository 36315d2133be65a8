import {
  auctions,
  balances,
  createSession,
  expectExecuted,
  grants,
  keySigner,
  type SendOptions,
  secrets,
  secretTransport,
  sponsorTransport,
  voting,
} from "@sealgate/sdk";
import { buildElectorate, parseElectorate } from "@sealgate/sdk/electorate";
import { expect, it } from "vitest";
import { overIbc, passTime, stopAtTicket, stranger, walletBalance, walletOf, world } from "../world.ts";

export function extensionCases(): void {
  it("coins are deposited, sent with a note under a spending cap, and withdrawn to Osmosis", async () => {
    const { gateway } = await overIbc();
    expectExecuted(await balances(gateway).deposit("1.5OSMO"));
    const session = await createSession(gateway, { actions: ["transfer"], spend: ["1OSMO"] });
    const spender = balances(gateway.with({ signer: session, transport: sponsorTransport() }));
    const friend = stranger(keySigner("eip191"));
    const payment = { to: friend.address ?? "", amount: "0.75 OSMO", note: 'for "lunch"\n\u202e' };
    expectExecuted(await spender.transfer(payment));
    expect(await spender.transfer(payment)).toMatchObject({ status: "refused", code: "over_cap" });
    expect((await grants(gateway).status(session.grant)).spent).toEqual([
      { denom: "uosmo", amount: 750_000n },
    ]);
    expect(await balances(friend).history()).toMatchObject([
      { kind: "received", denom: "uosmo", amount: 750_000n, note: payment.note },
    ]);

    const to = keySigner("adr036").address;
    const { withdrawalId } = expectExecuted(await balances(friend).withdraw({ to, amount: "700000uosmo" }));
    expect(await balances(friend).followWithdrawal(withdrawalId)).toMatchObject({
      status: "delivered",
      to,
      denom: "uosmo",
    });
    expect(await walletBalance(to, "uosmo")).toBe(700_000n);
    expect(await balances(friend).balance("OSMO")).toEqual({ denom: "uosmo", amount: 50_000n, inEscrow: 0n });
  });

  it("SCRT goes out to Osmosis and returns as itself, and any other token keeps its name", async () => {
    const { gateway, payer } = await overIbc();
    const client = balances(gateway);
    expectExecuted(
      await client.deposit("3SCRT", { transport: secretTransport(await walletOf(3, "secret")) }),
    );
    const out = await client.withdraw(
      { to: payer.address, amount: "2SCRT" },
      { transport: sponsorTransport() },
    );
    await client.followWithdrawal(expectExecuted(out).withdrawalId);
    expect(await walletBalance(payer.address, "uscrt")).toBe(2_000_000n);
    (await Promise.all([client.deposit("0.5SCRT"), client.deposit("7uion")])).map(expectExecuted);
    expect(await balances(stranger(gateway.signers[0])).all()).toMatchObject([
      { denom: "uscrt", amount: 1_500_000n },
      { denom: "uion", amount: 7n },
    ]);
  });

  it("a weighted vote and a second-price auction run to their results", async () => {
    const { gateway: funded } = await overIbc();
    const [voter, seller] = [funded.with({ transport: sponsorTransport() }), stranger()];
    const electorate = buildElectorate(
      parseElectorate(`${voter.address},9007199254740993\n${seller.address},5`),
    );
    const listing = { name: "Lot", durationSeconds: 60 };
    const [proposal, auction] = await Promise.all([
      voting(seller).createProposal({ ...listing, options: ["tea", "coffee"], electorate, quorumBps: 5000 }),
      auctions(seller).createAuction({ ...listing, pricing: "second_price", reserve: "1OSMO" }),
      balances(funded).deposit("5OSMO"),
    ]);
    const [{ proposalId }, { auctionId }] = [expectExecuted(proposal), expectExecuted(auction)];
    await expect(auctions(voter).bid({ auctionId, amount: "3SCRT" })).rejects.toThrow("in uosmo, not uscrt");
    const membership = electorate.membership(voter.address ?? "");
    const entries = [
      voting(voter).vote({ proposalId, option: "tea", membership }),
      auctions(voter).bid({ auctionId, amount: "3OSMO" }),
    ];
    (await Promise.all(entries)).map(expectExecuted);

    await passTime(61);
    (await Promise.all([voting(seller).close(proposalId), auctions(seller).close(auctionId)])).map(
      expectExecuted,
    );
    const [newest] = await voting(seller).proposals({ descending: true, limit: 1 });
    expect(newest?.result).toEqual({
      outcome: "decided",
      winner: "tea",
      totals: [
        { option: "tea", weight: 9_007_199_254_740_993n },
        { option: "coffee", weight: 0n },
      ],
    });
    expect(await auctions(seller).auctions()).toMatchObject([
      { denom: "uosmo", result: { outcome: "sold", winningBid: 3_000_000n } },
    ]);
    expect(await auctions(voter).myBid(auctionId)).toEqual({
      denom: "uosmo",
      amount: 3_000_000n,
      status: "won",
      price: 1_000_000n,
    });
  });

  it("secrets of the greatest length are stored, listed and removed", async () => {
    const client = secrets(stranger());
    const text = "😀".repeat(1024);
    (await Promise.all([client.store({ text, name: "long" }), client.store({ text: "<plain>" })])).map(
      expectExecuted,
    );
    expect([await client.get("long"), await client.get(), await client.names()]).toEqual([
      text,
      "<plain>",
      ["", "long"],
    ]);
    expectExecuted(await client.remove("long"));
    expect(await client.get("long")).toBeUndefined();
  });

  it("promise 5: the public bytes are of one length whatever the option, weight, amount, recipient, note or key", async () => {
    const lengths = async (calls: ((options: SendOptions) => Promise<unknown>)[]) =>
      new Set(await Promise.all(calls.map(async (call) => (await stopAtTicket(call)).publicText().length)));
    const gateway = stranger();
    const direct = gateway.with({ transport: secretTransport(await walletOf(4, "secret")) });
    const ballots = [
      ["a", "1"],
      ['"'.repeat(64), (2n ** 128n - 1n).toString()],
    ] as const;
    for (const senders of [
      [gateway, stranger(keySigner("adr036")), stranger(keySigner("eip712"))],
      [direct],
    ]) {
      const calls = senders.flatMap((sender) =>
        ballots.map(
          ([option, weight]) =>
            (options: SendOptions) =>
              voting(sender).vote(
                { proposalId: world.proposalId, option, membership: { weight, proof: [] } },
                options,
              ),
        ),
      );
      expect((await lengths(calls)).size).toBe(1);
    }
    const payments = [
      { to: keySigner("eip191").address, amount: "1uosmo" },
      { to: keySigner("passkey").address, amount: `${2n ** 128n - 1n}uion`, note: "\u0000".repeat(128) },
    ];
    expect(
      (
        await lengths(
          payments.map(
            (payment) => (options) =>
              balances(gateway.with({ checkBalance: false })).transfer(payment, options),
          ),
        )
      ).size,
    ).toBe(1);
  });
}
