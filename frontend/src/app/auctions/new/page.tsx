import type { Metadata } from "next";

export const metadata: Metadata = { title: "New auction" };
export { NewAuctionPage as default } from "../../../features/auctions/new-auction-page.tsx";
