import {
  balances,
  connect,
  createSession,
  expectExecuted,
  grants,
  grantTo,
  ibcTransport,
  keySigner,
  QueryError,
  restoreSession,
  secretTransport,
  senderSigner,
  signAuthData,
  signPermit,
  voting,
} from "@sealgate/sdk";
import { KINDS } from "@sealgate/testkit";
import { expect, it } from "vitest";
import { myVote, overIbc, recorder, stranger, vote, walletOf, world } from "../world.ts";

export function credentialCases(): void {
  it("each credential kind votes over IBC and reads its ballot, all paid for by one account at once", async () => {
    const { gateway } = await overIbc();
    const voters = KINDS.map((kind) => gateway.with({ signer: keySigner(kind) }));
    const outcomes = await Promise.all(voters.map((voter) => vote(voter, {}, "abstain")));
    expect(outcomes.map(({ status }) => status)).toEqual(KINDS.map(() => "executed"));
    expect(await Promise.all(voters.map(myVote))).toEqual(KINDS.map(() => "abstain"));
    expect((await voting(gateway).proposal(world.proposalId))?.turnout).toBe(KINDS.length);
  });

  it("an amino-only wallet sends, and every step is reported with its transaction", async () => {
    const { getAccounts, signAmino, signer } = await walletOf(2);
    const seen = recorder();
    const gateway = connect(world.network, { signer, transport: ibcTransport({ getAccounts, signAmino }) });
    expect(await vote(gateway, seen.options, "no_with_veto")).toMatchObject({
      status: "executed",
      deliveredByOther: false,
    });
    const on = (chain: "source" | "secret") => ({
      chainId: world.network[chain].chainId,
      txHash: expect.stringMatching(/^[0-9A-F]{64}$/),
      height: expect.any(Number),
    });
    expect(seen.progress).toMatchObject([
      { step: "signed", text: expect.stringContaining("no_with_veto") },
      { step: "sealed" },
      { step: "sent", ...on("source") },
      { step: "relayed", ...on("secret") },
      { step: "executed", ...on("secret") },
      { step: "acknowledged", ...on("source") },
    ]);
    expect(JSON.stringify(seen.progress.slice(1)) + seen.ticket()).not.toContain("no_with_veto");
  });

  it("a passkey votes through the sponsor, and several credentials sign one request", async () => {
    const passkey = stranger(keySigner("passkey"));
    const seen = recorder();
    expectExecuted(await vote(passkey, seen.options));
    expect(seen.steps()).toEqual(["signed", "sealed", "sent", "executed"]);
    const second = keySigner("eip712");
    expectExecuted(await vote(passkey.with({ signer: [...passkey.signers, second] }), {}, "no"));
    expect([await myVote(passkey), await myVote(stranger(second))]).toEqual(["no", undefined]);
  });

  it("the sender of a direct Secret transaction votes, and reads by permit until that is revoked", async () => {
    const wallet = await walletOf(2, "secret");
    const gateway = connect(world.network, {
      signer: senderSigner(wallet.address),
      transport: secretTransport(wallet),
    });
    expectExecuted(await vote(gateway));
    const reader = gateway.with({
      auth: await signPermit(gateway, wallet, { name: "ballots", permissions: ["my_vote"] }),
    });
    expect(await myVote(reader)).toBe("yes");
    expect(await myVote(gateway.with({ auth: await signAuthData(gateway, wallet.signer) }))).toBe("yes");
    await expect(balances(reader).balance()).rejects.toThrow(QueryError);
    expectExecuted(await grants(gateway).revokePermit("ballots"));
    await expect(myVote(reader)).rejects.toThrow(/revoked/);
  });

  it("a saved session and a linked passkey act for the account until they are revoked", async () => {
    const owner = stranger(keySigner("adr036"));
    const scope = { actions: ["vote"], queries: ["my_vote"] };
    const session = restoreSession((await createSession(owner, scope)).save());
    const linked = await grantTo(owner, keySigner("passkey"), scope);
    const [bySession, byPasskey] = [owner.with({ signer: session }), owner.with({ signer: linked })];
    expectExecuted(await vote(bySession, {}, "no"));
    expect([await myVote(owner), await myVote(byPasskey)]).toEqual(["no", "no"]);

    expectExecuted(await grants(owner).revoke(session.grant.id));
    expect(await vote(bySession)).toMatchObject({ status: "refused", code: "grant_revoked" });
    expect((await grants(owner).status(linked.grant)).revoked).toBe(false);
    expectExecuted(await grants(owner).revokeAll());
    expect((await grants(owner).status(linked.grant)).revoked).toBe(true);
    expect(await myVote(owner.with({ signer: await createSession(owner, scope) }))).toBe("no");
  });
}
