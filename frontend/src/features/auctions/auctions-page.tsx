"use client";

import { auctions } from "@sealgate/sdk";
import { Gavel } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "../../lib/text.ts";
import { Empty, PageHeader } from "../../ui/layout.tsx";
import { ListingGrid, NewListingLink } from "../listings/listing.tsx";
import { PRICING } from "./pricing.ts";

export function AuctionsPage(): ReactNode {
  return (
    <div className="stack loose">
      <PageHeader title="Auctions" action={<NewListingLink href="/auctions/new">New auction</NewListingLink>}>
        Bids are sealed and held from your private balance. Those who lose get their coins back, and are not
        named. An operator who modifies a node could still learn a bid.
      </PageHeader>
      <ListingGrid
        kind="auctions"
        read={(gateway, page) => auctions(gateway).auctions(page)}
        empty={
          <Empty
            icon={Gavel}
            title="No auctions yet"
            text="Offer something, and let the bids stay sealed until the end."
          />
        }
        footer={({ bidders, pricing, result }) => (
          <>
            <span>{plural(bidders, "bidder")}</span>
            <span>{result ? (result.winner ? "Sold" : "Unsold") : PRICING[pricing].label}</span>
          </>
        )}
      />
    </div>
  );
}
