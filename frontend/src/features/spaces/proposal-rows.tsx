import type { Proposal } from "@sealgate/sdk";
import Link from "next/link";
import type { ReactNode } from "react";
import { plural } from "../../lib/text.ts";
import { Badge } from "../../ui/notice.tsx";
import { ListingStatus } from "../listings/listing.tsx";
import { verdictOf } from "../proposals/wording.ts";

interface ProposalRowsProps {
  readonly proposals: readonly Proposal[];
  readonly showSpace?: boolean;
}

export function ProposalRows({ proposals, showSpace = false }: ProposalRowsProps): ReactNode {
  return (
    <ul className="proposal-rows">
      {proposals.map((proposal) => {
        const { id, name, space, turnout, result } = proposal;
        const verdict = result && verdictOf(result);
        const facts = [
          `#${id}`,
          showSpace && (space ?? "In no space"),
          plural(turnout, "ballot"),
          effectOf(proposal),
        ];
        return (
          <li key={id}>
            <div className="proposal-row-text">
              <h3>
                <Link href={`/proposals/${id}`} className="tile-link">
                  <bdi>{name}</bdi>
                </Link>
              </h3>
              <p className="small muted">{facts.filter(Boolean).join(" · ")}</p>
            </div>
            {verdict ? (
              <Badge tone={verdict.tone}>
                <bdi>{verdict.label}</bdi>
              </Badge>
            ) : (
              <ListingStatus listing={proposal} />
            )}
          </li>
        );
      })}
    </ul>
  );
}

function effectOf({ payouts, amendment, enactment }: Proposal): string | undefined {
  const stage = enactment && { due: " due", enacted: " made", lapsed: " lapsed" }[enactment.status];
  if (amendment) return `Change of settings${stage ?? ""}`;
  return payouts.length > 0 ? `${plural(payouts.length, "payout")}${stage ?? ""}` : undefined;
}
