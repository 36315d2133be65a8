"use client";

import { type Proposal, voting } from "@sealgate/sdk";
import { LockKeyhole, Vote } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "../../lib/text.ts";
import { Empty, PageHeader } from "../../ui/layout.tsx";
import { Badge } from "../../ui/notice.tsx";
import { ListingGrid, NewListingLink } from "../listings/listing.tsx";
import { HowItWorks } from "./how-it-works.tsx";
import { verdictOf } from "./wording.ts";

export function ProposalsPage(): ReactNode {
  return (
    <div className="stack loose">
      <PageHeader
        title="Proposals"
        action={<NewListingLink href="/proposals/new">New proposal</NewListingLink>}
      >
        Vote with the wallet you have. Ballots are sealed, and each proposal says what its result will show
        and whom you trust.
      </PageHeader>
      <ListingGrid
        kind="proposals"
        read={(gateway, page) => voting(gateway).proposals(page)}
        empty={
          <Empty icon={Vote} title="No proposals yet" text="Put the first question to a confidential vote." />
        }
        footer={summaryOf}
      />
      <HowItWorks />
    </div>
  );
}

function summaryOf({ turnout, result }: Proposal): ReactNode {
  const verdict = result && verdictOf(result);
  return (
    <>
      <span>{plural(turnout, "ballot")}</span>
      {verdict ? (
        <Badge tone={verdict.tone}>{verdict.label}</Badge>
      ) : (
        <span className="with-icon">
          <LockKeyhole /> Count sealed
        </span>
      )}
    </>
  );
}
