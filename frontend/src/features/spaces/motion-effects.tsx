import type { Proposal } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { AmendmentCard } from "./amendment-card.tsx";
import { PayoutsCard } from "./payouts-card.tsx";

/** What a motion does besides deciding. It stands above the ballot, and loads with it. */
export function MotionEffects({ proposal }: { readonly proposal: Proposal }): ReactNode {
  if (proposal.amendment) return <AmendmentCard proposal={proposal} amendment={proposal.amendment} />;
  return proposal.payouts.length > 0 && <PayoutsCard proposal={proposal} />;
}
