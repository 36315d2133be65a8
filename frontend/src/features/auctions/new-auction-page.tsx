"use client";

import { auctions } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { AmountField } from "../../forms/amount-field.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import { ListingFields, readListing } from "../../forms/listing-fields.tsx";
import { denomsOf } from "../../lib/tokens.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useApp } from "../../state/app.tsx";
import { Choice } from "../../ui/fields.tsx";
import { NewListingPage } from "../listings/new-listing-page.tsx";
import { PRICING } from "./pricing.ts";

export function NewAuctionPage(): ReactNode {
  const { network } = useApp();
  return (
    <NewListingPage
      kind="auction"
      lede="Closing pays the price into your private balance. Handing over what you sell is between you and the winner."
      prepare={prepare}
    >
      <ListingFields example="A front-row seat at the summit" />
      <fieldset>
        <legend className="label">Pricing</legend>
        <div className="pair even">
          {Object.entries(PRICING).map(([value, { label, text }]) => (
            <Choice
              key={value}
              name="pricing"
              value={value}
              title={label}
              defaultChecked={value === "first_price"}
            >
              {text}
            </Choice>
          ))}
        </div>
      </fieldset>
      <AmountField
        label="Reserve"
        name="reserve"
        denoms={denomsOf(network)}
        hint="Optional and public: the least bid. Bids are made in this token."
      />
    </NewListingPage>
  );
}

function prepare(values: FormReader): ActionRequest {
  const auction = {
    ...readListing(values),
    pricing: values.text("pricing") === "second_price" ? "second_price" : "first_price",
    denom: values.text("reserve-denom"),
    reserve: values.optionalCoin("reserve"),
  } as const;
  return {
    action: "create_auction",
    title: `Create “${auction.name}”`,
    summary: "An auction is sealed only on its way. Once created, all of it is public.",
    send: (gateway, sending) => auctions(gateway).createAuction(auction, sending),
  };
}
