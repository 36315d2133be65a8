import { expectExecuted, OutdatedGatewayError, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { expect, it } from "vitest";
import { deployFirstRelease } from "../../compatibility/first-release.ts";
import { forgetful, passTime, propose, user, world } from "../world.ts";

export function firstReleaseCases(): void {
  it("today's SDK holds a vote on its gateway, and names what that gateway lacks", async () => {
    const gateway = user(undefined, await deployFirstRelease(world.stack));
    const polls = voting(gateway);
    expect([await gateway.stateVersion(), await user().stateVersion()]).toEqual([1, 2]);
    const list = buildElectorate([{ address: gateway.address, weight: 7n }]);
    const defaults = { reveal: "totals", approval: false, tellers: [], payouts: [] } as const;
    const proposalId = await propose({ ...defaults, electorate: { ...list, source: "a snapshot" } }, gateway);
    expectExecuted(
      await polls.vote({ proposalId, options: ["no"], membership: list.membership(gateway.address) }),
    );
    expect(await polls.myVote(proposalId)).toEqual({ option: "no", weight: 7n });
    await passTime();
    expectExecuted(await polls.close(proposalId));
    expect(await polls.proposals()).toMatchObject([
      { ...defaults, phase: "closed", result: { outcome: "rejected", totals: [{}, { weight: 7n }, {}, {}] } },
    ]);

    const lacking = [
      { reveal: "shares" },
      { approval: true },
      { tellers: [gateway.address] },
      { opensAt: new Date() },
      { space: "club" },
      { description: "x".repeat(2049) },
    ] as const;
    for (const terms of lacking) await expect(propose(terms, gateway)).rejects.toThrow(OutdatedGatewayError);
    await expect(polls.cancel(proposalId)).rejects.toThrow(OutdatedGatewayError);
    await expect(polls.certify({ proposalId, memory: forgetful })).rejects.toThrow("has no tellers");
  });

  it("its SDK's messages hold a vote on today's gateway", async () => {
    const gateway = user();
    const create_proposal = {
      name: "Lunch",
      description: "",
      duration_seconds: 3600,
      options: ["soup", "salad"],
    };
    const { proposal_id } = expectExecuted(await gateway.send<{ proposal_id: number }>({ create_proposal }));
    const ballot = (vote: string) => ({ vote: { proposal_id: String(proposal_id), vote } });
    expectExecuted(await gateway.send(ballot("salad"), { padAs: ballot('"'.repeat(64)) }));
    expect(await gateway.privateQuery({ my_vote: { proposal_id } })).toMatchObject({
      vote: "salad",
      weight: "1",
    });
    await passTime();
    expectExecuted(await gateway.send({ close: { proposal_id: String(proposal_id) } }));
    expect(await gateway.query({ proposal: { proposal_id } })).toMatchObject({
      status: "closed",
      result: { winner: "salad", totals: [{ weight: "0" }, { weight: "1" }] },
    });
  });
}
