import type { Metadata } from "next";

export const metadata: Metadata = { title: "Proposals" };
export { ProposalsPage as default } from "../../features/proposals/proposals-page.tsx";
