import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposePage } from "../../../../features/spaces/propose-page.tsx";
import { type NamedRoute, nameOf } from "../../../../server/named-route.ts";

export const metadata: Metadata = { title: "New proposal" };

export default async function Page(route: NamedRoute): Promise<ReactNode> {
  return <ProposePage name={await nameOf(route)} />;
}
