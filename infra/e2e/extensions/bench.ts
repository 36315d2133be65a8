// The test kit's gateway, with short ways to list a proposal or an auction.
import { OSMO_TRACE, TestGateway } from "@sealgate/testkit";
import { propose } from "./polls.ts";

export class Bench extends TestGateway {
  propose(fields: object = {}): number {
    return propose(this, fields);
  }

  auction(seller: { address: string }, fields: object = {}): number {
    const terms = { duration_seconds: 3600, denom: OSMO_TRACE, pricing: "first_price", ...fields };
    const create_auction = { name: "Lamp", description: "", ...terms };
    return this.must<{ auction_id: number }>(seller, { create_auction }).auction_id;
  }
}
