"use client";

import { type Auction, auctions, formatAmount } from "@sealgate/sdk";
import Link from "next/link";
import type { ReactNode } from "react";
import { Private } from "../../account/gates.tsx";
import { ActionForm } from "../../forms/action-form.tsx";
import { AmountField } from "../../forms/amount-field.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { formatCount } from "../../lib/text.ts";
import { formatDateTime } from "../../lib/time.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useApp } from "../../state/app.tsx";
import { Copyable } from "../../ui/copyable.tsx";
import { Card, Facts } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ListingPage } from "../listings/listing-page.tsx";
import { PRICING } from "./pricing.ts";

interface Props {
  readonly auction: Auction;
}

const BY_STATUS = { open: Bid, awaiting_close: Close, closed: Result };

export function AuctionPage({ id }: { readonly id: number }): ReactNode {
  const { network } = useApp();
  return (
    <ListingPage
      kind="auction"
      id={id}
      read={(gateway) => auctions(gateway).auction(id)}
      facts={({ bidders, status, closesAt, pricing, denom, reserve, seller }) => ({
        Bidders: formatCount(bidders),
        [status === "open" ? "Bidding ends" : "Bidding ended"]: formatDateTime(closesAt.getTime()),
        Pricing: PRICING[pricing].label,
        Reserve: reserve > 1n ? formatAmount({ denom, amount: reserve }, network) : "None",
        Seller: <Copyable value={seller} name="the seller's address" />,
      })}
      main={(auction) => {
        const Main = BY_STATUS[auction.status];
        return <Main auction={auction} />;
      }}
      mine={(auction) => <MyBid auction={auction} />}
    />
  );
}

function Bid({ auction: { id, name, denom, reserve, pricing } }: Props): ReactNode {
  const { network } = useApp();
  function prepare(values: FormReader): ActionRequest {
    const amount = values.coin("amount");
    if (amount.amount < reserve) {
      throw new FieldError(
        "amount",
        `Bid at least the reserve, ${formatAmount({ denom, amount: reserve }, network)}.`,
      );
    }
    return {
      action: "bid",
      title: `Bid on “${name}”`,
      summary: `You bid ${formatAmount(amount, network)}.`,
      spends: amount,
      send: (gateway, sending) => auctions(gateway).bid({ auctionId: id, amount }, sending),
    };
  }
  const hint = (
    <>
      Held from your <Link href="/balance">private balance</Link> until the auction closes. You can raise it
      later, but not lower it. {PRICING[pricing].text}
    </>
  );
  return (
    <Card title="Place a bid">
      <ActionForm submit="Place sealed bid" prepare={prepare}>
        <AmountField label="Amount" name="amount" denoms={[denom]} hint={hint} />
      </ActionForm>
    </Card>
  );
}

function Close({ auction: { id, name } }: Props): ReactNode {
  const prepare = (): ActionRequest => ({
    action: "close_auction",
    title: `Close “${name}”`,
    summary: "You asked for the auction to be settled.",
    send: (gateway, sending) => auctions(gateway).close(id, sending),
  });
  return (
    <Card title="Bidding has ended">
      <ActionForm submit="Close and settle" prepare={prepare}>
        <p className="muted">
          Anyone may close it now. That names the winner, pays the seller and frees every other bid.
        </p>
      </ActionForm>
    </Card>
  );
}

function Result({ auction: { result, denom } }: Props): ReactNode {
  const { network } = useApp();
  const shown = (amount: bigint | undefined): string | undefined =>
    amount === undefined ? undefined : formatAmount({ denom, amount }, network);
  return (
    <Card title="Result">
      {result?.winner ? (
        <>
          <Notice tone="good">Sold. The seller is paid, and every other bid is free again.</Notice>
          <Facts
            items={{
              Winner: <Copyable value={result.winner} name="the winner's address" />,
              "Winning bid": shown(result.winningBid),
              Price: shown(result.price) ?? "Known to the winner and the seller",
            }}
          />
        </>
      ) : (
        <Notice>Unsold. Nobody bid.</Notice>
      )}
    </Card>
  );
}

function MyBid({ auction: { id, denom } }: Props): ReactNode {
  const { network } = useApp();
  return (
    <Card title="Your bid">
      <Private
        what="your bid"
        query={["bid", id]}
        read={async (gateway) => (await auctions(gateway).myBid(id)) ?? null}
      >
        {(bid) =>
          bid ? (
            <div>
              <p className="figure modest">{formatAmount(bid, network)}</p>
              <p className="small muted">
                {bid.status === "held" && "Held until the auction closes."}
                {bid.status === "won" &&
                  `You won, and paid ${formatAmount({ denom, amount: bid.price ?? bid.amount }, network)}.`}
                {bid.status === "lost" && "Another bid won. Your coins are free again."}
              </p>
            </div>
          ) : (
            <p className="muted">You have no bid here.</p>
          )
        }
      </Private>
    </Card>
  );
}
