"use client";

import { LIMITS, voting } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { ListingFields, readListing } from "../../forms/listing-fields.tsx";
import type { ActionRequest } from "../../state/activity.ts";
import { Segments, TextArea, TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/layout.tsx";
import { ElectorateField, useNewElectorate } from "../electorate/electorate-field.tsx";
import { NewListingPage } from "../listings/new-listing-page.tsx";

const OPTION_KINDS = ["Yes or no", "My own options"] as const;
const VOTER_KINDS = ["Anyone", "A weighted list"] as const;

export function NewProposalPage(): ReactNode {
  const [optionKind, setOptionKind] = useState<(typeof OPTION_KINDS)[number]>("Yes or no");
  const [voterKind, setVoterKind] = useState<(typeof VOTER_KINDS)[number]>("Anyone");
  const list = useNewElectorate();
  const weighted = voterKind === "A weighted list";

  function prepare(values: FormReader): ActionRequest {
    const proposal = {
      ...readListing(values),
      options: optionKind === "Yes or no" ? undefined : readOptions(values),
      electorate: weighted ? list.required() : undefined,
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
      lede="Turnout is public while the vote is open. Totals appear only when it is closed."
      prepare={prepare}
    >
      <ListingFields example="Fund the security audit?" />
      <Segments label="Options" values={OPTION_KINDS} value={optionKind} onChange={setOptionKind} showLabel />
      {optionKind === "Yes or no" ? (
        <p className="small muted close-up">Voters choose among Yes, No, Abstain and No with veto.</p>
      ) : (
        <TextArea
          label="Option names"
          name="options"
          hint={`One a line, from 2 to ${LIMITS.options}.`}
          required
        />
      )}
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
            inputMode="decimal"
            hint="Optional. The least share that the winner needs, abstentions aside."
          />
          <TextField
            label="Least ballots"
            name="least"
            inputMode="numeric"
            hint="Optional. With fewer, the totals stay hidden for good: a tiny tally gives its voters away."
          />
        </div>
      </Disclosure>
    </NewListingPage>
  );
}

function readOptions(values: FormReader): string[] {
  const options = values
    .exact("options")
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (options.length < 2 || options.length > LIMITS.options) {
    throw new FieldError(
      "options",
      `Give from 2 to ${LIMITS.options} options, one a line. There are ${options.length}.`,
    );
  }
  const repeated = options.find((option, index) => options.indexOf(option) !== index);
  if (repeated) throw new FieldError("options", `“${repeated}” is listed twice.`);
  return options;
}
