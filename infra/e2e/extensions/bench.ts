// The test kit's gateway, with short ways to list a proposal or an auction.
import { numbered, OSMO_TRACE, TestGateway } from "@sealgate/testkit";

export class Bench extends TestGateway {
  propose(fields: object = {}): number {
    const create_proposal = { name: "Budget", description: "", duration_seconds: 3600, ...fields };
    return this.must<{ proposal_id: number }>(numbered(0), { create_proposal }).proposal_id;
  }

  auction(seller: { address: string }, fields: object = {}): number {
    const terms = { duration_seconds: 3600, denom: OSMO_TRACE, pricing: "first_price", ...fields };
    const create_auction = { name: "Lamp", description: "", ...terms };
    return this.must<{ auction_id: number }>(seller, { create_auction }).auction_id;
  }
}
