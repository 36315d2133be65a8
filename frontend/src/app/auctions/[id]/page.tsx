import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuctionPage } from "../../../features/auctions/auction-page.tsx";
import { idOf, type NumberedRoute } from "../../../server/numbered-route.ts";

export const metadata: Metadata = { title: "Auction" };

export default async function Page(route: NumberedRoute): Promise<ReactNode> {
  return <AuctionPage id={await idOf(route)} />;
}
