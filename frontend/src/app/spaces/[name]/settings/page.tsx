import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SettingsPage } from "../../../../features/spaces/settings-page.tsx";
import { type NamedRoute, nameOf } from "../../../../server/named-route.ts";

export const metadata: Metadata = { title: "Change the space" };

export default async function Page(route: NamedRoute): Promise<ReactNode> {
  return <SettingsPage name={await nameOf(route)} />;
}
