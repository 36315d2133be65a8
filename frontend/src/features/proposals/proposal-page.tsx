"use client";

import { type Proposal, voting } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { formatCount, plural } from "../../lib/text.ts";
import { formatDateTime } from "../../lib/time.ts";
import { Copyable } from "../../ui/copyable.tsx";
import { Card } from "../../ui/layout.tsx";
import { ListStatus, MisstatedWarning } from "../electorate/lazy.ts";
import { ListingPage } from "../listings/listing-page.tsx";
import { Ballot, MyBallot } from "./ballot.tsx";
import { Result } from "./result.tsx";

const BY_STATUS = { open: Ballot, awaiting_close: Close, closed: Result };

export function ProposalPage({ id }: { readonly id: number }): ReactNode {
  return (
    <ListingPage
      kind="proposal"
      id={id}
      read={(gateway) => voting(gateway).proposal(id)}
      facts={factsOf}
      main={(proposal) => {
        const Main = BY_STATUS[proposal.status];
        const { electorate } = proposal;
        return (
          <>
            {electorate && <MisstatedWarning electorate={electorate} />}
            <Main proposal={proposal} />
            {electorate && <ListStatus electorate={electorate} namedBy={{ proposalId: id }} />}
          </>
        );
      }}
      mine={(proposal) => <MyBallot proposal={proposal} />}
    />
  );
}

function factsOf(proposal: Proposal): Record<string, ReactNode> {
  const { turnout, electorate, quorumBps, thresholdBps, minBallots } = proposal;
  return {
    Turnout: electorate
      ? `${formatCount(turnout)} of ${plural(electorate.size, "voter")}`
      : plural(turnout, "ballot"),
    [proposal.status === "open" ? "Voting ends" : "Voting ended"]: formatDateTime(
      proposal.closesAt.getTime(),
    ),
    "Who may vote": electorate ? "Listed voters, by weight" : "Any key, one vote each",
    "Total weight": electorate && formatCount(electorate.totalWeight),
    "List's root": electorate && <Copyable value={electorate.root} name="the electorate's root" keep={6} />,
    Quorum: quorumBps > 0 && `${quorumBps / 100}%`,
    Threshold: thresholdBps > 0 && `${thresholdBps / 100}%`,
    "Totals hidden below": minBallots > 0 && plural(minBallots, "ballot"),
    Creator: <Copyable value={proposal.creator} name="the creator's address" />,
  };
}

function Close({ proposal: { id, name } }: { readonly proposal: Proposal }): ReactNode {
  return (
    <Card title="Voting has ended">
      <ActionForm
        submit="Close and count"
        prepare={() => ({
          action: "close",
          title: `Close “${name}”`,
          summary: "You asked for the ballots to be counted.",
          send: (gateway, sending) => voting(gateway).close(id, sending),
        })}
      >
        <p className="muted">
          Anyone may close it now, which publishes the result. Single ballots stay sealed.
        </p>
      </ActionForm>
    </Card>
  );
}
