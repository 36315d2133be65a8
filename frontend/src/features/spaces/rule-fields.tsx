import { spaceWarnings } from "@sealgate/sdk/spaces";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import { DurationField } from "../../forms/duration-field.tsx";
import { FormReader } from "../../forms/form-reader.ts";
import { plural } from "../../lib/text.ts";
import { useApp } from "../../state/app.tsx";
import { Choice, Select, TextArea, TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import type { Assessable } from "../electorate/jobs.ts";
import { useExposure } from "../proposals/exposure-report.tsx";
import { SecrecyFields } from "../proposals/secrecy-fields.tsx";
import { REVEAL_LABELS } from "../proposals/wording.ts";
import { type Rules, readRules } from "./read-rules.ts";
import { GOVERNANCE, proposersOf } from "./wording.ts";

const GOVERNORS = { motions: "Only a passed motion", admins: "Any admin" } as const;

interface RuleFieldsProps {
  readonly initial: Rules;
  /** The members, whose exposure is shown. */
  readonly list: Assessable | undefined;
}

export function RuleFields({ initial, list }: RuleFieldsProps): ReactNode {
  const { network } = useApp();
  const [rules, setRules] = useState(initial);
  const { noisePoints, thresholdBps } = rules;
  const exposed = useExposure(list, { noisePoints, thresholdBps }).data?.largeHolders.length;
  const warnings = [
    ...spaceWarnings(rules),
    ...(exposed
      ? [`${plural(exposed, "holder")} ${exposed === 1 ? "is" : "are"} too large to hide. See “Secrecy”.`]
      : []),
  ];

  function review({ currentTarget: { form } }: SyntheticEvent<HTMLFieldSetElement>): void {
    // Some fields hold the change only once they have been drawn again.
    setTimeout(() => {
      try {
        if (form) setRules(readRules(new FormReader(new FormData(form), network), initial));
      } catch {
        // A field is half typed. Submitting says what is wrong with it.
      }
    });
  }

  return (
    <fieldset className="stack" onChange={review}>
      <fieldset>
        <legend className="label">Who may change the space</legend>
        <div className="pair even">
          {(["motions", "admins"] as const).map((value) => (
            <Choice
              key={value}
              name="governance"
              value={value}
              title={GOVERNORS[value]}
              defaultChecked={value === initial.governance}
            >
              {GOVERNANCE[value].text}
            </Choice>
          ))}
        </div>
      </fieldset>
      <div className="pair">
        <TextField
          label="Quorum (%)"
          name="quorum"
          inputMode="decimal"
          defaultValue={initial.quorumBps / 100}
          hint="The share of the members' weight that must vote."
          required
        />
        <TextField
          label="Threshold (%)"
          name="threshold"
          inputMode="decimal"
          defaultValue={initial.thresholdBps / 100}
          hint="The share that the winner needs, abstentions aside."
          required
        />
      </div>
      <DurationField
        label="Votes are open at least"
        name="least-duration"
        initialSeconds={initial.minDurationSeconds}
      />
      <Section
        title="Admins and proposers"
        state={`${plural(rules.admins.length, "admin")}; ${proposersOf(rules).toLowerCase()} may propose`}
      >
        <TextArea
          label="Admins"
          name="admins"
          rows={2}
          defaultValue={initial.admins.join("\n")}
          hint="One address a line. They may always propose, and may cancel what has not opened."
        />
        <div className="pair">
          <Select label="Who may propose" name="proposers" defaultValue={initial.proposers}>
            <option value="members">Admins and members</option>
            <option value="admins">Only admins</option>
            <option value="anyone">Anyone</option>
          </Select>
          <TextField
            label="Least weight to propose"
            name="least-weight"
            inputMode="numeric"
            defaultValue={String(initial.leastWeight)}
            hint="For members, in the list's own unit."
          />
        </div>
      </Section>
      <Section
        title="Secrecy"
        state={`${REVEAL_LABELS[rules.reveal].toLowerCase()}; ${plural(rules.tellers.length, "teller")}`}
      >
        <SecrecyFields listed list={list} initial={initial} thresholdBps={thresholdBps} />
      </Section>
      <div role="status">
        {warnings.length > 0 && (
          <Notice tone="caution">
            {warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </Notice>
        )}
      </div>
    </fieldset>
  );
}

/** Fields that most leave alone, with what they now say. */
function Section({
  title,
  state,
  children,
}: {
  readonly title: string;
  readonly state: string;
  readonly children: ReactNode;
}): ReactNode {
  const summary = (
    <>
      {title}
      <span className="aside">: {state}.</span>
    </>
  );
  return (
    <Disclosure summary={summary}>
      <div className="stack">{children}</div>
    </Disclosure>
  );
}
