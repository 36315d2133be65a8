import { voting } from "@sealgate/sdk";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposalPage } from "../../../features/proposals/proposal-page.tsx";
import { idOf, type NumberedRoute } from "../../../server/numbered-route.ts";
import { previewOf } from "../../../server/previews.ts";

export async function generateMetadata(route: NumberedRoute): Promise<Metadata> {
  const id = await idOf(route);
  return previewOf(`Proposal ${id}`, (gateway) => voting(gateway).proposal(id));
}

export default async function Page(route: NumberedRoute): Promise<ReactNode> {
  return <ProposalPage id={await idOf(route)} />;
}
