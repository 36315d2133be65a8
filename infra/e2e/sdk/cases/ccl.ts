import { keySigner } from "@sealgate/sdk";
import { connectCcl } from "@sealgate/sdk/ccl";
import { expect, it } from "vitest";
import { myVote, stranger, walletOf, world } from "../world.ts";

export function cclCases(): void {
  it("a client that speaks only CCL's formats votes and reads on our gateway, but cannot spend", async () => {
    const { source, secret, gateway } = world.network;
    const signer = keySigner("adr036");
    const deployment = { source, secret, gateway: { address: gateway.address, codeHash: gateway.codeHash } };
    const ccl = connectCcl(deployment, { signer, wallet: await walletOf(3) });
    const [voted, stored, spent] = await Promise.all([
      ccl.send({ vote: { proposal_id: `${world.proposalId}`, vote: "no" } }),
      ccl.send({ store_secret: { text: "naïve" } }),
      ccl.send({ transfer: { to: signer.address, amount: "1", denom: "uscrt" } }),
    ]);
    expect([voted, stored]).toEqual([{ status: "executed" }, { status: "executed" }]);
    expect(spent).toMatchObject({
      status: "rejected",
      refunded: true,
      message: expect.stringMatching(/^ccl_refused/),
    });
    expect(await ccl.privateQuery({ get_secret: {} })).toBe("naïve");
    expect(await ccl.query({ proposal: { proposal_id: world.proposalId } })).toMatchObject({
      name: "Shared",
      end_block: expect.any(Number),
    });
    expect(await myVote(stranger(signer))).toBe("no");
  });
}
