import type { Metadata } from "next";

export const metadata: Metadata = { title: "Auctions" };
export { AuctionsPage as default } from "../../features/auctions/auctions-page.tsx";
