"use client";

import { type Proposal, voting } from "@sealgate/sdk";
import dynamic from "next/dynamic";
import Link from "next/link";
import type { ComponentType, ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { spacePath } from "../../lib/space-path.ts";
import { formatCount, plural } from "../../lib/text.ts";
import { formatDateTime } from "../../lib/time.ts";
import { Copyable } from "../../ui/copyable.tsx";
import { Card } from "../../ui/layout.tsx";
import { ListStatus, MisstatedWarning } from "../electorate/lazy.ts";
import { ListingPage } from "../listings/listing-page.tsx";
import { MotionEffects } from "../spaces/motion-effects.tsx";
import { Ballot, MyBallot } from "./ballot.tsx";
import { Result } from "./result.tsx";
import { SecrecyNotice } from "./secrecy-notice.tsx";
import { optionLabel, REVEAL_LABELS } from "./wording.ts";

const loadTellers = (): Promise<typeof import("./tellers.tsx")> => import("./tellers.tsx");
const Tellers = dynamic(async () => (await loadTellers()).Tellers, { ssr: false });
const AwaitingTellers = dynamic(async () => (await loadTellers()).AwaitingTellers, { ssr: false });
const CancelCard = dynamic(async () => (await import("../spaces/cancel-card.tsx")).CancelCard, {
  ssr: false,
});

interface Props {
  readonly proposal: Proposal;
}

const BY_PHASE: Readonly<Record<Proposal["phase"], ComponentType<Props>>> = {
  scheduled: Scheduled,
  open: Ballot,
  awaiting_close: Close,
  awaiting_tellers: AwaitingTellers,
  closed: Result,
  cancelled: Cancelled,
};

export function ProposalPage({ id }: { readonly id: number }): ReactNode {
  return (
    <ListingPage
      kind="proposal"
      id={id}
      read={(gateway) => voting(gateway).proposal(id)}
      facts={factsOf}
      main={(proposal) => {
        const Main = BY_PHASE[proposal.phase];
        const { electorate } = proposal;
        return (
          <>
            {electorate && <MisstatedWarning electorate={electorate} />}
            <MotionEffects proposal={proposal} />
            <Main proposal={proposal} />
            {proposal.phase === "scheduled" && <CancelCard proposal={proposal} />}
            {electorate && <ListStatus electorate={electorate} namedBy={{ proposalId: id }} />}
          </>
        );
      }}
      mine={(proposal) => (
        <>
          {proposal.phase !== "scheduled" && proposal.phase !== "cancelled" && (
            <MyBallot proposal={proposal} />
          )}
          {proposal.tellers.length > 0 && <Tellers proposal={proposal} />}
        </>
      )}
    />
  );
}

function factsOf(proposal: Proposal): Record<string, ReactNode> {
  const { turnout, electorate, quorumBps, thresholdBps, minBallots, phase, opensAt, rulesHash } = proposal;
  return {
    Turnout: electorate
      ? `${formatCount(turnout)} of ${plural(electorate.size, "voter")}`
      : plural(turnout, "ballot"),
    Space: proposal.space ? <Link href={spacePath(proposal.space)}>{proposal.space}</Link> : "None",
    "Voting starts": phase === "scheduled" && opensAt && formatDateTime(opensAt.getTime()),
    [proposal.status === "open" ? "Voting ends" : "Voting ended"]:
      phase !== "cancelled" && formatDateTime(proposal.closesAt.getTime()),
    "Who may vote": electorate ? "Listed voters, by weight" : "Any key, one vote each",
    "Total weight": electorate && formatCount(electorate.totalWeight),
    "List's root": electorate && <Copyable value={electorate.root} name="the electorate's root" keep={6} />,
    Quorum: quorumBps > 0 && `${quorumBps / 100}%`,
    Threshold: thresholdBps > 0 && `${thresholdBps / 100}%`,
    "Result shows": REVEAL_LABELS[proposal.reveal],
    "Result hidden below": minBallots > 0 && plural(minBallots, "ballot"),
    "Rules' hash": rulesHash && <Copyable value={rulesHash} name="the hash of the rules" keep={6} />,
    Creator: <Copyable value={proposal.creator} name="the creator's address" />,
  };
}

function Scheduled({ proposal }: Props): ReactNode {
  const { options, approval, opensAt } = proposal;
  return (
    <Card title="Voting has not started">
      <p className="muted">
        From {formatDateTime(opensAt?.getTime() ?? 0)}, voters choose {approval ? "any" : "one"} of these
        options.
      </p>
      <ul className="lines">
        {options.map((option) => (
          <li key={option}>
            <bdi>{optionLabel(option, options)}</bdi>
          </li>
        ))}
      </ul>
      <SecrecyNotice proposal={proposal} />
    </Card>
  );
}

function Cancelled(): ReactNode {
  return (
    <Card title="Cancelled">
      <p className="muted">It was withdrawn before voting started.</p>
    </Card>
  );
}

function Close({ proposal: { id, name, tellers } }: Props): ReactNode {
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
          Anyone may close it now, which{" "}
          {tellers.length > 0 ? "freezes the count for the tellers to sign" : "publishes the result"}.
        </p>
      </ActionForm>
    </Card>
  );
}
