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
import { OwnRisk, SecrecyNotice } from "./secrecy-notice.tsx";
import { optionLabel } from "./wording.ts";

const Eligibility = dynamic(async () => (await import("../electorate/eligibility.tsx")).Eligibility, {
  ssr: false,
});

export function Ballot({ proposal }: { readonly proposal: Proposal }): ReactNode {
  return (
    <Card title="Cast your ballot">
      <SecrecyNotice proposal={proposal} />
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
  const { id, name, options, approval, rulesHash } = proposal;
  function prepare(values: FormReader): ActionRequest {
    const chosen = values.all("option");
    if (chosen.length === 0 && !values.exact("none")) {
      throw new Error(approval ? "Mark at least one option, or “None of these”" : "Choose an option first");
    }
    if (chosen.length > 0 && values.exact("none"))
      throw new Error("“None of these” cannot go with an option");
    const labels = chosen.map((option) => `“${optionLabel(option, options)}”`).join(", ");
    return {
      action: "vote",
      title: `Vote on “${name}”`,
      summary: `You ${approval ? "approved of" : "chose"} ${labels || "no option"}.`,
      send: (gateway, sending) =>
        voting(gateway).vote({ proposalId: id, options: chosen, membership, rulesHash }, sending),
    };
  }
  return (
    <ActionForm submit="Cast sealed ballot" prepare={prepare}>
      {membership && <OwnRisk proposal={proposal} weight={BigInt(membership.weight)} />}
      {approval && <p>Mark every option that you approve of. Each gets your whole weight.</p>}
      <fieldset className="pair even" aria-label="Options">
        {options.map((option) => (
          <Choice
            key={option}
            type={approval ? "checkbox" : "radio"}
            name="option"
            value={option}
            title={<bdi>{optionLabel(option, options)}</bdi>}
          />
        ))}
      </fieldset>
      {approval && (
        <label className="tick">
          <input type="checkbox" name="none" />
          None of these
        </label>
      )}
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
                {(ballot.options ?? [ballot.option]).map((option, at) => (
                  <span key={option}>
                    {at > 0 && ", "}
                    <bdi>{optionLabel(option, options)}</bdi>
                  </span>
                ))}
                {ballot.options?.length === 0 && "None of the options"}
              </p>
              <p className="small muted">
                {electorate && `Weight ${formatCount(ballot.weight)}. `}The gateway shows this to you alone.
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
