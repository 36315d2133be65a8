import { spaces } from "@sealgate/sdk/spaces";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SpacePage } from "../../../features/spaces/space-page.tsx";
import { type NamedRoute, nameOf } from "../../../server/named-route.ts";
import { previewOf } from "../../../server/previews.ts";

export async function generateMetadata(route: NamedRoute): Promise<Metadata> {
  const name = await nameOf(route);
  return previewOf(`Space ${name}`, async (gateway) => {
    const space = await spaces(gateway).space(name);
    return space && { name: space.name, description: space.settings.description };
  });
}

export default async function Page(route: NamedRoute): Promise<ReactNode> {
  return <SpacePage name={await nameOf(route)} />;
}
