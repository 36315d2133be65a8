import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposalPage } from "../../../features/proposals/proposal-page.tsx";
import { idOf, type NumberedRoute } from "../../../server/numbered-route.ts";

export const metadata: Metadata = { title: "Proposal" };

export default async function Page(route: NumberedRoute): Promise<ReactNode> {
  return <ProposalPage id={await idOf(route)} />;
}
