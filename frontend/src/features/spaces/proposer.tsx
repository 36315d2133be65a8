import type { Membership } from "@sealgate/sdk/electorate";
import type { Space } from "@sealgate/sdk/spaces";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { NeedsWallet } from "../../account/gates.tsx";
import { formatCount } from "../../lib/text.ts";
import { Notice } from "../../ui/notice.tsx";
import { useIsAdmin } from "./with-space.tsx";

const Eligibility = dynamic(async () => (await import("../electorate/eligibility.tsx")).Eligibility, {
  ssr: false,
});

interface ProposerProps {
  readonly space: Space;
  children(membership: Membership | undefined): ReactNode;
}

/** Shows its children to an account that may propose in the space, with the proof that it needs, if any. */
export function Proposer(props: ProposerProps): ReactNode {
  return (
    <NeedsWallet purpose="see whether you may propose">
      <Standing {...props} />
    </NeedsWallet>
  );
}

function Standing({ space, children }: ProposerProps): ReactNode {
  const { proposers, electorate, leastWeight } = space.settings;
  const isAdmin = useIsAdmin(space);
  if (isAdmin || proposers === "anyone") return children(undefined);
  if (proposers === "admins")
    return <Notice tone="caution">Only the admins of {space.name} may propose.</Notice>;
  return (
    <Eligibility electorate={electorate}>
      {(membership) =>
        BigInt(membership.weight) >= leastWeight ? (
          children(membership)
        ) : (
          <Notice tone="caution">A member needs a weight of {formatCount(leastWeight)} to propose.</Notice>
        )
      }
    </Eligibility>
  );
}
