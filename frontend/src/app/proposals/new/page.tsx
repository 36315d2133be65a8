import type { Metadata } from "next";

export const metadata: Metadata = { title: "New proposal" };
export { NewProposalPage as default } from "../../../features/proposals/new-proposal-page.tsx";
