import { type Coin, sameAccount } from "@sealgate/sdk";
import { type Space, spaces } from "@sealgate/sdk/spaces";
import type { ReactNode } from "react";
import type { SWRResponse } from "swr";
import { useAccount } from "../../state/app.tsx";
import { usePublicQuery } from "../../state/queries.ts";
import { PageHeader } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";

export const TO_SPACES = { href: "/", label: "Spaces" } as const;
export const NO_SPACES_HERE = "This gateway runs release 0.1.0, which has no spaces.";

/** Null when there is no such space, as on every gateway of release 0.1.0. */
export function useSpace(name: string | undefined): SWRResponse<Space | null> {
  return usePublicQuery(name ? ["space", name] : null, async (gateway) =>
    (await gateway.stateVersion()) === 1 ? null : ((await spaces(gateway).space(name ?? "")) ?? null),
  );
}

export function useTreasury(name: string): SWRResponse<Coin[]> {
  return usePublicQuery(["treasury", name], (gateway) => spaces(gateway).treasury(name));
}

export function WithSpace({
  name,
  children,
}: {
  readonly name: string;
  children(space: Space): ReactNode;
}): ReactNode {
  return (
    <Loaded query={useSpace(name)} what="the space" tall>
      {(space) =>
        space ? (
          children(space)
        ) : (
          <PageHeader title="No such space" back={TO_SPACES}>
            {`This gateway has no space named “${name}”.`}
          </PageHeader>
        )
      }
    </Loaded>
  );
}

export function useIsAdmin(space: Space | null | undefined): boolean {
  const { wallet } = useAccount();
  return Boolean(wallet && space?.settings.admins.some((admin) => sameAccount(admin, wallet.account)));
}
