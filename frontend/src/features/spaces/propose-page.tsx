"use client";

import { LIMITS, voting } from "@sealgate/sdk";
import type { Membership } from "@sealgate/sdk/electorate";
import type { Space } from "@sealgate/sdk/spaces";
import { type ReactNode, useState } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { ListingFields, readListing } from "../../forms/listing-fields.tsx";
import { OpeningField, readOpening } from "../../forms/opening-field.tsx";
import type { ActionRequest } from "../../state/activity.ts";
import { useApp } from "../../state/app.tsx";
import { Segments, Select, TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/layout.tsx";
import { OptionFields, readOptions } from "../proposals/option-fields.tsx";
import { REVEAL_LABELS } from "../proposals/wording.ts";
import { PayoutFields, readPayouts } from "./payout-fields.tsx";
import { Proposer } from "./proposer.tsx";
import { SpaceFormPage } from "./space-form-page.tsx";
import { useTreasury } from "./with-space.tsx";

const KINDS = ["A question", "A payout"] as const;
const EVER_LESS_REVEALING = ["totals", "shares", "outcome"] as const;

export function ProposePage({ name }: { readonly name: string }): ReactNode {
  return (
    <SpaceFormPage
      name={name}
      title="New proposal"
      lede={(space) => `The members of ${space.name} decide it, under the space's rules.`}
    >
      {(space, onCreating) => (
        <Proposer space={space}>
          {(membership) => <ProposalForm space={space} membership={membership} onCreating={onCreating} />}
        </Proposer>
      )}
    </SpaceFormPage>
  );
}

interface ProposalFormProps {
  readonly space: Space;
  readonly membership: Membership | undefined;
  onCreating(id: string): void;
}

function ProposalForm({ space: { name, settings }, membership, onCreating }: ProposalFormProps): ReactNode {
  const { network } = useApp();
  const [kind, setKind] = useState<(typeof KINDS)[number]>("A question");
  const treasury = useTreasury(name);
  const reveals = EVER_LESS_REVEALING.slice(EVER_LESS_REVEALING.indexOf(settings.reveal));

  function prepare(values: FormReader): ActionRequest {
    const proposal = {
      ...readListing(values, LIMITS.proposalTextBytes, settings.minDurationSeconds),
      ...(kind === "A payout" ? { payouts: readPayouts(values, network) } : readOptions(values)),
      opensAt: readOpening(values),
      quorumBps: stricter(values, "quorum", settings.quorumBps),
      thresholdBps: stricter(values, "threshold", settings.thresholdBps),
      reveal: reveals.find((reveal) => reveal === values.exact("reveal")),
      space: name,
      membership,
    };
    return {
      action: "create_proposal",
      title: `Create “${proposal.name}”`,
      summary: "A proposal is sealed only on its way. Once created, all of it is public.",
      send: (gateway, sending) => voting(gateway).createProposal(proposal, sending),
    };
  }

  return (
    <div className="card">
      <ActionForm submit="Create proposal" prepare={prepare} onCreating={onCreating}>
        <ListingFields example="Fund the security audit?" leastSeconds={settings.minDurationSeconds} />
        <Segments label="What it decides" values={KINDS} value={kind} onChange={setKind} showLabel />
        {kind === "A payout" ? <PayoutFields treasury={treasury.data} /> : <OptionFields />}
        <OpeningField />
        <Disclosure summary="Stricter rules than the space's">
          <div className="stack">
            <div className="pair">
              <TextField
                label="Quorum (%)"
                name="quorum"
                inputMode="decimal"
                placeholder={`${settings.quorumBps / 100}`}
              />
              <TextField
                label="Threshold (%)"
                name="threshold"
                inputMode="decimal"
                placeholder={`${settings.thresholdBps / 100}`}
              />
            </div>
            <Select label="What the result shows" name="reveal">
              {reveals.map((reveal) => (
                <option key={reveal} value={reveal}>
                  {REVEAL_LABELS[reveal]}
                </option>
              ))}
            </Select>
          </div>
        </Disclosure>
      </ActionForm>
    </div>
  );
}

function stricter(values: FormReader, field: string, leastBps: number): number | undefined {
  const points = values.basisPoints(field);
  if (points !== undefined && points < leastBps)
    throw new FieldError(field, `The space asks for at least ${leastBps / 100}%.`);
  return points;
}
