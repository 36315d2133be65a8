import { describeSecrecy, type Proposal } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { useStateVersion } from "../../state/queries.ts";
import { Notice } from "../../ui/notice.tsx";

export function OwnRisk({
  proposal,
  weight,
}: {
  readonly proposal: Proposal;
  readonly weight: bigint;
}): ReactNode {
  const { ownRisk } = describeSecrecy(proposal, useStateVersion(), weight);
  return ownRisk && <Notice tone="caution">{ownRisk}</Notice>;
}

export function SecrecyNotice({ proposal }: { readonly proposal: Proposal }): ReactNode {
  const { published, trusted, caution } = describeSecrecy(proposal, useStateVersion());
  return (
    <Notice tone={caution ? "caution" : "neutral"}>
      <p>
        <strong>What becomes public.</strong> {published}
      </p>
      <p>
        <strong>Whom you trust.</strong> {trusted}
      </p>
    </Notice>
  );
}
