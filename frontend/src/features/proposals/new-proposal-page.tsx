"use client";

import { LIMITS, voting } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import type { FormReader } from "../../forms/form-reader.ts";
import { ListingFields, readListing } from "../../forms/listing-fields.tsx";
import { OpeningField, readOpening } from "../../forms/opening-field.tsx";
import type { ActionRequest } from "../../state/activity.ts";
import { useStateVersion } from "../../state/queries.ts";
import { Segments, TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/layout.tsx";
import { ElectorateField, useNewElectorate } from "../electorate/electorate-field.tsx";
import { NewListingPage } from "../listings/new-listing-page.tsx";
import { OptionFields, readOptions } from "./option-fields.tsx";
import { readSecrecy, SecrecyFields } from "./secrecy-fields.tsx";

const VOTER_KINDS = ["Anyone", "A weighted list"] as const;

export function NewProposalPage(): ReactNode {
  const [voterKind, setVoterKind] = useState<(typeof VOTER_KINDS)[number]>("Anyone");
  const [thresholdBps, setThresholdBps] = useState<number>();
  const list = useNewElectorate();
  const stateVersion = useStateVersion();
  const weighted = voterKind === "A weighted list";

  function prepare(values: FormReader): ActionRequest {
    const proposal = {
      ...readListing(values, LIMITS.proposalTextBytes),
      opensAt: readOpening(values),
      ...readOptions(values),
      electorate: weighted ? list.required() : undefined,
      ...readSecrecy(values),
      quorumBps: values.basisPoints("quorum"),
      thresholdBps: values.basisPoints("threshold"),
      minBallots: values.wholeNumber("least"),
    };
    return {
      action: "create_proposal",
      title: `Create “${proposal.name}”`,
      summary: "A proposal is sealed only on its way. Once created, all of it is public.",
      send: (gateway, sending) =>
        list.creating(
          () => voting(gateway).createProposal(proposal, sending),
          ({ proposalId }) => ({ proposalId }),
        ),
    };
  }

  return (
    <NewListingPage
      kind="proposal"
      lede="Turnout is public while the vote is open. You choose how much the result shows."
      prepare={prepare}
    >
      <ListingFields example="Fund the security audit?" />
      {stateVersion !== 1 && <OpeningField />}
      <OptionFields />
      <Segments
        label="Who may vote"
        values={VOTER_KINDS}
        value={voterKind}
        onChange={setVoterKind}
        showLabel
      />
      {weighted ? (
        <ElectorateField list={list} />
      ) : (
        <p className="small muted close-up">
          One vote a key. Keys are free to make, so use a list for a decision that matters.
        </p>
      )}
      <SecrecyFields listed={weighted} list={weighted ? list.draft : undefined} thresholdBps={thresholdBps} />
      <Disclosure summary="Rules">
        <div className="stack">
          {weighted && (
            <TextField
              label="Quorum (%)"
              name="quorum"
              inputMode="decimal"
              hint="Optional. The least share of the list's weight that must vote."
            />
          )}
          <TextField
            label="Threshold (%)"
            name="threshold"
            onBlur={({ target }) => {
              const typed = Math.round(Number.parseFloat(target.value) * 100);
              setThresholdBps(typed >= 0 && typed <= 10_000 ? typed : undefined);
            }}
            inputMode="decimal"
            hint="Optional. The least share that the winner needs, abstentions aside."
          />
          <TextField
            label="Least ballots"
            name="least"
            inputMode="numeric"
            hint="Optional. With fewer, the result stays hidden for good: a tiny tally gives its voters away."
          />
        </div>
      </Disclosure>
    </NewListingPage>
  );
}
