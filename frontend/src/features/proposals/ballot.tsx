import { type Proposal, voting } from "@sealgate/sdk";
import type { Membership } from "@sealgate/sdk/electorate";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Private } from "../../account/gates.tsx";
import { ActionForm } from "../../forms/action-form.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import { formatCount } from "../../lib/text.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { Choice } from "../../ui/fields.tsx";
import { Card } from "../../ui/layout.tsx";
import { optionLabel } from "./wording.ts";

const Eligibility = dynamic(async () => (await import("../electorate/eligibility.tsx")).Eligibility, {
  ssr: false,
});

export function Ballot({ proposal }: { readonly proposal: Proposal }): ReactNode {
  return (
    <Card title="Cast your ballot">
      {proposal.electorate ? (
        <Eligibility electorate={proposal.electorate}>
          {(membership) => <BallotForm proposal={proposal} membership={membership} />}
        </Eligibility>
      ) : (
        <BallotForm proposal={proposal} />
      )}
    </Card>
  );
}

function BallotForm({
  proposal,
  membership,
}: {
  readonly proposal: Proposal;
  readonly membership?: Membership;
}): ReactNode {
  const { id, name, options } = proposal;
  function prepare(values: FormReader): ActionRequest {
    const option = values.exact("option");
    if (!option) throw new Error("Choose an option first");
    return {
      action: "vote",
      title: `Vote on “${name}”`,
      summary: `You chose “${optionLabel(option, options)}”.`,
      send: (gateway, sending) => voting(gateway).vote({ proposalId: id, option, membership }, sending),
    };
  }
  return (
    <ActionForm submit="Cast sealed ballot" prepare={prepare}>
      <fieldset className="pair even" aria-label="Options">
        {options.map((option) => (
          <Choice
            key={option}
            name="option"
            value={option}
            title={<bdi>{optionLabel(option, options)}</bdi>}
          />
        ))}
      </fieldset>
      <p className="small muted">
        To change your vote, cast another before the time is up. Only the latest counts.
      </p>
    </ActionForm>
  );
}

export function MyBallot({
  proposal: { id, options, electorate, status },
}: {
  readonly proposal: Proposal;
}): ReactNode {
  return (
    <Card title="Your ballot">
      <Private
        what="your ballot"
        query={["ballot", id]}
        read={async (gateway) => (await voting(gateway).myVote(id)) ?? null}
      >
        {(ballot) =>
          ballot ? (
            <div>
              <p className="figure modest">
                <bdi>{optionLabel(ballot.option, options)}</bdi>
              </p>
              <p className="small muted">
                {electorate && `Weight ${formatCount(ballot.weight)}. `}Only you can read this.
              </p>
            </div>
          ) : (
            <p className="muted">{status === "open" ? "You have not voted yet." : "You did not vote."}</p>
          )
        }
      </Private>
    </Card>
  );
}
