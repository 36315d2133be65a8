import { auctions } from "@sealgate/sdk";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuctionPage } from "../../../features/auctions/auction-page.tsx";
import { idOf, type NumberedRoute } from "../../../server/numbered-route.ts";
import { previewOf } from "../../../server/previews.ts";

export async function generateMetadata(route: NumberedRoute): Promise<Metadata> {
  const id = await idOf(route);
  return previewOf(`Auction ${id}`, (gateway) => auctions(gateway).auction(id));
}

export default async function Page(route: NumberedRoute): Promise<ReactNode> {
  return <AuctionPage id={await idOf(route)} />;
}
